// Where the repository is on the web. No file says so: a fork's packages then link to the fork.

import { spawnSync } from 'node:child_process';

/** Gives an `https:` URL from GitHub Actions' environment or else from the remote `origin`, or `undefined`. */
export function repositoryUrl(folder, env = process.env) {
  if (env.GITHUB_SERVER_URL && env.GITHUB_REPOSITORY)
    return `${env.GITHUB_SERVER_URL}/${env.GITHUB_REPOSITORY}`;
  const { stdout } = spawnSync('git', ['config', '--get', 'remote.origin.url'], {
    cwd: folder,
    encoding: 'utf8',
  });
  return webUrlOf(stdout ?? '');
}

/** Leaves out a remote's user and password, which must not be published. A remote that is a local path has no URL. */
export function webUrlOf(remote) {
  // `git@host:owner/name` is short for `ssh://git@host/owner/name`.
  const full = remote.trim().replace(/^([^/:]{2,}):(?!\/\/)\/?/, 'ssh://$1/');
  if (!URL.canParse(full)) return undefined;
  const { protocol, host, hostname, pathname } = new URL(full);
  const path = pathname.replace(/(\.git)?\/*$/, '');
  if (protocol === 'file:' || !hostname || !path) return undefined;
  // The port of an SSH or git server is not that of its web pages.
  return protocol.startsWith('http') ? `${protocol}//${host}${path}` : `https://${hostname}${path}`;
}
