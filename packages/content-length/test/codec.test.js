import { createDecodeStream, createEncodeStream } from '@frames/content-length';
import { contentLength, json } from '@frames/content-length/codec';
import { json as coreJson } from '@frames/core';
import { expect, test } from 'vitest';
import { decodeWith } from '../../../tooling/contract/adapters.js';
import { describeContract } from '../../../tooling/contract/contract.js';
import { chunksOf, everySplit, text, thrownBy } from '../../../tooling/contract/helpers.js';

describeContract({
  name: 'content-length',
  codec: contentLength,
  createDecodeStream,
  createEncodeStream,
  malformed: [text('Content-Length: -1\r\n\r\n'), text('A: b\r\n\r\n'), text('a log\n')],
});

const GOOD = 'Content-Length: 2\r\n\r\nhi';
const decode = (chunks, options) => decodeWith(contentLength(options).decoder(), chunks, true);

test('writes the length in bytes', () => {
  expect(String(json(contentLength()).encode('é😀 and ☃'))).toBe('Content-Length: 16\r\n\r\n"é😀 and ☃"');
});

test.each([
  'content-length:2\n\n',
  'CONTENT-LENGTH: \t002 \r\n\n',
  'Content-Type: application/vscode-jsonrpc; charset=utf-8\r\nContent-Length: 2\nX-Empty:\r\n\r\n',
  'Content-Length: 2\r\nContent-Length: 02\r\n\r\n',
  'X-Content-Length: 9\r\nContent-Length-2: é\r\nContent-Length: 2\r\n\r\n',
])('reads %j', (headers) => {
  for (const chunks of everySplit(text(`${headers}\r\nContent-Length: 1\n\n!`))) {
    expect(decode(chunks)).toEqual({ outputs: [text('\r\n'), text('!')] });
  }
});

test.each([
  ...['', '+2', '-2', '0x2', '2.0', '2e0', '2, 2', '2 2', '٢', '2\r'].map((value) => [
    `Content-Length: ${value}\r\n`,
    `found ${JSON.stringify(`Content-Length: ${value}`)}, expected a length in decimal digits`,
  ]),
  [
    'Content-Length: 2\nContent-Length: 3\n',
    '"Content-Length: 3", expected the same length as in an earlier header, 2',
  ],
  ['Content-Lenght: 2\r\n\r\n', '"Content-Lenght: 2\\r\\n\\r\\n", expected a Content-Length header'],
  ['Server listening on: 80\n', 'found "Server listening on: 80\\n", expected headers'],
  ['\x1b[32mready\n', 'found "\\u001b[32mready\\n"'],
  ['Error: boom\n    at main\n', 'found "Error: boom\\n    at main\\n"'],
  ['"}Content-Length: 2\r\n', 'found "\\"}Content-Length: 2\\r\\n"'],
  ['\u200bContent-Length:\xa02\r\n', 'found "\\u200bContent-Length:\\u00a02\\r\\n"'],
  [`start ${'x'.repeat(999)} end\n`, `"start ${'x'.repeat(94)}" ... "${'x'.repeat(95)} end\\n"`],
])('refuses case %# with no wait for more, and shows the text', (bad, message) => {
  for (const chunks of everySplit(text(GOOD + bad))) {
    const decoder = contentLength().decoder();
    const { outputs, error } = decodeWith(decoder, chunks);
    expect(outputs).toEqual([text('hi')]);
    expect(error).toMatchObject({ code: 'FRAME_MALFORMED', offset: GOOD.length });
    expect(error.message).toContain(message);
    expect(String(decoder.rest())).toBe(bad);
  }
});

test('shows the last words of a peer', () => {
  for (const chunks of everySplit(text('Error: no such file\n'))) {
    expect(decode(chunks).error).toMatchObject({
      code: 'FRAME_TRUNCATED',
      message: expect.stringContaining('found "Error: no such file\\n" and the end of the input'),
    });
  }
});

test.each([1, 100, 9000])('allows 8 KiB of headers and no more, in chunks of %i', (size) => {
  const frame = (total) => text(`${`${'A:\n'.repeat(1000)}B:`.padEnd(total - 22)}\n${GOOD}`);
  expect(decode(chunksOf(frame(8192), size))).toEqual({ outputs: [text('hi')] });
  for (const input of [frame(8193), Buffer.alloc(8192, 'x')]) {
    const { error } = decode(chunksOf(input, size));
    expect(error.code).toBe('FRAME_MALFORMED');
    expect(error.message).toMatch(/^.{0,400}expected headers that end within 8192 bytes$/);
  }
});

test('does not round a length that no number can hold', () => {
  const codec = contentLength({ maxFrameSize: Infinity, onSkip() {} });
  expect(thrownBy(() => codec.decodeAll(text('Content-Length: 9007199254740993\r\n\r\n')))).toMatchObject({
    code: 'FRAME_TOO_LARGE',
    message: expect.stringContaining('9007199254740993'),
  });
});

test('input that ends inside a skipped body is cut off', () => {
  const { error } = decode([text('Content-Length: 9\r\n\r\nabc')], { maxFrameSize: 2, onSkip() {} });
  expect(error).toMatchObject({ code: 'FRAME_TRUNCATED', offset: 0 });
});

test('exports core’s json', () => expect(json).toBe(coreJson));
