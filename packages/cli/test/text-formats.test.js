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
    ['lines --cr', 'a\rb\r', [frame(0, 'a'), frame(2, 'b')]],
    ['delimited --delimiter , --or-delimiter ; --keep-delimiter', 'a;b,', [frame(0, 'a;'), frame(2, 'b,')]],
    ['ndjson', `${BIG}\nnull\n`, [frame(0, BIG), frame(29, 'null')]],
    ['delimited --delimiter , --delimiter ;', 'a,b;', [frame(0, 'a,b')]],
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

test.each([
  [
    'content-length',
    '\ufeff\nContent-Length: 1\r\n\r\n1\r\nContent-Length: 1\r\n\r\n2\n',
    [frame(4, '1'), frame(28, '2')],
  ],
  ['lines --cr', 'a\r\nb\rc\nd', [frame(0, 'a'), frame(3, 'b'), frame(5, 'c'), frame(7, 'd')]],
  ['ndjson --cr', '1\r\r2\r', [frame(0, '1'), frame(3, '2')]],
  [
    'delimited --delimiter , --or-delimiter ;; --allow-unterminated',
    'a;;b,c',
    [frame(0, 'a'), frame(3, 'b'), frame(5, 'c')],
  ],
])('gives each frame of %s its own offset, in any chunks', async (format, wire, expected) => {
  for (const input of [wire, chunksOf(text(wire), 1)]) {
    const { status, stdout } = await runSource(`decode ${format}`, input);
    expect([status, parse(stdout)]).toEqual([0, expected]);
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
  ['decode ndjson', '1\n{"id":2,"resu', 1, /^frames: ndjson at offset 2: on line 2, the input ends/],
  ['decode ndjson', '1\n{"id":2,"resu\n', 1, /^frames: ndjson at offset 2: on line 2, found a bad payload/],
  [
    'decode ndjson',
    'Missing setting: the token of the service\n',
    1,
    /Its text: Missing setting: the token of the service\n$/,
  ],
  ['decode ndjson', `\x1b${'a'.repeat(999)}\n`, 1, /Its text: \\x1ba{199}…\n$/],
  ['decode ndjson', Buffer.from('{}\n', 'utf16le'), 1, /looks like UTF-16/],
  ['decode ndjson', '{\n  "id": 1\n}\n', 1, /as in indented JSON/],
  ['decode ndjson', '{}\r{}\r', 1, /lone CR.*\(--cr\)/],
  ['decode ndjson', [`"${'a'.repeat(2 ** 20)}`, '"\noops\n'], 1, /on line 2, found a bad payload/],
  ['decode delimited --delimiter ,', 'a,b', 1, /add --allow-unterminated/],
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
  ['decode delimited --delimiter , --or-delimiter \\036', '', 2, /--or-delimiter must use only/],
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
  [
    'delimited --delimiter , --or-delimiter ; --or-delimiter ;; --max-frame-size 1',
    ['bb;;c,'],
    ['error', 'bb;;', 'c'],
  ],
  ['ndjson --cr', ['RING\r1\rOK\r\n2\r'], ['error', 'RING\r', '1', 'error', 'OK\r\n', '2']],
  [
    'content-length',
    ['Content-Length: 1\r\n\r\n1\n', 'ready\nContent-Length: 1\r\n\r\n2\n'],
    ['1', 'error', 'ready\n', '2'],
  ],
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
