// What the tests of SLIP, COBS and `marked` share.

import { crc32 } from 'node:zlib';
import { FrameError } from '@frames/core';
import { describe, expect, test } from 'vitest';
import { decodeWith } from './adapters.js';
import { decodeChunks } from './chunks.js';
import { filled } from './contract.js';
import { chunksOf, drain, everySplit, text, thrownBy } from './helpers.js';

export const CRC_32 = { size: 4, compute: (bytes) => crc32(bytes) };

/** Decodes with the codec that `create` makes for an `onSkip`. Gives the frames and the reports in their order. */
export function eventsOf(create, chunks, describe = ({ code, offset }) => ({ code, offset })) {
  const events = [];
  const decoder = create((error) => events.push(describe(error))).decoder();
  decodeChunks(decoder, chunks, (frame) => events.push(frame));
  return events;
}

/** `awkward` is a byte that the format must stuff, and `opening` is as in the contract. */
export function describeStuffing(create, { awkward, opening }) {
  const payloads = [Buffer.alloc(600, awkward), Buffer.alloc(600, 1), filled(600)];

  describe('maxFrameSize', () => {
    test.each([undefined, CRC_32])('counts the payload, unstuffed and without its checksum', (checksum) => {
      for (const payload of payloads) {
        const wire = create({ checksum }).encodeAll([payload, 'a']);
        const limitedTo = (maxFrameSize) => (onSkip) => create({ checksum, maxFrameSize, onSkip });
        for (const chunks of [[wire], chunksOf(wire, 1)]) {
          expect(eventsOf(limitedTo(600), chunks)).toEqual([payload, text('a')]);
          for (const limit of [599, 400, 1]) {
            expect(eventsOf(limitedTo(limit), chunks)).toEqual([
              { code: 'FRAME_TOO_LARGE', offset: opening },
              text('a'),
            ]);
          }
        }
      }
    });

    test('lets a frame with no end be skipped in flat memory, up to the end of the input', () => {
      const codes = [];
      const decoder = create({ maxFrameSize: 100, onSkip: ({ code }) => codes.push(code) }).decoder();
      for (let count = 0; count < 100; count++) {
        decoder.push(Buffer.alloc(1000, 1));
        expect(decoder.read()).toBeUndefined();
        expect(decoder.buffered).toBeLessThan(4096);
      }
      decoder.end();
      expect(codes).toEqual(['FRAME_TOO_LARGE']);
    });
  });

  describe('a checksum', () => {
    test.each([
      [1, false, '04'],
      [2, false, '0304'],
      [3, true, '040302'],
      [4, false, 'f1020304'],
      [4, true, '040302f1'],
    ])('of %d bytes, with littleEndian %s, follows the payload', (size, littleEndian, sum) => {
      const codec = create({ checksum: { size, littleEndian, compute: () => 0xf1020304 | 0 } });
      expect(create().decodeAll(codec.encode('a'))[0].toString('hex')).toBe(`61${sum}`);
      expect(codec.decodeAll(codec.encodeAll(['a', '']))).toEqual([text('a'), text('')]);
    });

    test('is stuffed with the payload', () => {
      const codec = create({ checksum: { size: 1, compute: () => awkward } });
      expect(codec.encode('a')).toEqual(create().encode(Buffer.of(0x61, awkward)));
    });

    test('that is wrong is FRAME_MALFORMED, with the payload', () => {
      const error = thrownBy(() =>
        create({ checksum: CRC_32 }).decodeAll(create().encode('hi\x01\x02\x03\x04')),
      );
      expect(error).toBeInstanceOf(FrameError);
      expect(error).toMatchObject({ code: 'FRAME_MALFORMED', payload: text('hi') });
      expect(error.message).toContain('found the checksum 0x1020304, expected 0xd8932aac');
      expect(Object.keys(error)).not.toContain('payload');
    });

    test('that is wrong or cut short is passed over with onSkip, in every split', () => {
      const [wrong, short] = ['hi1234', 'hi'].map(create().encode);
      const wire = Buffer.concat([wrong, short, create({ checksum: CRC_32 }).encode('ok')]);
      for (const chunks of everySplit(wire)) {
        expect(eventsOf((onSkip) => create({ checksum: CRC_32, onSkip }), chunks)).toEqual([
          { code: 'FRAME_MALFORMED', offset: opening },
          { code: 'FRAME_MALFORMED', offset: wrong.length + opening },
          text('ok'),
        ]);
      }
    });

    test.each([
      [null, TypeError],
      [{ size: 2 }, TypeError],
      [{ compute: () => 0 }, TypeError],
      [{ size: 5, compute: () => 0 }, RangeError],
      [{ size: 1, littleEndian: 1, compute: () => 0 }, TypeError],
    ])('%o is refused', (checksum, type) => {
      expect(() => create({ checksum })).toThrow(type);
    });

    test.each([undefined, 0.5, '1f'])('that gives %o is a TypeError, and is never skipped', (sum) => {
      const codec = create({ checksum: { size: 1, compute: () => sum }, onSkip() {} });
      expect(() => codec.encode('a')).toThrow(/must return a whole number/);
      expect(() => codec.decodeAll(create().encode('ab'))).toThrow(TypeError);
    });
  });

  describe('a frame that is late', () => {
    const partial = create().encode('late frame').subarray(0, -3);

    test.each([100, 2])(
      'is reported once, and the next frame is read, with a limit of %d',
      (maxFrameSize) => {
        const errors = [];
        const decoder = create({ maxFrameSize, onSkip: (error) => errors.push(error) }).decoder();
        for (const byte of chunksOf(partial, 1)) decoder.push(byte);
        expect([decoder.read(), decoder.timeOut(), decoder.buffered]).toEqual([undefined, undefined, 0]);
        expect(decodeWith(decoder, [create().encode('ok')])).toEqual({ outputs: [text('ok')] });
        const [code, option] =
          maxFrameSize > 2 ? ['FRAME_TRUNCATED', /frameTimeout/] : ['FRAME_TOO_LARGE', /maxFrameSize/];
        expect(errors).toMatchObject([{ code, offset: opening, message: expect.stringMatching(option) }]);
      },
    );

    test('ends the stream if there is no onSkip', () => {
      const decoder = create().decoder();
      decoder.push(partial);
      drain(decoder);
      expect(() => decoder.timeOut()).toThrow(/frameTimeout/);
    });
  });

  test('large frames that wait in an encoder do not share their memory', () => {
    const frames = [30_000, 70_000, 70_001].map(filled);
    const encoder = create().encoder();
    for (const frame of frames) encoder.push(frame);
    expect(
      Buffer.concat(create().decodeAll(Buffer.concat(drain(encoder)))).equals(Buffer.concat(frames)),
    ).toBe(true);
  });
}
