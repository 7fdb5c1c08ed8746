// Packs every package into tarballs/, under a name that does not change with its version.

import { join } from 'node:path';
import { PACKAGES, ROOT, run, tarball } from './workspace.js';

for (const name of PACKAGES) {
  run(join(ROOT, 'packages', name), 'pnpm', ['pack', '--out', tarball(name)]);
  console.log(tarball(name));
}
