import { encode, multibuffer, pack, readPartial, unpack } from '@frames/multibuffer';
import fc from 'fast-check';
import original from 'original';
import { expect, test } from 'vitest';
import { hex, SEEDED, text, thrownBy } from '../../../tooling/contract/helpers.js';

test('packs, and unpacks to views', () => {
  const input = [text('Hi there'), text('BYE NOW!!!!!!!!!'), text('')];
  const packed = pack(input);
  expect(packed).toEqual(text('\x08Hi there\x10BYE NOW!!!!!!!!!\0'));
  const unpacked = unpack(packed);
  expect(unpacked).toEqual(input);
  packed[1] = 0x68;
  expect(unpacked[0]).toEqual(text('hi there'));
});

test('gives results that have memory of their own, as the original does', () => {
  for (const module of [original, { encode, pack }]) {
    expect(Buffer.from(module.pack([text('a')]).buffer)).toEqual(hex('0161'));
    expect(Buffer.from(module.encode(text('a')).buffer)).toEqual(hex('0161'));
  }
});

test('nests', () => {
  expect(unpack(unpack(pack([pack([text('a'), text('b')])]))[0])).toEqual([text('a'), text('b')]);
});

test('puts extra zero bytes ahead of each element', () => {
  expect(pack([text('a'), text('b')], 2)).toEqual(hex('0000 0161 0000 0162'));
  expect(encode(text('a'), 1)).toEqual(hex('00 0161'));
  expect(pack([Buffer.alloc(200, 1)], 2).subarray(0, 5)).toEqual(hex('0000 c801 01'));
  expect(() => pack([], -1)).toThrow(RangeError);
});

test.each(['056162', '80'])('unpack finds %s cut off', (wire) => {
  expect(thrownBy(() => unpack(hex(wire))).code).toBe('FRAME_TRUNCATED');
});

test('readPartial gives the first payload and the rest', () => {
  expect(readPartial(hex('0161'))).toEqual([text('a'), null]);
  expect(readPartial(hex('00 02'))).toEqual([text(''), hex('02')]);
});

test.each(['808080', '', '0261'])('readPartial gives the incomplete input %j back', (wire) => {
  const input = hex(wire);
  const [first, rest] = readPartial(input);
  expect(first).toBeNull();
  expect(rest).toBe(input);
});

test('takes a plain Uint8Array, and has no size limit', () => {
  expect(pack([Uint8Array.of(9)])).toEqual(hex('0109'));
  expect(unpack(Uint8Array.of(1, 9))).toEqual([hex('09')]);
  expect(unpack(encode(Buffer.alloc(2 ** 24 + 1)))[0]).toHaveLength(2 ** 24 + 1);
});

test('agrees with the original in both directions', () => {
  const payloads = fc.array(fc.uint8Array({ maxLength: 300, size: 'max' }).map(Buffer.from), {
    minLength: 1,
  });
  const property = fc.property(payloads, fc.nat(3), (sent, extra) => {
    const theirs = original.pack(sent);
    expect(original.unpack(pack(sent))).toEqual(sent);
    expect(unpack(theirs)).toEqual(sent);
    expect(readPartial(theirs)).toEqual(original.readPartial(theirs));
    expect(encode(sent[0], extra)).toEqual(original.encode(sent[0], extra));
    // The original corrupts a length of more than one byte when there is padding.
    const short = sent.filter((payload) => payload.length < 128);
    expect(pack(short, extra)).toEqual(original.pack(short, extra));
  });
  fc.assert(property, SEEDED);
});

test('reads any bytes as the codec does', () => {
  const codec = multibuffer({ maxFrameSize: Infinity });
  const outcome = (read) => {
    try {
      return read();
    } catch (error) {
      return `${error.code} ${error.missing} ${error.message}`;
    }
  };
  const wires = fc.array(fc.constantFrom(0, 0, 1, 2, 0x7f, 0x80, 0x80, 0x80, 0x81, 0xff), { maxLength: 14 });
  const property = fc.property(wires.map(Buffer.from), (wire) => {
    expect(outcome(() => unpack(wire))).toEqual(outcome(() => codec.decodeAll(wire)));
    const decoder = codec.decoder();
    decoder.push(wire);
    const expected = outcome(() => [decoder.read() ?? null, decoder.rest()]);
    const partial = outcome(() => readPartial(wire));
    expect(typeof partial === 'string' ? partial : [partial[0], partial[1] ?? hex('')]).toEqual(expected);
  });
  fc.assert(property, { ...SEEDED, numRuns: 3000 });
});

test.each([127, 128, 16_383, 16_384, 2 ** 21])('writes and reads %i bytes as the codec does', (size) => {
  const payload = Buffer.alloc(size, 'abc');
  expect(encode(payload)).toEqual(multibuffer().encode(payload));
  expect(unpack(pack([payload, payload]))).toEqual([payload, payload]);
});
