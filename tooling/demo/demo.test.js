import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { FORMATS } from '../packaging/workspace.js';

test('the demo gets back what it sent, in every format', () => {
  const output = execFileSync(process.execPath, [
    fileURLToPath(new URL('demo.js', import.meta.url)),
  ]).toString();
  for (const name of FORMATS) expect(output).toContain(`\n${name}, `);
  expect([...output.matchAll(/received {2}(.*)/g)].map((match) => match[1])).toEqual([
    ...Array(7).fill('"hello"  ""  "café"'),
    '{"id":1}  ["two\\nlines"]',
    'SUBMIT_JOB("reverse", "1", "abc")  line("status")',
    '"one"  "two"',
    'stdout "built"  stderr "1 warning"',
    '"one"  "two"  "three"  "four"  "five"',
    ...Array(3).fill('"one"  (FRAME_MALFORMED)  "three"'),
    'nmea "$GPTXT,one*07"  (FRAME_MALFORMED)  ubx "two"  rtcm3 "three"',
  ]);
});
