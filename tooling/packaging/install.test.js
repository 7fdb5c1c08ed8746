import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { installWith } from './package-managers.js';
import {
  copyOfRepository,
  createProject,
  createProjectWithEverything,
  expectToWork,
  NODE_TYPES,
  npmInstall,
  typeCheck,
} from './project.js';
import { dependenciesOf, FORMATS, manifestIn, ORIGINALS, ROOT, run, tarball } from './workspace.js';

const TYPE_TESTS = ['types.mts', 'types.cts', 'lines-types.mts'];

function expectCommandToWork(project) {
  expect(run(project, 'node_modules/.bin/frames', ['encode', 'netstring', '--lines'], 'hi\n')).toBe('2:hi,');
}

/** A format needs core and varint. Only `devices` needs more. */
function allowedWith(name) {
  if (name !== 'devices') return [`@frames/${name}`, '@frames/core', 'varint'].sort();
  return [...[name, ...dependenciesOf(name)].map((each) => `@frames/${each}`), 'varint', 'crc'].sort();
}

const specsOf = (names) =>
  Object.fromEntries(names.map((name) => [`@frames/${name}`, `file:${tarball(name)}`]));

test.each(FORMATS)('npm installs %s with only what it needs', (name) => {
  const project = createProject();
  npmInstall(project, ...[...dependenciesOf(name), name].map(tarball));
  const { packages } = JSON.parse(readFileSync(join(project, 'package-lock.json')));
  const installed = Object.keys(packages).filter(Boolean);
  expect(installed.sort()).toEqual(allowedWith(name).map((each) => `node_modules/${each}`));
  expectToWork(project, [`@frames/${name}`]);
});

test.each(FORMATS)('pnpm installs %s with only what it needs', (name) => {
  const project = createProject({ packageManager: manifestIn(ROOT).packageManager });
  writeFileSync(
    join(project, 'pnpm-workspace.yaml'),
    JSON.stringify({ overrides: specsOf(dependenciesOf(name)) }),
  );
  run(project, 'pnpm', ['add', tarball(name)]);
  const installed = readdirSync(join(project, 'node_modules/.pnpm')).flatMap(
    (each) => each.match(/^.[^@]*(?=@)/) ?? [],
  );
  expect(installed.sort()).toEqual(allowedWith(name).map((each) => each.replace('/', '+')));
  expectToWork(project, [`@frames/${name}`]);
});

test.each(['Yarn 1', 'Yarn 4', 'Bun'])("%s installs every format's tarball, given resolutions", (manager) => {
  const project = createProject({
    dependencies: { ...specsOf(FORMATS), netstring: `file:${tarball('netstring')}` },
    resolutions: specsOf(FORMATS.flatMap(dependenciesOf)),
  });
  installWith(manager, project);
  expectToWork(project, [...FORMATS.map((name) => `@frames/${name}`), 'netstring=netstring']);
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
