// What formats with no length in front need: the end of the input, checkpoints and sequences.

import { createDecoder, defineCodec } from '@frames/core';
import { createDecodeStream } from '@frames/core/node';
import { describe, expect, test, vi } from 'vitest';
import { decoders, decodeWith } from '../../../tooling/contract/adapters.js';
import { chunksOf, drain, everySplit, hex, text, thrownBy } from '../../../tooling/contract/helpers.js';
import { redisArray } from '../examples/redis-array.js';

const subjectOf = (codec) => ({
  hasOpenEnd: true,
  codec: () => codec,
  createDecodeStream: () => createDecodeStream(codec),
});

function untilDelimiter(delimiter) {
  return (cursor) => {
    const length = cursor.find(delimiter, Infinity) ?? cursor.findEnd();
    if (length === undefined) return undefined;
    const line = String(cursor.take(length));
    cursor.skip(delimiter.length);
    return line;
  };
}

describe('a last frame that only the end completes', () => {
  const codec = defineCodec({ name: 'lines', decode: untilDelimiter('\r\n'), encode() {} });

  test.each(Object.keys(decoders))('arrives through %s', async (name) => {
    for (const chunks of everySplit(text('a\r\nb\rc\r\nlast'))) {
      expect(await decoders[name](subjectOf(codec), {}, chunks)).toEqual({ outputs: ['a', 'b\rc', 'last'] });
    }
  });

  test('arrives through decodeAll', () => {
    expect(codec.decodeAll(text('a\r\nlast'))).toEqual(['a', 'last']);
  });

  test('is never lost in silence by a program that does not call pushEnd', () => {
    const decoder = codec.decoder();
    decoder.push(text('a\r\nlast'));
    expect(drain(decoder)).toEqual(['a']);
    const error = thrownBy(() => decoder.end());
    expect(error).toMatchObject({ code: 'FRAME_TRUNCATED', offset: 3 });
    expect(error.message).toContain('pushEnd()');
  });

  test('is not made of what a failed source left', async () => {
    async function* source() {
      yield text('a\r\nhalf');
      throw new Error('reset');
    }
    const frames = codec.frames(source());
    expect((await frames.next()).value).toBe('a');
    await expect(frames.next()).rejects.toThrow('reset');
  });

  test('costs a format that does not ask for the end no further try', () => {
    const decode = vi.fn((cursor) => cursor.take(9));
    const decoder = createDecoder({ name: 'nine', decode });
    decoder.push(text('abc'));
    decoder.read();
    decoder.pushEnd();
    expect([decoder.read(), decode.mock.calls.length]).toEqual([undefined, 1]);
  });
});

describe('find', () => {
  test('tries again only when the whole sequence has come, however often a part does', () => {
    const decode = vi.fn(untilDelimiter('\r\n\r\n'));
    const head = 'a\r\n'.repeat(2000);
    const { outputs } = decodeWith(createDecoder({ name: 'head', decode }), chunksOf(text(`${head}\r\n`), 1));
    expect(outputs).toEqual([head.slice(0, -2)]);
    expect(decode).toHaveBeenCalledTimes(2);
  });

  test.each([256, -1, ''])('refuses to seek %o', (sought) => {
    const decoder = createDecoder({ name: 'test', decode: (cursor) => cursor.find(sought, 9) });
    expect(decodeWith(decoder, [hex('00')]).error).toBeInstanceOf(RangeError);
  });
});

test('a format that counts lines has them in its errors', () => {
  function decode(cursor) {
    cursor.line = 3;
    throw cursor.error('FRAME_MALFORMED', 'found this, expected that');
  }
  expect(decodeWith(createDecoder({ name: 'text', decode }), [hex('00')]).error).toMatchObject({
    line: 3,
    message: 'text at offset 0: on line 3, found this, expected that',
  });
});

describe('the Redis array', () => {
  const arrays = [['GET', 'k'], [], ['', 'a\r\nb']].map((items) => items.map(text));
  const wire = text('*2\r\n$3\r\nGET\r\n$1\r\nk\r\n*0\r\n*2\r\n$0\r\n\r\n$4\r\na\r\nb\r\n');

  test('is the same in every split', () => {
    expect(redisArray().encodeAll(arrays)).toEqual(wire);
    for (const chunks of everySplit(wire)) {
      expect(decodeWith(redisArray().decoder(), chunks)).toEqual({ outputs: arrays });
    }
  });

  test('reads and writes nested arrays, in any split', () => {
    const nested = [[text('0'), [text('key'), [], [[text('')]]], text('z')], [[]]];
    const bytes = text(
      '*3\r\n$1\r\n0\r\n*3\r\n$3\r\nkey\r\n*0\r\n*1\r\n*1\r\n$0\r\n\r\n$1\r\nz\r\n*1\r\n*0\r\n',
    );
    expect(redisArray().encodeAll(nested)).toEqual(bytes);
    for (const chunks of everySplit(bytes)) {
      expect(decodeWith(redisArray().decoder(), chunks)).toEqual({ outputs: nested });
    }
  });

  test.each([
    ['*1\r\n'.repeat(33), 'FRAME_TOO_LARGE'],
    ['$1\r\na\r\n', 'FRAME_MALFORMED'],
  ])('refuses %j', (input, code) => {
    expect(decodeWith(redisArray().decoder(), [text(input)]).error).toMatchObject({ code });
  });

  test.each([1, 5, 1024])('resumes rightly when chunks of %d bytes are merged behind it', (size) => {
    const items = Array.from({ length: 5000 }, (_, index) => text(`item ${index}`));
    const chunks = chunksOf(redisArray().encodeAll([items, items]), size);
    expect(decodeWith(redisArray().decoder(), chunks)).toEqual({ outputs: [items, items] });
  });

  test('keeps to maxFrameSize as it grows', () => {
    const decoder = redisArray({ maxFrameSize: 1024 }).decoder();
    const { error } = decodeWith(decoder, chunksOf(redisArray().encode(Array(10_000).fill('a')), 100));
    expect(error).toMatchObject({ code: 'FRAME_TOO_LARGE', offset: 0 });
    expect(decoder.buffered).toBeLessThanOrEqual(1100);
  });

  test('is handed over whole by rest() half-way, and the state is forgotten', () => {
    const decoder = redisArray().decoder();
    decoder.push(wire.subarray(0, 15));
    drain(decoder);
    expect(decoder.rest()).toEqual(wire.subarray(0, 15));
    expect(decodeWith(decoder, [wire])).toEqual({ outputs: arrays });
  });

  test('is cut off at its start', () => {
    const { error } = decodeWith(redisArray().decoder(), [wire.subarray(0, 13)]);
    expect(error).toMatchObject({ code: 'FRAME_TRUNCATED', offset: 0 });
  });
});
