import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createProjectWithEverything } from '../project.js';
import { FORMATS, run } from '../workspace.js';

test.each([
  ['node@20', [], /^v20\./],
  ['node@22', [], /^v22\./],
  ['node@24', [], /^v24\./],
  ['node@26', [], /^v26\./],
  ['bun@1', [], /^1\./],
  ['deno@2', ['run', '--allow-read', '--allow-env'], /^deno 2\./],
])('the packages work on %s', (spec, flags, version) => {
  const project = createProjectWithEverything(spec);
  const runtime = join(project, 'node_modules/.bin', spec.split('@')[0]);
  expect(run(project, runtime, ['--version'])).toMatch(version);
  const specifiers = FORMATS.map((name) => `@frames/${name}`);
  expect(run(project, runtime, [...flags, 'smoke.js', ...specifiers])).toBe(
    specifiers.map((each) => `${each} ok\n`).join(''),
  );
});
