// `marked` over and under every kind of codec.

import { PassThrough } from 'node:stream';
import { binaryMessage, fixedSize } from '@frames/binary-message/codec';
import { cobs } from '@frames/cobs/codec';
import { compactMix } from '@frames/compact-mix/codec';
import { contentLength, json as lspJson } from '@frames/content-length/codec';
import { defineCodec, framed, json, mapCodec, marked, text as textCodec } from '@frames/core';
import { gearman, types } from '@frames/gearman/codec';
import { delimited, lines, ndjson } from '@frames/lines/codec';
import { multibuffer } from '@frames/multibuffer/codec';
import { netstring } from '@frames/netstring/codec';
import { slip } from '@frames/slip/codec';
import { describe, expect, test, vi } from 'vitest';
import { chunksOf, drain, everySplit, hex, text } from '../../../tooling/contract/helpers.js';
import { CRC_32, eventsOf } from '../../../tooling/contract/serial.js';
import { redisArray } from '../examples/redis-array.js';

const marker = hex('aa 55');
const strings = ['one', 'två', 'six'];
const bytes = strings.map(text);
const values = [{ id: 1 }, ['two'], null];
const stretch = ({ offset, size }) => ({ offset, size });

describe.each([
  ['netstring', netstring(), bytes],
  ['multibuffer', multibuffer(), bytes],
  ['compactMix', compactMix({ channels: 3 }), bytes.map((data, channel) => ({ channel, data }))],
  [
    'binaryMessage, which rewinds',
    binaryMessage({ lengthSize: 1, keepHeader: true }),
    ['01 61', '00', '02 62 63'].map(hex),
  ],
  ['fixedSize', fixedSize({ size: 2 }), ['ab', 'cd', 'ef'].map(text)],
  ['gearman', gearman(), bytes.map((body) => ({ kind: 'request', type: types.ECHO_REQ, args: {}, body }))],
  ['lines, which reads ahead', lines(), ['one', '', 'två']],
  ['ndjson', ndjson(), values],
  ['delimited', delimited({ delimiter: '\r\n' }), bytes],
  ['contentLength', contentLength(), bytes],
  ['the JSON of contentLength, which reads ahead', lspJson(contentLength()), values],
  ['slip, which discards', slip({ checksum: CRC_32 }), bytes],
  ['cobs', cobs(), bytes],
  ['text of json', mapCodec(json(netstring()), { decode: String, encode: Number }), ['1', '2', '3']],
  ['text', textCodec(multibuffer()), strings],
  ['a format with checkpoints', redisArray(), [bytes, [], bytes]],
  ['marked', marked(netstring(), { marker: 'M' }), bytes],
  ['marked JSON with a checksum', marked(json(contentLength()), { marker: 'MM', checksum: CRC_32 }), values],
])('over %s', (_, inner, frames) => {
  test.each([undefined, CRC_32])(
    'writes its bytes behind the marker, and reads them in every split',
    (checksum) => {
      const create = (onSkip) => marked(inner, { marker, checksum, onSkip });
      const parts = frames.map(create().encode);
      const unmarked = parts.map((part) => part.subarray(2, part.length - (checksum?.size ?? 0)));
      expect(unmarked).toEqual(frames.map(inner.encode));
      expect(create().encodeAll(frames)).toEqual(Buffer.concat(parts));
      for (const chunks of everySplit(Buffer.concat(parts))) expect(eventsOf(create, chunks)).toEqual(frames);
    },
  );

  test('loses no frame behind one that is cut off anywhere', () => {
    const create = (onSkip) => marked(inner, { marker, checksum: CRC_32, onSkip });
    const [first, second, third] = frames.map(create().encode);
    for (let size = 1; size < first.length; size++) {
      const wire = Buffer.concat([third, first.subarray(0, size), second, third]);
      for (const chunkSize of [1, 5, Infinity]) {
        expect(eventsOf(create, chunksOf(wire, chunkSize), stretch)).toEqual([
          frames[2],
          { offset: third.length, size },
          frames[1],
          frames[2],
        ]);
      }
    }
  });

  test('works on a connection', async () => {
    const connection = framed(new PassThrough(), marked(inner, { marker, checksum: CRC_32 }));
    for (const frame of frames) connection.send(frame);
    for (const frame of frames) expect(await connection.receive()).toEqual(frame);
    connection.destroy();
  });
});

describe('over lines that end at a CR', () => {
  const createFor = (marker) => (onSkip) => marked(lines({ cr: true }), { marker, onSkip });

  test('takes the LF of a CRLF for part of the line, and a second LF for noise', () => {
    for (const chunks of everySplit(text('$a\r\n$b\r$c\r\n\n$d\r\n'))) {
      expect(eventsOf(createFor('$'), chunks, stretch)).toEqual([
        'a',
        'b',
        'c',
        { offset: 11, size: 1 },
        'd',
      ]);
    }
  });

  test('does not take an LF that starts the next marker', () => {
    for (const chunks of everySplit(text('\n>a\r\n>b\r\n\n>c\r'))) {
      expect(eventsOf(createFor('\n>'), chunks)).toEqual(['a', 'b', 'c']);
    }
  });
});

describe('typed messages', () => {
  test.each([
    ['{"id":2', 'FRAME_TRUNCATED'],
    ['{"id":2\n', 'FRAME_MALFORMED'],
  ])('outside tell whether the last line %j was cut off', (last, code) => {
    const create = (onSkip) => json(marked(lines(), { marker: '\x1e' }), { onSkip });
    expect(eventsOf(create, [text(`\x1e1\n\x1e${last}`)])).toEqual([1, { code, offset: 3 }]);
  });

  const damage = (wire) => Buffer.concat([wire.subarray(0, -1), Buffer.of(~wire.at(-1))]);

  test.each([
    ['inside', (functions) => marked(mapCodec(netstring(), functions), { marker, checksum: CRC_32 })],
    ['outside', (functions) => mapCodec(marked(netstring(), { marker, checksum: CRC_32 }), functions)],
    [
      'inside two markers',
      (functions) =>
        marked(marked(mapCodec(netstring(), functions), { marker: 'M' }), { marker, checksum: CRC_32 }),
    ],
  ])('%s are made once each, and never of a payload that fails its checksum', (_, create) => {
    const functions = { decode: vi.fn(String), encode: vi.fn((message) => message) };
    const codec = create(functions);
    const wire = Buffer.concat([codec.encode('one'), damage(codec.encode('bad')), codec.encodeAll(['two'])]);
    expect(functions.encode).toHaveBeenCalledTimes(3);
    for (const chunks of everySplit(wire)) {
      functions.decode.mockClear();
      expect(eventsOf(() => codec, chunks)).toEqual(['one', 'two']);
      expect(functions.decode).toHaveBeenCalledTimes(2);
    }
  });

  test.each([undefined, CRC_32])(
    'that are rejected inside are dropped, and each onSkip hears once',
    (checksum) => {
      const [bad, good] = ['{', '1'].map(marked(netstring(), { marker, checksum }).encode);
      for (const chunks of everySplit(Buffer.concat([bad, text('1:2,'), good]))) {
        const rejected = vi.fn();
        for (const options of [{}, { onSkip: rejected }]) {
          const create = (onSkip) => marked(json(netstring(), options), { marker, checksum, onSkip });
          expect(eventsOf(create, chunks, stretch)).toEqual([{ offset: 0, size: bad.length + 4 }, 1]);
        }
        expect(rejected).toHaveBeenCalledOnce();
      }
    },
  );

  test('that are rejected outside end the stream, unless they have an onSkip', () => {
    const carrier = marked(netstring(), { marker, checksum: CRC_32 });
    const wire = carrier.encodeAll(['{', '1']);
    expect(() => json(carrier).decodeAll(wire)).toThrow(/at offset 0/);
    expect(eventsOf((onSkip) => json(carrier, { onSkip }), [wire])).toEqual([
      { code: 'FRAME_MALFORMED', offset: 0 },
      1,
    ]);
  });
});

describe('an inner format', () => {
  const codecOf = (decode, options) =>
    marked(defineCodec({ name: 'own', decode, encode: (byte, writer) => writer.varint(byte) }, options), {
      marker,
      checksum: options?.checksum,
    });

  test('sees its frame start after the marker, in both directions', () => {
    function decode(cursor) {
      const atStart = [cursor.offset, cursor.consumed];
      cursor.byte();
      cursor.rewind();
      return [...atStart, cursor.byte(), cursor.consumed];
    }
    const offsets = defineCodec({
      name: 'offsets',
      decode,
      encode: (_, writer) => writer.byte(writer.offset),
    });
    for (const checksum of [undefined, CRC_32]) {
      const codec = marked(offsets, { marker, checksum });
      const second = checksum ? 9 : 5;
      expect(codec.decodeAll(codec.encodeAll([0, 0]))).toEqual([
        [2, 0, 2, 1],
        [second, 0, second, 1],
      ]);
    }
  });

  test('may discard, up to its limit', () => {
    const create = (onSkip) => marked(ndjson({ maxFrameSize: 3 }), { marker: '\x1e', onSkip });
    for (const chunks of everySplit(text('\x1e\n\n1\n\x1e\n\n\n\n\n2\n\x1e3\n'))) {
      expect(eventsOf(create, chunks)).toEqual([1, { code: 'FRAME_TOO_LARGE', offset: 5 }, 3]);
    }
  });

  test('may discard only so often, as one try cannot give way', () => {
    const create = (onSkip) => marked(slip(), { marker: '~', onSkip });
    const wireWith = (count) => Buffer.concat([text('~'), Buffer.alloc(count, 0xc0), hex('61 c0')]);
    expect(eventsOf(create, [wireWith(4096), wireWith(4097)])).toEqual([
      text('a'),
      { code: 'FRAME_MALFORMED', offset: 4099 },
    ]);
  });

  test('does not pass over what a false length covers, though it has an onSkip', () => {
    const codec = marked(binaryMessage({ lengthSize: 1, maxFrameSize: 3, onSkip() {} }), { marker });
    expect(codec.decodeAll(hex('aa55 04 aa55 01 61'))).toEqual([text('a')]);
  });

  test('resumes at its checkpoint', () => {
    const decode = vi.fn((cursor) => {
      while (cursor.consumed < 1000) {
        if (cursor.byte() === undefined) return undefined;
        cursor.state = (cursor.state ?? 0) + 1;
        cursor.checkpoint();
      }
      return cursor.state;
    });
    expect(eventsOf(() => codecOf(decode), [marker, ...chunksOf(Buffer.alloc(1000), 1)])).toEqual([1000]);
  });

  class Total {
    sum = 0;
  }
  const cyclic = () => {
    const state = { sum: 0 };
    return Object.assign(state, { self: [state] });
  };

  test.each([
    ['a number', (state = 0, value) => state + value, (state) => state, [1, 3, 7]],
    [
      'nested data',
      (state = { all: [] }, value) => state.all.push(value) && state,
      ({ all }) => all.join(''),
      ['1', '12', '124'],
    ],
    [
      'a cycle',
      (state = cyclic(), value) => Object.assign(state.self[0], { sum: state.sum + value }),
      ({ sum }) => sum,
      [1, 3, 7],
    ],
    [
      'an instance of a class, which starts again',
      (state = new Total(), value) => Object.assign(state, { sum: state.sum + value }),
      ({ sum }) => sum,
      [1, 3, 4],
    ],
  ])('keeps its state from frame to frame and not from a false marker: %s', (_, add, show, expected) => {
    function decode(cursor) {
      const value = cursor.varint();
      if (value === undefined) return undefined;
      cursor.state = add(cursor.state, value);
      return show(cursor.state);
    }
    const codec = codecOf(decode, { checksum: CRC_32 });
    const wire = Buffer.concat([codec.encodeAll([1, 2]), hex('aa55 09'), codec.encode(4)]);
    for (const chunks of everySplit(wire)) expect(eventsOf(() => codec, chunks)).toEqual(expected);
  });

  test('reads each frame once under a mapping, so that an instance of a class counts it once', () => {
    function decode(cursor) {
      cursor.state ??= new Total();
      cursor.state.sum += cursor.byte();
      return cursor.state.sum;
    }
    const own = defineCodec({ name: 'own', decode, encode: (byte, writer) => writer.byte(byte) });
    const codec = marked(mapCodec(own, { decode: String, encode: Number }), { marker, checksum: CRC_32 });
    expect(codec.decodeAll(codec.encodeAll(['1', '2', '4']))).toEqual(['1', '3', '7']);
  });

  test('cannot pass a body on in pieces', () => {
    const decode = (cursor) => Object.assign(cursor, { owed: 9 }).takeSome(9);
    expect(() => codecOf(decode).decodeAll(hex('aa55 01'))).toThrow(/in pieces/);
  });

  test('does not go on after a timeout to a frame that has no marker', () => {
    const inner = slip({ onSkip() {} });
    const codec = marked(inner, { marker });
    const decoder = codec.decoder();
    decoder.push(hex('aa55 c0 61'));
    expect([decoder.read(), decoder.timeOut()]).toEqual([undefined, undefined]);
    decoder.push(Buffer.concat([inner.encode('bare'), codec.encode('ok')]));
    expect(drain(decoder)).toEqual([text('ok')]);
  });
});
