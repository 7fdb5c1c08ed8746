import { createHash } from 'node:crypto';
import { crc32 } from 'node:zlib';
import { binaryMessage } from '@frames/binary-message/codec';
import { defineCodec, FrameError, marked } from '@frames/core';
import { delimited } from '@frames/lines/codec';
import { sequencer } from '@frames/sequencer/codec';
import { describe, expect, test } from 'vitest';
import { filled } from '../../../tooling/contract/contract.js';
import { chunksOf, drain, everySplit, hex, text, thrownBy } from '../../../tooling/contract/helpers.js';
import { CRC_32, eventsOf } from '../../../tooling/contract/serial.js';

const SUM = { size: 1, compute: (bytes) => bytes.reduce((sum, byte) => sum + byte, 0) };
const packets = (onSkip, maxFrameSize) =>
  marked(binaryMessage({ lengthSize: 1, maxFrameSize }), { marker: hex('aa 55'), checksum: SUM, onSkip });
const [A, B] = ['a', 'b'].map(packets().encode);
const stretch = ({ code, offset, size }) => [code, offset, size];

describe('writing', () => {
  test('gives the marker, the frame, and the checksum of both', () => {
    expect(packets().encode('hi')).toEqual(hex('aa55 02 6869 d2'));
    const checksum = { size: 2, littleEndian: true, compute: (bytes) => 0x100 + bytes.length };
    expect(marked(delimited({ delimiter: ';' }), { marker: 'é', checksum }).encode('a')).toEqual(
      hex('c3a9 61 3b 0401'),
    );
  });

  test('has the right checksum for a payload that an encoder would leave uncopied', () => {
    const encoder = marked(binaryMessage({ lengthSize: 4 }), { marker: 'M', checksum: CRC_32 }).encoder();
    encoder.push(filled(70_000));
    const wire = Buffer.concat(drain(encoder));
    expect([wire.length, wire.readUInt32BE(70_005)]).toEqual([70_009, crc32(wire.subarray(0, -4))]);
  });

  test('is not changed by a later change to the marker', () => {
    const marker = hex('aa');
    const codec = marked(binaryMessage({ lengthSize: 1 }), { marker });
    marker[0] = 0;
    expect(codec.encode('')).toEqual(hex('aa 00'));
  });
});

describe('recovering', () => {
  test.each([
    ['noise', '00 01 02', 'FRAME_MALFORMED'],
    ['half a marker', 'aa', 'FRAME_MALFORMED'],
    ['a bare marker, whose length is too large', 'aa55', 'FRAME_TOO_LARGE'],
    ['a false marker that covers the next frame', 'aa55 04', 'FRAME_MALFORMED'],
    ['a false marker that reaches past the end', 'aa55 60', 'FRAME_TRUNCATED'],
    ['noise and several false markers', '07 aa55 ff 07 aa55 00 00 07', 'FRAME_TOO_LARGE'],
  ])('from %s loses no frame, and reports one stretch, in every split', (_, noise, code) => {
    for (const chunks of everySplit(Buffer.concat([A, hex(noise), B, A]))) {
      expect(eventsOf((onSkip) => packets(onSkip, 100), chunks, stretch)).toEqual([
        text('a'),
        [code, A.length, hex(noise).length],
        text('b'),
        text('a'),
      ]);
    }
  });

  test.each(['07', 'aa', 'aa55', 'aa55 01 61', '07 aa55 00 00'])(
    'reports %s at the end of the input',
    (noise) => {
      for (const chunks of everySplit(Buffer.concat([A, hex(noise)]))) {
        expect(eventsOf(packets, chunks, ({ offset, size }) => [offset, size])).toEqual([
          text('a'),
          [A.length, hex(noise).length],
        ]);
        expect(eventsOf(() => packets(), chunks)).toEqual([text('a')]);
      }
    },
  );

  test('finds a marker that overlaps a false one', () => {
    const codec = marked(binaryMessage({ lengthSize: 1 }), { marker: hex('aa aa'), checksum: SUM });
    expect(codec.decodeAll(Buffer.concat([hex('aa'), codec.encode('a')]))).toEqual([text('a')]);
  });

  test('says what was dropped and why, with the payload of a wrong checksum', () => {
    const [damaged, , noise] = eventsOf(packets, [hex('07 aa55 02 6869 00'), A, hex('07')], (error) => error);
    expect(damaged).toBeInstanceOf(FrameError);
    expect(damaged).toMatchObject({ format: 'binary-message', payload: text('hi'), cause: { offset: 3 } });
    expect(damaged.message).toBe(
      'binary-message at offset 0: dropped 7 bytes: found the checksum 0x0, expected 0xd2',
    );
    expect(Object.keys(damaged)).not.toContain('payload');
    expect(noise.message).toBe(
      'binary-message at offset 12: dropped 1 byte: found noise, expected the marker aa 55',
    );
  });

  test.each([1, 256, 257, 10_000])(
    'gives a copy of the first 256 of %d dropped bytes as the payload',
    (size) => {
      const noise = filled(size).map((byte) => byte & 0x7f);
      for (const chunkSize of [1, 100, Infinity]) {
        const wire = Buffer.concat([hex('aa55'), Buffer.of(0xff), noise, A]);
        const [{ payload }] = eventsOf(
          (onSkip) => packets(onSkip, 9),
          chunksOf(wire, chunkSize),
          (error) => error,
        );
        const expected = Buffer.from(wire.subarray(0, Math.min(3 + size, 256)));
        wire.fill(0);
        expect(payload).toEqual(expected);
      }
    },
  );

  test.each([4095, 4096, 4097, 8192, 100_000])(
    'holds little of %d bytes of noise, and reports them once',
    (size) => {
      const reports = [];
      const decoder = packets((error) => reports.push(stretch(error))).decoder();
      for (const chunk of chunksOf(Buffer.alloc(size), 1024)) {
        decoder.push(chunk);
        decoder.read();
        expect(decoder.buffered).toBeLessThanOrEqual(4096);
      }
      decoder.pushEnd();
      decoder.read();
      expect(reports).toEqual([['FRAME_MALFORMED', 0, size]]);
    },
  );

  test('leaves the stack traces of other errors as they were', () => {
    const before = Error.stackTraceLimit;
    const [report] = eventsOf(packets, [hex('aa55 00 00'), A], (error) => error);
    expect([Error.stackTraceLimit, report.size]).toEqual([before, 4]);
    const rethrowing = packets((error) => {
      throw error;
    });
    expect(thrownBy(() => rethrowing.decodeAll(hex('aa55 00 00'))).stack).toContain('    at ');
  });

  test('does not take a fault of the program for noise', () => {
    const broken = defineCodec({ name: 'broken', decode: (cursor) => cursor.take(-1), encode() {} });
    expect(() => marked(broken, { marker: 'M' }).decodeAll(text('Mx'))).toThrow(RangeError);
  });
});

describe('a frame that is late', () => {
  function decoderWith(...chunks) {
    const reports = [];
    const decoder = packets((error) => reports.push(error)).decoder();
    for (const chunk of chunks) decoder.push(chunk);
    expect(decoder.read()).toBeUndefined();
    return { decoder, reports };
  }

  test('is given up, and the frames that it held back are delivered', () => {
    const { decoder, reports } = decoderWith(hex('aa55f0'), A, B.subarray(0, 3));
    expect([decoder.timeOut(), decoder.read()]).toEqual([text('a'), undefined]);
    expect(reports.map(stretch)).toEqual([['FRAME_TRUNCATED', 0, 3]]);
    expect(reports[0].message).toContain('frameTimeout');
    decoder.push(B.subarray(3));
    expect(decoder.read()).toEqual(text('b'));
  });

  test('does not take with it half a marker that has just come', () => {
    const { decoder } = decoderWith(hex('aa55f0'), A.subarray(0, 1));
    decoder.timeOut();
    decoder.push(A.subarray(1));
    expect(decoder.read()).toEqual(text('a'));
  });

  test.each(['07 07', 'aa', 'aa55', 'aa55 01 61'])('such as %s is reported on a quiet line', (noise) => {
    const { decoder, reports } = decoderWith(hex(noise));
    while (decoder.buffered > 0) decoder.timeOut();
    expect(reports).toMatchObject([{ offset: 0, size: hex(noise).length }]);
  });
});

test('goes on after raw bytes were taken from under a frame that was half read', () => {
  for (const size of [3, 4]) {
    const decoder = packets().decoder();
    decoder.push(A.subarray(0, size));
    expect([decoder.read(), decoder.readRaw(size, size)]).toEqual([undefined, A.subarray(0, size)]);
    decoder.push(B);
    expect(decoder.read()).toEqual(text('b'));
  }
});

test('still reports dropped bytes after raw bytes were taken from under a frame', () => {
  const sizes = [];
  const decoder = packets(({ size }) => sizes.push(size)).decoder();
  decoder.push(Buffer.concat([hex('07 07'), A.subarray(0, 4)]));
  decoder.read();
  decoder.readRaw(4, 4);
  decoder.push(B);
  expect([decoder.read(), sizes]).toEqual([text('b'), [2]]);
});

describe('a stream of nothing but markers', () => {
  const BUDGET = 2 ** 25;

  test.each([
    ['a delimiter', delimited({ delimiter: '\x03' }), text('\x03????')],
    ['a length', binaryMessage({ lengthSize: 2 }), text('')],
  ])('with %s has no more bytes checked than the bound, and the frames after it arrive', (_, inner, tail) => {
    for (const chunkSize of [1, 1000, Infinity]) {
      let checked = 0;
      function compute(bytes) {
        checked += bytes.length;
        return crc32(bytes);
      }
      const codec = marked(inner, { marker: '~', checksum: { size: 4, compute } });
      const wire = Buffer.concat([Buffer.alloc(100_000, '~'), tail, codec.encodeAll(['one', 'two'])]);
      expect(eventsOf(() => codec, chunksOf(wire, chunkSize))).toEqual([text('one'), text('two')]);
      expect(checked).toBeGreaterThan(BUDGET / 2);
      expect(checked).toBeLessThan(BUDGET + 257 * wire.length);
    }
  });

  test.each([2 ** 24, 50_000])('is searched no more than the bound, with a limit of %d', (maxFrameSize) => {
    let read = 0;
    function decode(cursor) {
      for (let byte = cursor.byte(); byte !== undefined; byte = cursor.byte()) {
        read++;
        cursor.checkSize(cursor.consumed);
      }
    }
    const inner = defineCodec({ name: 'endless', decode, encode() {} }, { maxFrameSize });
    const events = eventsOf(
      (onSkip) => marked(inner, { marker: '~', onSkip }),
      [Buffer.alloc(60_000, '~')],
      stretch,
    );
    expect(events).toEqual([[expect.any(String), 0, 60_000]]);
    // Once more for the try that the end of the input wakes.
    expect(read).toBeLessThan(BUDGET + 258 * 60_000);
  });

  test('does not limit a large frame that no false marker has covered', () => {
    const codec = marked(binaryMessage({ lengthSize: 4, maxFrameSize: 2 * BUDGET }), { marker: '~' });
    const wire = Buffer.concat([
      Buffer.alloc(1000, '~'),
      Buffer.alloc(4, 0xff),
      codec.encode(Buffer.alloc(BUDGET + 9)),
    ]);
    expect(codec.decodeAll(wire).map(({ length }) => length)).toEqual([BUDGET + 9]);
  });
});

describe('false markers with huge lengths, which the default maxFrameSize lets through', () => {
  const checksum = { size: 4, compute: (bytes) => crc32(bytes) };

  test.each([2, 3, 50])('hide no good frame, if there are %d of them', (count) => {
    const codec = marked(binaryMessage({ lengthSize: 4 }), { marker: hex('aa55'), checksum });
    const frames = Array(4500).fill(codec.encode(Buffer.alloc(4000, 'a')));
    const wire = Buffer.concat([...Array(count).fill(hex('aa55 00fffff0')), ...frames]);
    expect(codec.decodeAll(wire)).toHaveLength(4500);
  });

  test('hide no good frame, if a damaged payload is full of them', () => {
    const codec = marked(binaryMessage({ lengthSize: 3 }), { marker: '~', checksum });
    const payload = createHash('shake256', { outputLength: 65_536 }).update('1').digest();
    const wire = codec.encodeAll(Array(300).fill(payload));
    wire[100] ^= 1;
    expect(codec.decodeAll(wire)).toHaveLength(299);
  });
});

test.each([
  [undefined, TypeError],
  [{}, /bad marker/],
  [{ marker: 0xaa }, /bad marker/],
  [{ marker: '' }, RangeError],
  [{ marker: 'M', onSkip: true }, TypeError],
  [{ marker: 'M', reservedMarker: 1 }, TypeError],
  [{ marker: 'M', checksum: { size: 0, compute: () => 0 } }, RangeError],
])('refuses the options %o', (options, error) => {
  expect(() => marked(binaryMessage({ lengthSize: 1 }), options)).toThrow(error);
});

test('refuses a codec that is not for a byte stream', () => {
  expect(thrownBy(() => marked(sequencer(), { marker: 'M' })).message).toContain('byte format');
});
