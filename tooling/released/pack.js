import { cpSync, mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../packaging/workspace.js';

/** Puts a built checkout's tarballs in `folder`, with the smoke test that they passed. */
export function packAllButCore(root, folder) {
  mkdirSync(folder);
  for (const name of readdirSync(join(root, 'packages')).filter((each) => each !== 'core')) {
    run(join(root, 'packages', name), 'pnpm', ['pack', '--out', join(folder, `${name}.tgz`)]);
  }
  for (const file of ['smoke.js', 'samples.js']) {
    cpSync(join(root, 'tooling/packaging/fixtures', file), join(folder, file));
  }
}
