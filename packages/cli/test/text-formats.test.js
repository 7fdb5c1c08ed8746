import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { chunksOf, hex, text } from '../../../tooling/contract/helpers.js';
import { runners, runSource, scratchFile } from './run.js';

const parse = (lines) => lines.split('\n').slice(0, -1).map(JSON.parse);
const frame = (offset, payload) => ({ offset, size: text(payload).length, text: payload });
const BIG = '{"id": 12345678901234567890}';

describe.each(runners)('%s', (_, run) => {
  test.each([
    ['lines', 'café\n\nb\n', [frame(0, 'café'), frame(6, ''), frame(7, 'b')]],
    ['lines --crlf', 'a\r\n', [frame(0, 'a')]],
    ['ndjson', `${BIG}\nnull\n`, [frame(0, BIG), frame(29, 'null')]],
    ['delimited --delimiter \\0', 'a\nb\0\0', [frame(0, 'a\nb'), frame(4, '')]],
    ['delimited --delimiter é\\x1e\\r\\n\\\\', 'aé\x1e\r\n\\', [frame(0, 'a')]],
    ['content-length', 'Content-Length: 2\r\n\r\né', [frame(0, 'é')]],
  ])('decodes %s, and encodes it back', async (format, wire, expected) => {
    const decoded = await run(`decode ${format}`, wire);
    expect([decoded.status, decoded.stderr, parse(decoded.stdout)]).toEqual([0, '', expected]);
    expect((await run(`encode ${format}`, decoded.bytes)).stdout).toBe(wire);
  });
});

test('passes over blank lines of NDJSON, and reads a last line with no end', async () => {
  for (const input of ['\n1\n \r\n2', chunksOf(text('\n1\n \r\n2'), 1)]) {
    expect(parse((await runSource('decode ndjson', input)).stdout)).toEqual([frame(1, '1'), frame(6, '2')]);
  }
});

test('turns a body that spans lines into one line of NDJSON', async () => {
  expect((await runSource('encode ndjson', JSON.stringify({ text: '[\r\n 1\n]' }))).stdout).toBe('[ 1]\n');
});

test('reads bad UTF-8 with --lossy', async () => {
  expect(JSON.parse((await runSource('decode lines --lossy', hex('61ff'))).stdout).text).toBe('a\ufffd');
});

test.each([
  ['decode ndjson', '1\n\nstarting\n', 1, /^frames: ndjson at offset 3.*line 3/],
  ['decode lines', hex('61ff0a'), 1, /\(--lossy\)/],
  [
    'decode content-length',
    'Content-Length: 5\r\n\r\n["é"]Content-Length: 1\r\n\r\n1',
    1,
    /counts characters/,
  ],
  ['encode ndjson --lines', '1\nhello', 1, /^frames: line 2: .*JSON/],
  ['encode lines', '{"text":"a\\nb"}', 1, /line 1: .*LF/],
  ['encode lines', '{"base64":"/w=="}', 1, /line 1: .*UTF-8/],
  ['encode lines --max-frame-size 1', '{"text":"ab"}', 1, /^frames: line 1: found a length/],
  ['decode delimited', '', 2, /needs --delimiter/],
  ['decode delimited --delimiter \\036', '', 2, /--delimiter must use only .*got \\036/],
  ['decode netstring --crlf', '', 2, /is for lines and ndjson/],
])('%s explains case %#', async (args, input, status, message) => {
  expect(await runSource(args, input)).toMatchObject({ status, stderr: expect.stringMatching(message) });
});

test.each([
  [
    'ndjson',
    ['1\nServer started\n2\nand again\n3'],
    ['1', 'error', 'Server started\n', '2', 'error', 'and again\n', '3'],
  ],
  ['ndjson --max-frame-size 3', ['1\ntoo lo', 'ng\n2\n'], ['1', 'error', 'too lo', 'ng\n', '2']],
  ['delimited --delimiter , --max-frame-size 1', ['a,bb,c,'], ['a', 'error', 'bb,', 'c']],
  ['content-length', ['Server started\n', 'Content-Length: 1\r\n\r\n1'], ['error', 'Server started\n', '1']],
  [
    'content-length',
    ['Content-Length: x\r\n\r\ncontent-length: 1\n\n1'],
    ['error', 'Content-Length: x\r\n\r\n', '1'],
  ],
])('tap %s finds the next frame after bad input, case %#', async (format, chunks, expected) => {
  const log = scratchFile();
  const wire = chunks.join('');
  expect((await runSource(`tap ${format} -o ${log} -- cat`, chunks)).stdout).toBe(wire);
  const entries = parse(readFileSync(log, 'utf8')).filter(
    ({ direction, event }) => direction === 'to-server' && event !== 'end',
  );
  expect(entries.map((entry) => entry.text ?? entry.bytes?.text ?? entry.event)).toEqual(expected);
  for (const { offset, bytes, event, message } of entries) {
    expect(message ?? '').not.toContain('on line');
    if (bytes) expect(wire.startsWith(bytes.text, offset)).toBe(true);
    if (event === 'error') expect(message).toMatch(`${format.split(' ')[0]} at offset ${offset}: `);
  }
});
