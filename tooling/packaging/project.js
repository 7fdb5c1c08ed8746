// Throwaway projects outside the checkout.

import { cpSync, existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect } from 'vitest';
import { manifestIn, PACKAGES, ROOT, run, tarball } from './workspace.js';

const folders = [];
afterAll(() => {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
});

function createFolder() {
  folders.push(mkdtempSync(join(tmpdir(), 'frames-')));
  return folders.at(-1);
}

/** A project with the files of fixtures/ in it. */
export function createProject(manifest = {}) {
  const folder = createFolder();
  cpSync(new URL('fixtures', import.meta.url), folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, type: 'module', ...manifest }));
  return folder;
}

export const npmInstall = (project, ...specs) =>
  run(project, 'npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', ...specs]);

export function createProjectWithEverything(...specs) {
  const project = createProject();
  npmInstall(project, ...PACKAGES.map(tarball), ...specs);
  return project;
}

/** Runs frames through each of these installed packages. */
export function expectToWork(project, specifiers) {
  expect(run(project, process.execPath, ['smoke.js', ...specifiers])).toBe(
    specifiers.map((each) => `${each} ok\n`).join(''),
  );
}

export const NODE_TYPES = `@types/node@${manifestIn(ROOT).devDependencies['@types/node']}`;

export function typeCheck(project, files, ...flags) {
  const options = ['--strict', '--module', 'nodenext', '--target', 'es2023', '--types', 'node'];
  return run(project, join(ROOT, 'node_modules/.bin/tsc'), [...options, ...flags, ...files]);
}

/** A git repository with one commit: the checkout as it is now. */
export function copyOfRepository() {
  const folder = createFolder();
  const files = run(ROOT, 'git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard']).split(
    '\0',
  );
  for (const file of files)
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(folder, file));
  run(folder, 'git', ['init', '-b', 'main']);
  commitAll(folder);
  return folder;
}

export function commitAll(folder) {
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid'];
  run(folder, 'git', ['add', '.']);
  run(folder, 'git', [...identity, 'commit', '--no-gpg-sign', '-m', 'Test']);
}
