import { createDecodeStream, createEncodeStream } from '@frames/compact-mix';
import { compactMix } from '@frames/compact-mix/codec';
import { expect, test } from 'vitest';
import { describeContract } from '../../../tooling/contract/contract.js';
import { hex, thrownBy } from '../../../tooling/contract/helpers.js';

describeContract({
  name: 'compact-mix',
  codec: (options) => compactMix({ channels: 3, ...options }),
  createDecodeStream: (options) => createDecodeStream({ channels: 3, ...options }),
  createEncodeStream: (options) => createEncodeStream({ channels: 3, ...options }),
  frame: (data) => ({ channel: 2, data }),
  payloadOf: (row) => row.data,
  hasEmptyFrame: false,
  malformed: ['01', '0761'].map(hex),
});

test.each([
  [1, 0, 3, '03'],
  [2, 0, 3, '06'],
  [2, 1, 3, '07'],
  [3, 2, 3, '0e'],
  [4, 3, 40, 'a301'],
  [5, 4, 3, '1c'],
  [9, 8, 300, 'c825'],
  [2 ** 16, 5, 2 ** 15, '8580808008'],
  [2 ** 31, 2 ** 31 - 1, 3, 'ffffffff1f'],
])('with %i channels, channel %i and %i bytes have the header %s', (channels, channel, size, header) => {
  const row = { channel, data: Buffer.alloc(size, 7) };
  const wire = Buffer.concat([hex(header), row.data]);
  expect(compactMix({ channels }).encode(row)).toEqual(wire);
  expect(compactMix({ channels }).decodeAll(wire)).toEqual([row]);
});

test('refuses a header that would pass 2^53', () => {
  const row = { channel: 0, data: Buffer.alloc(2 ** 22) };
  expect(thrownBy(() => compactMix({ channels: 2 ** 31 }).encode(row)).code).toBe('FRAME_TOO_LARGE');
});

test("refuses a caller's mistakes", () => {
  expect(() => compactMix()).toThrow(/channels must be a number/);
  expect(() => compactMix({ channels: 0 })).toThrow(RangeError);
  expect(() => compactMix({ channels: 3 }).encode({ channel: 3, data: 'a' })).toThrow(RangeError);
  expect(() => compactMix({ channels: 3 }).encode({ channel: 0, data: '' })).toThrow(RangeError);
});
