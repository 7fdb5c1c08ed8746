// Packs a package as it is published.

import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { manifestIn, ROOT, run, tarball } from '../packaging/workspace.js';
import { withAbsoluteLinks } from './links.js';

/** Writes the package's tarball. With the repository's `url`, the manifest and the README in it link there. */
export function pack(name, url) {
  // pnpm turns `workspace:^` into a version range, and adds the licence.
  run(join(ROOT, 'packages', name), 'pnpm', ['pack', '--out', tarball(name)]);
  if (!url) return;
  const scratch = mkdtempSync(join(tmpdir(), 'frames-pack-'));
  try {
    run(scratch, 'tar', ['-xzf', tarball(name)]);
    addLinks(join(scratch, 'package'), `packages/${name}`, url);
    const packed = run(scratch, 'npm', ['pack', './package', '--ignore-scripts', '--loglevel=error']);
    copyFileSync(join(scratch, packed.trim()), tarball(name));
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

function addLinks(unpacked, directory, url) {
  const manifest = {
    ...manifestIn(unpacked),
    repository: { type: 'git', url: `git+${url}.git`, directory },
    homepage: `${url}/tree/HEAD/${directory}#readme`,
    bugs: { url: `${url}/issues` },
  };
  writeFileSync(join(unpacked, 'package.json'), `${JSON.stringify(manifest, undefined, 2)}\n`);
  // The links name the commit, so that each version's README leads to that version's manual.
  const commit = run(ROOT, 'git', ['rev-parse', 'HEAD']).trim();
  const readme = join(unpacked, 'README.md');
  writeFileSync(readme, withAbsoluteLinks(readFileSync(readme, 'utf8'), directory, `${url}/blob/${commit}`));
}
