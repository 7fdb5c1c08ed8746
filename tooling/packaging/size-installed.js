// pnpm tarballs && node tooling/packaging/size-installed.js
// Installs each drop-in and each original that npm has, and prints what it costs on disk, to require and in a bundle.

import { lstatSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { bundleOriginalApi } from './bundle.js';
import { manifestIn, ORIGINALS, ROOT, run, tarball } from './workspace.js';

const ROUNDS = 21;
const versions = manifestIn(join(ROOT, 'tooling/drop-in')).devDependencies;
const kilobytes = (bytes) => `${(bytes / 1000).toFixed(bytes < 10_000 ? 1 : 0)} KB`;

function install(specifier, ...specs) {
  const folder = mkdtempSync(join(tmpdir(), 'frames-'));
  writeFileSync(join(folder, 'package.json'), '{}');
  run(folder, 'npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', ...specs]);
  return { specifier, folder, times: [] };
}

function bytesIn(folder) {
  const files = readdirSync(folder, { recursive: true }).filter((path) => path !== '.package-lock.json');
  const stats = files.map((path) => lstatSync(join(folder, path)));
  return stats.reduce((sum, each) => sum + (each.isFile() ? each.size : 0), 0);
}

function timeToRequire({ specifier, folder }) {
  const program = `const start = performance.now(); require('${specifier}'); console.log(performance.now() - start);`;
  return Number(run(folder, process.execPath, ['--no-deprecation', '--eval', program]));
}

console.log('| drop-in (original) | on disk | `require` | bundle, minified |\n|---|--:|--:|--:|');
for (const [name, original] of Object.entries(ORIGINALS)) {
  const installs = [install(`@frames/${name}`, tarball('core'), tarball(name))];
  if (original in versions) installs.push(install(original, `${original}@${versions[original]}`));
  for (let round = 0; round < ROUNDS; round++)
    for (const each of installs) each.times.push(timeToRequire(each));
  const [ours, theirs] = installs.map(({ specifier, folder, times }) => [
    kilobytes(bytesIn(join(folder, 'node_modules'))),
    `${times.sort((a, b) => a - b)[ROUNDS >> 1].toFixed(0)} ms`,
    kilobytes(Buffer.byteLength(bundleOriginalApi(name, specifier, folder))),
  ]);
  const cells = ours.map((cell, index) => (theirs ? `${cell} (${theirs[index]})` : cell));
  console.log(`| ${name} | ${cells.join(' | ')} |`);
  for (const { folder } of installs) rmSync(folder, { recursive: true });
}
