import { createDecoder, createEncoder, defineCodec, FrameError } from '@frames/core';
import { createDecodeStream, createEncodeStream } from '@frames/core/node';
import { describe, expect, test, vi } from 'vitest';
import { decodeWith } from '../../../tooling/contract/adapters.js';
import { describeContract } from '../../../tooling/contract/contract.js';
import {
  chunksOf,
  drain,
  everySplit,
  hex,
  settle,
  text,
  thrownBy,
} from '../../../tooling/contract/helpers.js';

// A format of a user's own: '$', a 4-byte little-endian size, and the payload.
const dollar = {
  name: 'dollar',
  decode(cursor) {
    const mark = cursor.byte();
    if (mark !== 0x24) throw cursor.error('FRAME_MALFORMED', `found byte ${mark}, expected '$'`);
    const size = cursor.uint(4, true);
    if (size === undefined) return undefined;
    cursor.checkSize(size, size);
    return cursor.take(size);
  },
  encode(payload, writer) {
    writer.checkSize(writer.sizeOf(payload));
    writer.byte(0x24);
    writer.uint(writer.sizeOf(payload), 4, true);
    writer.bytes(payload);
  },
};

describeContract({
  name: 'dollar',
  codec: (options) => defineCodec(dollar, options),
  createDecodeStream: (options) => createDecodeStream(defineCodec(dollar, options), options),
  createEncodeStream: (options) => createEncodeStream(defineCodec(dollar, options), options),
  malformed: [text('#')],
});

const decoderOf = (decode) => createDecoder({ name: 'test', decode });
const encodeWith = (encode, frame) => createEncoder({ name: 'test', encode }).encode(frame);

describe('varints', () => {
  const read = (chunks) =>
    decodeWith(
      decoderOf((cursor) => cursor.varint()),
      chunks,
    );
  const write = (value) => encodeWith((number, writer) => writer.varint(number), value);

  test.each([
    [0, '00'],
    [127, '7f'],
    [128, '8001'],
    [2 ** 28, '8080808001'],
    [2 ** 31, '8080808008'],
    [2 ** 32 + 1, '8180808010'],
    [2 ** 53 - 1, 'ffffffffffffff0f'],
  ])('%i is %s, in every split', (value, wire) => {
    expect(write(value)).toEqual(hex(wire));
    for (const chunks of everySplit(hex(wire + wire)))
      expect(read(chunks)).toEqual({ outputs: [value, value] });
  });

  test('may be padded to ten bytes', () => {
    expect(read([hex('85 8080808080808080 00')])).toEqual({ outputs: [5] });
  });

  test.each([
    ['8080808080808010', 'FRAME_TOO_LARGE'],
    ['80808080808080808001', 'FRAME_TOO_LARGE'],
    ['80808080808080808080', 'FRAME_MALFORMED'],
    ['ff', 'FRAME_TRUNCATED'],
  ])('%s is %s', (wire, code) => {
    for (const chunks of everySplit(hex(wire)))
      expect(read(chunks)).toMatchObject({ outputs: [], error: { code } });
  });

  test('are never written inexactly', () => {
    expect(thrownBy(() => write(2 ** 53)).code).toBe('FRAME_TOO_LARGE');
    for (const value of [-1, 0.5, Number.NaN]) expect(() => write(value)).toThrow(RangeError);
  });
});

describe('the cursor', () => {
  test('tries a frame again only when the read that stopped it can succeed', () => {
    const decode = vi.fn((cursor) => {
      const line = cursor.find(0x0a, Infinity);
      return line === undefined || !cursor.skip(line + 1) ? undefined : cursor.take(5000);
    });
    const { outputs } = decodeWith(
      decoderOf(decode),
      chunksOf(text(`${'a'.repeat(5000)}\n${'b'.repeat(5000)}`), 1),
    );
    expect(outputs).toEqual([text('b'.repeat(5000))]);
    expect(decode).toHaveBeenCalledTimes(3);
  });

  test('wakes for either of two delimiters', () => {
    const decode = (cursor) => {
      const length = cursor.find(0x2c, 99) ?? cursor.find(0x3b, 99);
      return length === undefined ? undefined : String(cursor.take(length + 1));
    };
    expect(decodeWith(decoderOf(decode), chunksOf(text('ab,cd;'), 1))).toEqual({ outputs: ['ab,', 'cd;'] });
  });

  test('gives pieces as they come with takeSome', () => {
    const decode = (cursor) => (cursor.skip(1) ? cursor.takeSome(2) : undefined);
    const { outputs } = decodeWith(decoderOf(decode), ['.', 'ab.c', '.d'].map(text));
    expect(outputs.map(String)).toEqual(['ab', 'c', 'd']);
  });

  test('merges a backlog of tiny chunks without changing a byte', () => {
    const bytes = Buffer.from(Array.from({ length: 200_000 }, (_, index) => index % 251));
    const decoder = decoderOf((cursor) => cursor.take(100));
    const frames = [];
    for (const [index, chunk] of chunksOf(bytes, 3).entries()) {
      decoder.push(chunk);
      if (index % 50 === 49) frames.push(decoder.read());
    }
    expect(Buffer.concat([...frames, ...drain(decoder)]).equals(bytes)).toBe(true);
  });

  test('after a failure, hands over the bytes from the bad frame on', () => {
    const decoder = defineCodec(dollar).decoder();
    decoder.push(text('$\0\0\0\0GET /'));
    expect(() => drain(decoder)).toThrow(FrameError);
    expect(decoder.rest()).toEqual(text('GET /'));
    expect(() => decoder.read()).toThrow(FrameError);
  });
});

describe("a format's or a caller's mistake", () => {
  test('a frame that reads nothing, or a size that is none, does not hang', () => {
    expect(
      decodeWith(
        decoderOf(() => 'frame'),
        [hex('00')],
      ).error,
    ).toBeInstanceOf(TypeError);
    for (const size of [Number.NaN, -1]) {
      expect(
        decodeWith(
          decoderOf((cursor) => cursor.take(size)),
          [hex('00')],
        ).error,
      ).toBeInstanceOf(RangeError);
    }
  });

  test('an encoder that writes less than it measured exposes no memory', () => {
    const payloads = ['long', ''];
    expect(() => encodeWith((_, writer) => writer.bytes(payloads.shift()))).toThrow(
      /measured 4 bytes but wrote 0/,
    );
  });

  test('a byte must fit', () => {
    expect(thrownBy(() => encodeWith((_, writer) => writer.byte(256))).code).toBe('FRAME_TOO_LARGE');
  });

  test.each([
    () => defineCodec({ name: 'half', decode() {} }),
    () => defineCodec(dollar, 1024),
    () => defineCodec(dollar).encodeAll('text'),
    () => defineCodec(dollar).encodeAll(text('bytes')),
    ...[undefined, 'text', {}, text('bytes')].map((source) => () => defineCodec(dollar).frames(source)),
  ])('is a TypeError at call %#', (call) => {
    expect(call).toThrow(TypeError);
  });
});

test('a format may encode frames inside its own, and goes on after one is refused', () => {
  const { encode } = createEncoder({
    name: 'tree',
    encode(children, writer) {
      writer.byte(children.length);
      for (const child of children) writer.bytes(encode(child));
    },
  });
  expect(() => encode([[], Array(256)])).toThrow(FrameError);
  expect(encode([[[]], []])).toEqual(hex('02 01 00 00'));
});

describe('the Node encode stream', () => {
  test('decodes a string that is written with an encoding', () => {
    const stream = createEncodeStream(defineCodec(dollar));
    stream.write('ff', 'hex');
    expect(stream.read()).toEqual(hex('24 01000000 ff'));
  });

  test('does not copy a large payload', async () => {
    const payload = Buffer.alloc(65_537);
    const stream = createEncodeStream(defineCodec(dollar));
    const buffers = [];
    await new Promise((resolve) =>
      stream
        .on('data', (chunk) => buffers.push(chunk.buffer))
        .end(payload)
        .on('end', resolve),
    );
    expect(buffers[1]).toBe(payload.buffer);
  });

  test('raises its error for a reader that is waiting for more than there is', async () => {
    const stream = createEncodeStream(defineCodec(dollar));
    stream.on('readable', () => stream.read(100)).write('a');
    await settle();
    expect(await new Promise((resolve) => stream.on('error', resolve).write(42))).toBeInstanceOf(TypeError);
  });
});

test('a FrameError from a second copy of core is still a FrameError', async () => {
  vi.resetModules();
  const copy = await import('@frames/core');
  class Special extends FrameError {}
  const error = new copy.FrameError('FRAME_MALFORMED', 'message', 'test', 0);
  expect(copy.FrameError).not.toBe(FrameError);
  expect([error instanceof FrameError, error instanceof Special, new Error() instanceof FrameError]).toEqual([
    true,
    false,
    false,
  ]);
});
