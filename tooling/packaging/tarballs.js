// Packs every package into tarballs/, under a name that does not change with its version.

import { pack } from '../release/pack.js';
import { repositoryUrl } from '../release/repository.js';
import { PACKAGES, ROOT, tarball } from './workspace.js';

const url = repositoryUrl(ROOT);
for (const name of PACKAGES) {
  pack(name, url);
  console.log(tarball(name));
}
