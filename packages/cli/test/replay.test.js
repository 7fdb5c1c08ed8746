import { readFileSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { compactMix } from '@frames/compact-mix/codec';
import { expect, test } from 'vitest';
import { hex, text } from '../../../tooling/contract/helpers.js';
import { noise } from './captures.js';
import { runSource, scratchFile } from './run.js';

const logOf = (...writes) =>
  compactMix({ channels: 2 }).encodeAll(writes.map((data) => ({ channel: 0, data })));
const prose = readFileSync(new URL('../LICENSE', import.meta.url));

function fileOf(bytes) {
  const file = scratchFile();
  writeFileSync(file, bytes);
  return file;
}

test.each([
  ['a line', text('hello world\n')],
  ['prose', prose],
  ['a long text', text('make: Entering directory, and leaving it\n'.repeat(9001))],
  ['Latin-1', Buffer.from('un café, deux cafés, trois thés\n'.repeat(9), 'latin1')],
  ['UTF-16', Buffer.from(`\ufeff${prose}`, 'utf16le')],
  ['gzip', gzipSync(prose)],
  ['a program', readFileSync('/bin/sh')],
  ['noise', noise(100_000)],
])('replay prints nothing of %s', async (_, bytes) => {
  const refusal = { status: 1, stdout: '', stderr: expect.stringMatching(/^frames: .* is not a log/) };
  expect(await runSource(['replay', fileOf(bytes)])).toMatchObject(refusal);
  expect(await runSource('replay --html -', bytes)).toMatchObject(refusal);
});

test('replays a whole log that is plain text too', async () => {
  const writes = Array(5000).fill('sixteen or more, and no newline');
  for (const result of [
    await runSource(['replay', fileOf(logOf(...writes))]),
    await runSource('replay -', logOf(...writes)),
  ]) {
    expect(result).toMatchObject({ status: 0, stdout: writes.join('') });
  }
});

test.each([
  ['lines whose headers are text too', ['the first line of the build\n', 'the second line of the build\n']],
  ['one long write', [prose]],
  ['binary blocks', [noise(65_536), noise(4096)]],
  ['binary scraps', [noise(7), noise(300)]],
])('replays a log of %s up to a cut', async (_, writes) => {
  const result = await runSource('replay -', logOf(...writes).subarray(0, -3));
  expect(result.bytes).toEqual(Buffer.concat(writes.map((data) => Buffer.from(data))).subarray(0, -3));
  expect(result.stderr).toContain('cut off');
});

test('replays a log up to damage', async () => {
  expect(await runSource('replay -', Buffer.concat([logOf('one\n', 'two\n'), hex('0000')]))).toMatchObject({
    status: 1,
    stdout: 'one\ntwo\n',
    stderr: expect.stringContaining('is damaged, or'),
  });
});

test('says that a file is missing', async () => {
  expect((await runSource('replay missing.log')).stderr).toBe(
    'frames: cannot read missing.log: no such file or directory\n',
  );
});
