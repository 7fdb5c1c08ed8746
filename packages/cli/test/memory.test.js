// Each command, on a frame whose text is several times as large as the heap that it is given.

import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { compactMix } from '@frames/compact-mix/codec';
import { netstring } from '@frames/netstring/codec';
import { expect, test } from 'vitest';
import { BIN, finish, runSource, scratchFile } from './run.js';

const SIZE = 6 * 1024 * 1024;

async function runInSmallHeap(args, input) {
  const child = spawn(process.execPath, ['--max-old-space-size=32', BIN, ...args.split(' ')]);
  child.stdin.on('error', () => {}).end(input);
  const result = await finish(child);
  expect([result.status, result.stderr]).toEqual([0, '']);
  return result;
}

test.each([
  ['ASCII', '\x7f\0'],
  ['other text', '\x7f\0\0\0\0€'],
])('decode and encode carry a large frame of controls and %s', async (_, unit) => {
  const wire = netstring().encode(Buffer.alloc(SIZE, unit));
  const decoded = await runInSmallHeap('decode netstring', wire);
  expect((await runInSmallHeap('encode netstring', decoded.bytes)).bytes.equals(wire)).toBe(true);
});

test('tap logs a large frame of controls', async () => {
  const [log, payload] = [scratchFile(), '\x7f'.repeat(SIZE)];
  await runInSmallHeap(`tap netstring -o ${log} -- wc -c`, netstring().encode(payload));
  expect(JSON.parse(readFileSync(log, 'utf8').split('\n')[0]).text === payload).toBe(true);
});

test('replay makes a page of a large row of controls', async () => {
  const log = compactMix({ channels: 2 }).encode({ channel: 0, data: Buffer.alloc(SIZE, '"') });
  const { stdout } = await runInSmallHeap('replay --html -', log);
  expect(stdout.endsWith(`<pre>\n${'&quot;'.repeat(SIZE)}</pre>\n`)).toBe(true);
});

test('--hex reads a million bytes on one line', async () => {
  const { stdout } = await runInSmallHeap('decode lines --hex', '61 '.repeat(1e6));
  expect(JSON.parse(stdout).text === 'a'.repeat(1e6)).toBe(true);
});

test('decode prints the frames that a false marker held back', async () => {
  const wire = Buffer.concat([Buffer.from('7effffff', 'hex'), Buffer.alloc(4 * 200_000, '~\0\0\0')]);
  const args = ['decode', 'binary-message', '--length-size', '3', '--marker', '~'];
  const child = spawn(process.execPath, ['--max-old-space-size=32', BIN, ...args]);
  child.stdin.end(wire);
  const { status, stdout } = await finish(child);
  expect([status, stdout.split('\n').length - 1]).toEqual([0, 200_000]);
});

test('guess counts the lines of a large input', async () => {
  const { stdout } = await runInSmallHeap('guess', 'x\n'.repeat(2 ** 21));
  const [, frames, bytes] = /^frames decode lines\n {2}# (\d+) frames, (\d+) of .* \(100%\)/.exec(stdout);
  expect(2 * frames).toBe(Number(bytes));
});

test.each([0, 1, 2, 3])(
  'a long line is what a short one would be, with its pieces shifted by %i',
  async (shift) => {
    const text = 'a'.repeat(shift) + '😀\u2028\x85"'.repeat(20_000);
    const bytes = Buffer.alloc(100_000 + shift, 'ff0001', 'hex');
    const { stdout } = await runSource('decode netstring', netstring().encodeAll([text, bytes]));
    const size = Buffer.byteLength(text);
    const lines = [
      { offset: 0, size, text },
      { offset: size + 8, size: bytes.length, base64: bytes.toString('base64') },
    ].map((line) => `${JSON.stringify(line)}\n`);
    expect(stdout === lines.join('').replaceAll('\u2028', '\\u2028').replaceAll('\x85', '\\u0085')).toBe(
      true,
    );
  },
);
