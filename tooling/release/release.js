// Publishes each package whose version the registry does not have, and tags it.
//   release.js [--skip-tests]
//
// `changeset publish` is not used: it cannot add our links, and it misses pnpm's request for a one-time password.

import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { dependenciesOf, manifestOf, PACKAGES, ROOT, run, tarball } from '../packaging/workspace.js';
import { pack } from './pack.js';
import { repositoryUrl } from './repository.js';

function fail(message) {
  console.error(`release: ${message}`);
  process.exit(1);
}

/** Runs a command on our terminal, where npm can ask for a one-time password. */
function step(command, ...args) {
  const { status } = spawnSync(command, args, { cwd: ROOT, stdio: 'inherit' });
  if (status !== 0)
    fail(`\`${command} ${args.join(' ')}\` failed. Run the release again to publish what is left.`);
}

function isPublished({ name, version }) {
  const { stdout, stderr, status } = spawnSync('npm', ['view', name, 'versions', '--json'], {
    cwd: ROOT,
    encoding: 'utf8',
  });
  // npm gives a lone version as a string, and some of its releases wrap the answer in one more array.
  if (status === 0) return [JSON.parse(stdout || '[]')].flat(2).includes(version);
  if (!/\bE404\b/.test(stdout + stderr))
    fail(`the registry did not say which versions of ${name} it has.\n${stderr}`);
  return false;
}

const flags = process.argv.slice(2);
if (flags.some((flag) => flag !== '--skip-tests')) fail('the only option is --skip-tests');
const url = repositoryUrl(ROOT);
if (!url)
  fail('the packages must link to their repository, which has no URL. Run `git remote add origin URL`.');
if (run(ROOT, 'git', ['status', '--porcelain']))
  fail('there are uncommitted changes, which no tag would hold.');
if (readdirSync(join(ROOT, '.changeset')).some((file) => file.endsWith('.md') && file !== 'README.md')) {
  fail('there are changesets that no version holds. Run `pnpm changeset version`, and commit the result.');
}

// Dependencies come first, so that a release which stops halfway leaves nothing that cannot be installed.
const inOrder = new Set(PACKAGES.flatMap((name) => [...dependenciesOf(name), name]));
const due = [...inOrder].filter((name) => !isPublished(manifestOf(name)));
if (due.length === 0) {
  console.log('Every version is published already.');
  process.exit();
}

step('pnpm', 'build', '--force', ...due.map((name) => `--filter=${manifestOf(name).name}`));
if (!flags.includes('--skip-tests')) step('pnpm', 'test:packaging');
for (const name of due) pack(name, url);
for (const name of due) {
  const tag = `${manifestOf(name).name}@${manifestOf(name).version}`;
  step('npm', 'publish', tarball(name), '--access=public', '--loglevel=warn');
  step('git', 'tag', '--no-sign', tag);
}
console.log('Push the new tags with `git push origin --tags`.');
