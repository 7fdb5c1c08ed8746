import { ndjson } from '@frames/lines/codec';
import { expect, test } from 'vitest';
import { latin1, read, utf16be, utf16le } from './support.js';

const validate = (value) =>
  typeof value === 'number' ? { value: -value } : { issues: [{ message: 'no number' }] };
const schema = { '~standard': { validate } };

test('reads every kind of value, and passes over blank lines', () => {
  expect(read(ndjson, '\ufeff\n{"a":"\u2028"}\r\n \t\r\r\n\n null \n0\nfalse\n""\n[]\n ')).toEqual({
    frames: [{ a: '\u2028' }, null, 0, false, '', []],
  });
});

test('writes each value as one line that reads back the same', () => {
  const values = ['a\nb\r', '\ufeff\ud83d', null, { a: [1] }];
  const wire = ndjson().encodeAll(values);
  expect(String(wire)).toBe('"a\\nb\\r"\n"\ufeff\\ud83d"\nnull\n{"a":[1]}\n');
  expect(ndjson().decodeAll(wire)).toEqual(values);
});

test.each([
  ['{"a":\n', /on line 4, .*JSON/],
  ['\xc2\xa0\n', /on line 4, .*JSON/],
  ['"\xff"\n', /on line 4, found bytes that are not UTF-8, expected UTF-8$/],
  ['"a"\n', /on line 4, .*no number/],
])('names the line of %j, and counts blank ones', (line, message) => {
  expect(read(ndjson, latin1(`1\n\n\r\n${line}`), { schema })).toEqual({
    frames: [-1],
    error: { code: 'FRAME_MALFORMED', offset: 5, line: 4, message: expect.stringMatching(message) },
  });
});

test('with onSkip, a stray line of any kind costs only itself', () => {
  const input = latin1('1\nlog\n2\nListening on port 80\n\n3\n\xff\n4\n"a"\n5\n{"cut":');
  const { skipped, ...rest } = read(ndjson, input, { schema, maxFrameSize: 10, skips: true });
  expect(rest).toEqual({ frames: [-1, -2, -3, -4, -5] });
  expect(skipped.map(({ line, offset }) => `${line}@${offset}`)).toEqual([
    '2@2',
    '4@8',
    '7@32',
    '9@36',
    '11@42',
  ]);
});

test.each([utf16le, utf16be])('names %o, with a mark and without', (encode) => {
  for (const input of ['\ufeff{}\n', '{"a":1}\r\n', '1\n']) {
    expect(read(ndjson, encode(input)).error.message).toMatch(/on line 1, found what looks like UTF-16/);
  }
});

test('does not take a run of NULs for UTF-16', () => {
  expect(read(ndjson, '\0\0\0\0{}\n').error.message).not.toContain('UTF-16');
});

test('takes crlf and lossy, as lines does', () => {
  expect(String(ndjson({ crlf: true }).encodeAll([1, 2]))).toBe('1\r\n2\r\n');
  expect(ndjson({ lossy: true }).decodeAll(Buffer.from('22ff22', 'hex'))).toEqual(['\ufffd']);
});
