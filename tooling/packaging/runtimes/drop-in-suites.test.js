// The drop-ins lean on how streams behave, which differs between runtimes. So their own tests run on these too.

import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createProject, npmInstall } from '../project.js';
import { ROOT, run } from '../workspace.js';

const SUITES = [
  'tooling/drop-in/',
  ...['stream', 'functions'].map((name) => `netstring/test/${name}`),
  'multibuffer/test/functions',
  ...['pack', 'unpack'].map((name) => `compact-mix/test/${name}`),
  'binary-message/test/parser',
  ...['drop-in', 'duplex'].map((name) => `sequencer/test/${name}`),
  ...['parser', 'emitter', 'original'].map((name) => `gearman/test/${name}`),
];

test.each([
  ['node@26', [], /^v26\./],
  ['deno@2', ['run', '--allow-all', '--no-lock'], /^deno 2\./],
])("the drop-ins' tests pass on %s", (spec, flags, version) => {
  const project = createProject();
  npmInstall(project, spec);
  const runtime = join(project, 'node_modules/.bin', spec.split('@')[0]);
  expect(run(project, runtime, ['--version'])).toMatch(version);
  const vitest = ['node_modules/vitest/vitest.mjs', 'run', '--project', 'unit', '--no-color'];
  const report = run(ROOT, runtime, [...flags, ...vitest, '--maxWorkers', '1', ...SUITES]);
  expect(report).toMatch(/Tests +\d{4,} passed \(/);
});
