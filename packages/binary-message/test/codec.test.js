import { createDecodeStream, createEncodeStream } from '@frames/binary-message';
import { binaryMessage } from '@frames/binary-message/codec';
import { expect, test } from 'vitest';
import { decodeWith } from '../../../tooling/contract/adapters.js';
import { describeContract } from '../../../tooling/contract/contract.js';
import { everySplit, hex, thrownBy } from '../../../tooling/contract/helpers.js';

const layout = { lengthSize: 4, lengthOffset: 1, lengthAdjustment: -4 };

describeContract({
  name: 'binary-message',
  codec: (options) => binaryMessage({ ...layout, ...options }),
  createDecodeStream: (options) => createDecodeStream({ ...layout, ...options }),
  createEncodeStream: (options) => createEncodeStream({ ...layout, ...options }),
  malformed: [hex('00 00000003')],
});

test.each([
  [{ lengthSize: 1 }, '6869', '02 6869'],
  [{ lengthSize: 2 }, '6869', '0002 6869'],
  [{ lengthSize: 3 }, '6869', '000002 6869'],
  [{ lengthSize: 4 }, '', '00000000'],
  [{ lengthSize: 8 }, '6869', '0000000000000002 6869'],
  [{ lengthSize: 3, littleEndian: true }, '07'.repeat(258), `020100 ${'07'.repeat(258)}`],
  [{ lengthSize: 8, littleEndian: true }, '6869', '0200000000000000 6869'],
  [{ lengthSize: 2, lengthOffset: 2 }, '6869', '0000 0002 6869'],
  [{ lengthSize: 2, lengthAdjustment: -2 }, '6869', '0004 6869'],
  [{ lengthSize: 2, lengthAdjustment: 1 }, '6869', '0001 6869'],
  [{ lengthSize: 8, lengthAdjustment: -(2 ** 32) }, '6869', '0000000100000002 6869'],
  [{ lengthSize: 2, lengthOffset: 1, keepHeader: true }, 'ca 0002 6869', 'ca 0002 6869'],
])('has exact bytes for %o', (options, frame, wire) => {
  const codec = binaryMessage(options);
  expect(codec.encode(hex(frame))).toEqual(hex(wire));
  for (const chunks of everySplit(hex(wire + wire))) {
    expect(decodeWith(codec.decoder(), chunks)).toEqual({ outputs: [hex(frame), hex(frame)] });
  }
});

test('with keepHeader, fills in the length of a copy, and limits only the payload', () => {
  const codec = binaryMessage({ lengthSize: 2, lengthOffset: 1, keepHeader: true, maxFrameSize: 2 });
  const message = hex('ca ffff 6869');
  expect(codec.decodeAll(codec.encode(message))).toEqual([hex('ca 0002 6869')]);
  expect(message).toEqual(hex('ca ffff 6869'));
  expect(codec.encode('T..hi')).toEqual(hex('54 0002 6869'));
  expect(() => codec.encode(hex('ca00'))).toThrow(RangeError);
});

test.each([1, 2, 3])('never writes a length that %i bytes cannot hold', (lengthSize) => {
  const codec = binaryMessage({ lengthSize });
  const max = 256 ** lengthSize - 1;
  expect(codec.encode(Buffer.alloc(max)).readUIntBE(0, lengthSize)).toBe(max);
  expect(thrownBy(() => codec.encode(Buffer.alloc(max + 1))).code).toBe('FRAME_TOO_LARGE');
});

test('never writes a negative length', () => {
  expect(() => binaryMessage({ lengthSize: 1, lengthAdjustment: 3 }).encode('hi')).toThrow(RangeError);
});

test.each([
  ['001fffffffffffff', 'FRAME_TRUNCATED'],
  ['0020000000000000', 'FRAME_TOO_LARGE'],
  ['0020000000000001', 'FRAME_TOO_LARGE'],
  ['ffffffffffffffff', 'FRAME_TOO_LARGE'],
])('does not round the 64-bit length %s', (length, code) => {
  const codec = binaryMessage({ lengthSize: 8, lengthAdjustment: -8, maxFrameSize: Infinity });
  expect(thrownBy(() => codec.decodeAll(hex(length))).code).toBe(code);
});

test.each([
  [undefined, TypeError],
  [{ lengthSize: 5 }, RangeError],
  [{ lengthSize: 0 }, RangeError],
  [{ lengthSize: 2, lengthOffset: -1 }, RangeError],
  [{ lengthSize: 2, lengthAdjustment: 0.5 }, RangeError],
  [{ lengthSize: 2, littleEndian: 'false' }, TypeError],
])('refuses the options %o', (options, type) => {
  expect(() => binaryMessage(options)).toThrow(type);
});
