// What the text formats say of input that is cut off, or is not text at all.

import { gzipSync } from 'node:zlib';
import { delimited, json, lines, mapCodec, ndjson, text } from '@frames/lines/codec';
import { describe, expect, test } from 'vitest';
import { hex, thrownBy } from '../../../tooling/contract/helpers.js';
import { latin1, read, utf16le } from './support.js';

const unterminated = (options) => delimited({ delimiter: '\n', allowUnterminated: true, ...options });
const jsonOn = (create) => (options) => json(create(options), options);

describe.each([
  ['ndjson', ndjson],
  ['lossy ndjson', (options) => ndjson({ ...options, lossy: true })],
  ['ndjson with cr', (options) => ndjson({ ...options, cr: true })],
  ['json on lines', jsonOn(lines)],
  ['json on delimited', jsonOn(unterminated)],
  ['json on text on delimited', jsonOn((options) => text(unterminated(options), options))],
])('a last line of %s', (_, create) => {
  test('is FRAME_TRUNCATED wherever it is cut, and can be skipped', () => {
    const line = Buffer.from('{"é😀":[-1.5e3,true,"\\u00e9"]}');
    for (let size = 1; size < line.length; size++) {
      const input = Buffer.concat([Buffer.from('1\n'), line.subarray(0, size)]);
      const error = { code: 'FRAME_TRUNCATED', offset: 2 };
      expect(read(create, input)).toMatchObject({ frames: [1], error });
      const { skipped, ...rest } = read(create, input, { skips: true });
      expect(rest).toEqual({ frames: [1] });
      expect(skipped).toMatchObject([error]);
      expect(thrownBy(() => create({}).decodeAll(input)).missing).toBeGreaterThan(0);
    }
  });

  test.each(['{"id":\n', 'ready', '{"id":1},', "{'id'"])('is FRAME_MALFORMED if it is %j', (line) => {
    expect(read(create, `1\n${line}`).error).toMatchObject({ code: 'FRAME_MALFORMED', offset: 2 });
  });

  test('is FRAME_MALFORMED if it parses and then fails its schema', () => {
    for (const validate of [() => ({ issues: [] }), () => JSON.parse('{')]) {
      expect(read(create, '12', { schema: { '~standard': { validate } } }).error.code).toBe(
        'FRAME_MALFORMED',
      );
    }
  });
});

test('a last line that is cut inside a character is FRAME_TRUNCATED', () => {
  for (const codec of [lines(), text(unterminated())]) {
    const error = thrownBy(() => codec.decodeAll(hex('61 0a 62 f0 9f')));
    expect(error).toMatchObject({ code: 'FRAME_TRUNCATED', offset: 2, missing: 2 });
    expect(error.payload).toEqual(hex('62 f0 9f'));
  }
});

test('a last line that mapCodec rejects is FRAME_MALFORMED, as nothing shows that it was cut', () => {
  const codec = mapCodec(lines(), { decode: BigInt, encode: String });
  expect(thrownBy(() => codec.decodeAll(latin1('0x'))).code).toBe('FRAME_MALFORMED');
});

test('onSkip is shown each line that was in hand', () => {
  const payloads = [];
  const log = 'Missing setting: the token of the service';
  const codec = ndjson({ maxFrameSize: 50, onSkip: ({ payload }) => payloads.push(payload) });
  expect(codec.decodeAll(latin1(`${log}\r\n\xff\n1\0\n${log}${log}\n7\n{"id":2,"resu`))).toEqual([7]);
  expect(payloads).toEqual([log, hex('ff'), '1\0', undefined, '{"id":2,"resu']);
});

describe('ndjson given JSON in another layout', () => {
  test.each([
    ['indented JSON', JSON.stringify([{ id: 1 }], null, 2)],
    ['indented JSON', '{\r\n  "id": 1\r\n}'],
    ['lone CR between two values, expected LF or CRLF (cr)', '{"id":1}\r{"id":2}\r'],
  ])('names %s', (cause, input) => {
    const error = { code: 'FRAME_MALFORMED', line: 1, message: expect.stringContaining(cause) };
    expect(read(ndjson, input).error).toMatchObject(error);
  });

  test('can skip such a first line', () => {
    expect(read(ndjson, '[\n1\n', { skips: true })).toMatchObject({ frames: [1], skipped: [{ line: 1 }] });
  });

  test('takes a CR inside a value for a space, and a bracket at the end for a value that is cut off', () => {
    expect(read(ndjson, '[[]\r,\r{}]\n')).toEqual({ frames: [[[], {}]] });
    expect(read(ndjson, '[').error.code).toBe('FRAME_TRUNCATED');
  });
});

describe.each([lines, ndjson])('%o given what is not text', (create) => {
  const gzip = gzipSync('1\n2\n');

  test.each([
    ['gzip', gzip],
    ['Zstandard', hex('28b52ffd 0458 110000 310a')],
    ['xz', hex('fd377a585a00 0004')],
    ['PNG', hex('89504e47 0d0a1a0a')],
    ['TLS', hex('160301 00f4 01')],
  ])('names %s, with or without onSkip', (name, input) => {
    const message = expect.stringContaining(`on line 1, found what looks like ${name}, expected UTF-8 text`);
    expect(read(create, input)).toMatchObject({ frames: [], error: { message } });
    expect(read(create, input, { skips: true }).skipped[0]).toMatchObject({ message });
  });

  test('names a file whose first line is valid UTF-8', () => {
    expect(read(create, hex('504b0304 0a 00ff')).error.message).toContain('looks like zip');
    expect(read(create, utf16le('abc\né')).error.message).toContain('looks like UTF-16');
  });

  test('names gzip in a first line that is over the limit', () => {
    expect(read(create, gzip, { maxFrameSize: 4 }).error).toMatchObject({
      code: 'FRAME_TOO_LARGE',
      message: expect.stringContaining('looks like gzip'),
    });
  });

  test('names gzip that follows some text, and can skip it', () => {
    const { frames, skipped } = read(create, latin1('1\n\x1f\x8b\x08\n2\n'), { skips: true });
    expect(frames.map(String)).toEqual(['1', '2']);
    expect(skipped).toMatchObject([{ line: 2, message: expect.stringContaining('gzip') }]);
  });
});
