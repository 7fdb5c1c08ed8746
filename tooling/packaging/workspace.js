import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const PACKAGES = readdirSync(join(ROOT, 'packages'));
export const FORMATS = PACKAGES.filter((name) => name !== 'core' && name !== 'cli');

export const tarball = (name) => join(ROOT, 'tarballs', `${name}.tgz`);
export const manifestIn = (folder) => JSON.parse(readFileSync(join(folder, 'package.json')));

// What pnpm tells a script about this workspace must not reach an install that is meant to be outside it.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(?!config_(registry|cache))|pnpm_|NODE_PATH|INIT_CWD)/.test(name),
  ),
);

/** Gives a command's stdout, and throws with all of its output if it fails. */
export function run(cwd, command, args, input) {
  try {
    return execFileSync(command, args, {
      cwd,
      env,
      input,
      encoding: 'utf8',
      stdio: 'pipe',
      timeout: 500_000,
    });
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}
