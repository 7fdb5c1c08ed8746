import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import {
  copyOfRepository,
  createProject,
  createProjectWithEverything,
  NODE_TYPES,
  npmInstall,
  typeCheck,
} from './project.js';
import { FORMATS, manifestIn, ORIGINALS, ROOT, run, tarball } from './workspace.js';

const TYPE_TESTS = ['types.mts', 'types.cts', 'lines-types.mts'];

function expectToWork(project, specifiers) {
  expect(run(project, process.execPath, ['smoke.js', ...specifiers])).toBe(
    specifiers.map((each) => `${each} ok\n`).join(''),
  );
}

function expectCommandToWork(project) {
  expect(run(project, 'node_modules/.bin/frames', ['encode', 'netstring', '--lines'], 'hi\n')).toBe('2:hi,');
}

test.each(FORMATS)('npm installs %s with only core and varint', (name) => {
  const project = createProject();
  npmInstall(project, tarball('core'), tarball(name));
  const installed = Object.keys(JSON.parse(readFileSync(join(project, 'package-lock.json'))).packages).filter(
    Boolean,
  );
  expect(installed.sort()).toEqual(
    ['@frames/core', `@frames/${name}`, 'varint'].map((each) => `node_modules/${each}`).sort(),
  );
  expectToWork(project, [`@frames/${name}`]);
});

test.each(FORMATS)('pnpm installs %s with only core and varint', (name) => {
  const project = createProject({ packageManager: manifestIn(ROOT).packageManager });
  writeFileSync(
    join(project, 'pnpm-workspace.yaml'),
    `overrides:\n  '@frames/core': file:${tarball('core')}\n`,
  );
  run(project, 'pnpm', ['add', tarball(name)]);
  const installed = readdirSync(join(project, 'node_modules/.pnpm')).flatMap(
    (each) => each.match(/^.[^@]*(?=@)/) ?? [],
  );
  expect(installed.sort()).toEqual(['@frames+core', `@frames+${name}`, 'varint'].sort());
  expectToWork(project, [`@frames/${name}`]);
});

test("each installs under its original's name", () => {
  const project = createProject();
  const pairs = Object.entries(ORIGINALS);
  npmInstall(
    project,
    tarball('core'),
    ...pairs.map(([name, original]) => `${original}@file:${tarball(name)}`),
  );
  expectToWork(
    project,
    pairs.map((pair) => pair.join('=')),
  );
});

test('an override reaches a transitive dependency', () => {
  const project = createProject({ overrides: { multibuffer: `file:${tarball('multibuffer')}` } });
  npmInstall(project, tarball('core'), 'multibuffer-stream@2.1.1');
  const script = `
    const { packStream, unpackStream } = require('multibuffer-stream');
    const { name } = require('node:module').createRequire(require.resolve('multibuffer-stream'))('multibuffer/package.json');
    const input = packStream();
    input.pipe(unpackStream()).on('data', (chunk) => console.log(name, String(chunk)));
    input.end('hi');`;
  expect(run(project, process.execPath, ['--input-type=commonjs', '-e', script])).toBe(
    '@frames/multibuffer hi\n',
  );
});

test('the types hold for ESM and CommonJS, and the command runs', () => {
  const project = createProjectWithEverything(NODE_TYPES);
  expect(typeCheck(project, TYPE_TESTS, '--noEmit')).toBe('');
  expect(typeCheck(project, ['types.mts'], '--noEmit', '--lib', 'es2023')).toBe('');
  expectCommandToWork(project);
});

test('a git URL gives the root package, with every format, its types and the command', () => {
  const project = createProject();
  npmInstall(project, `git+${pathToFileURL(copyOfRepository())}`, NODE_TYPES);
  expectToWork(
    project,
    FORMATS.map((name) => `frames/${name}`),
  );
  expectCommandToWork(project);
  for (const file of TYPE_TESTS) {
    writeFileSync(
      join(project, file),
      readFileSync(join(project, file), 'utf8').replaceAll('@frames/', 'frames/'),
    );
  }
  expect(typeCheck(project, TYPE_TESTS, '--noEmit')).toBe('');
});
