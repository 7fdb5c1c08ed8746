import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

test('the demo gets back what it sent, in all six formats', () => {
  const output = execFileSync(process.execPath, [
    fileURLToPath(new URL('demo.js', import.meta.url)),
  ]).toString();
  expect([...output.matchAll(/received {2}(.*)/g)].map((match) => match[1])).toEqual([
    ...Array(3).fill('"hello"  ""  "café"'),
    'SUBMIT_JOB("reverse", "1", "abc")  line("status")',
    'stdout "built"  stderr "1 warning"',
    '"one"  "two"  "three"  "four"  "five"',
  ]);
});
