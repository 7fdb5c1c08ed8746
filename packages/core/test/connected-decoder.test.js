// What a connection asks of a decoder beyond frames, and what a format can say of a frame that is incomplete.

import { createDecoder, defineCodec } from '@frames/core';
import { netstring } from '@frames/netstring/codec';
import { describe, expect, test } from 'vitest';
import { drain, everySplit, hex, text, thrownBy } from '../../../tooling/contract/helpers.js';

describe('readRaw', () => {
  test('takes bytes between frames, which count in later offsets', () => {
    const decoder = netstring().decoder();
    decoder.push(text('1:a,ra'));
    expect([String(decoder.read()), decoder.readRaw(3, 3)]).toEqual(['a', undefined]);
    decoder.push(text('w, more1:b,!'));
    expect([decoder.readRaw(3, 3), decoder.readRaw(1, 6), decoder.read()].map(String)).toEqual([
      'raw',
      ', more',
      'b',
    ]);
    expect(thrownBy(() => decoder.read())).toMatchObject({ code: 'FRAME_MALFORMED', offset: 17 });
    expect(thrownBy(() => decoder.readRaw(1, 1))).toMatchObject({ offset: 17 });
  });

  test('starts behind a frame that is being skipped', () => {
    const decoder = netstring({ maxFrameSize: 2, onSkip() {} }).decoder();
    decoder.push(text('4:ab'));
    expect([decoder.read(), decoder.readRaw(1, 9)]).toEqual([undefined, undefined]);
    decoder.push(text('cd,raw'));
    expect(String(decoder.readRaw(1, 9))).toBe('raw');
  });

  test('forgets a frame that was half read', () => {
    function decode(cursor) {
      cursor.state ??= cursor.byte();
      cursor.checkpoint();
      const frame = cursor.take(cursor.state);
      if (frame) cursor.state = undefined;
      return frame;
    }
    const decoder = createDecoder({ name: 'resuming', decode });
    decoder.push(hex('09 01 07'));
    expect([decoder.read(), decoder.readRaw(1, 1), decoder.read()]).toEqual([
      undefined,
      hex('09'),
      hex('07'),
    ]);
  });
});

describe('timeOut', () => {
  test('fails a format that cannot find its next frame', () => {
    const decoder = netstring().decoder();
    decoder.push(text('1:a,5:he'));
    drain(decoder);
    const error = thrownBy(() => decoder.timeOut());
    expect(error).toMatchObject({
      code: 'FRAME_TRUNCATED',
      offset: 4,
      message: expect.stringMatching(/frameTimeout/),
    });
    expect(thrownBy(() => decoder.read())).toBe(error);
  });

  test('lets a format go on that drops what it gives up', () => {
    const decode = (cursor) => cursor.take(3) ?? (cursor.skip(cursor.findTimeout() ?? 0) && cursor.discard());
    const decoder = createDecoder({ name: 'triples', decode });
    decoder.push(text('xx'));
    expect([decoder.read(), decoder.timeOut()]).toEqual([undefined, undefined]);
    decoder.push(text('a'));
    expect(decoder.read()).toBeUndefined();
    decoder.push(text('bc'));
    expect(String(decoder.read())).toBe('abc');
  });
});

describe('a body that is passed on in pieces', () => {
  function decode(cursor) {
    if (cursor.owed === 0) {
      cursor.owed = cursor.byte();
      return cursor.discard();
    }
    const piece = cursor.takeSome(cursor.owed);
    cursor.owed -= piece.length;
    return piece;
  }
  const codec = defineCodec({ name: 'pieces', decode, encode() {} });

  test('is FRAME_TRUNCATED if it is cut off, after its pieces', async () => {
    for (const chunks of everySplit(hex('05 61 62'))) {
      const pieces = [];
      async function read() {
        for await (const piece of codec.frames(chunks)) pieces.push(piece);
      }
      await expect(read()).rejects.toMatchObject({ code: 'FRAME_TRUNCATED', missing: 3 });
      expect(pieces.join('')).toBe('ab');
    }
  });

  test('ends cleanly if it is whole, or handed over', () => {
    expect(codec.decodeAll(hex('02 61 62')).map(String)).toEqual(['ab']);
    const decoder = codec.decoder();
    decoder.push(hex('05'));
    drain(decoder);
    decoder.rest();
    expect(() => decoder.end()).not.toThrow();
  });
});

test('a frame that is cut off says how many bytes it lacks', () => {
  expect(thrownBy(() => netstring().decodeAll(text('5:he')))).toMatchObject({ missing: 4 });
});

test.each([undefined, -1])('checkSize(%s) passes, in both directions', (size) => {
  const decode = (cursor) => cursor.checkSize(size) ?? cursor.byte();
  const codec = defineCodec({
    name: 'loose',
    decode,
    encode: (byte, writer) => writer.checkSize(size) ?? writer.byte(byte),
  });
  expect(codec.decodeAll(codec.encode(7))).toEqual([7]);
});
