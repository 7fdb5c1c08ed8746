import { createDecodeStream, createEncodeStream } from '@frames/netstring';
import { netstring } from '@frames/netstring/codec';
import { expect, test } from 'vitest';
import { describeContract } from '../../../tooling/contract/contract.js';
import { text, thrownBy } from '../../../tooling/contract/helpers.js';

describeContract({
  name: 'netstring',
  codec: netstring,
  createDecodeStream,
  createEncodeStream,
  malformed: ['1:aX', ':', '01:a,', '00:,', '1x', '-1:', '\n'].map(text),
});

test.each([
  ['', '0:,'],
  ['hello', '5:hello,'],
  ['café', '5:café,'],
  ['1:a,', '4:1:a,,'],
  ['0123456789', '10:0123456789,'],
  ['x'.repeat(1009), `1009:${'x'.repeat(1009)},`],
])('has exact bytes for payload %#', (payload, wire) => {
  expect(netstring().encode(payload)).toEqual(text(wire));
  expect(netstring().decodeAll(text(wire))).toEqual([text(payload)]);
});

test.each([
  [undefined, 8],
  [Infinity, 16],
])('refuses a run of digits as soon as it passes the limit %s', (maxFrameSize, digits) => {
  const decoder = netstring({ maxFrameSize }).decoder();
  decoder.push(text('9'.repeat(digits - 1)));
  expect(decoder.read()).toBeUndefined();
  decoder.push(text('9'));
  expect(thrownBy(() => decoder.read()).code).toBe('FRAME_TOO_LARGE');
});

test.each([
  ['1:a,2:bcX', "netstring at offset 4: found 'X' after a 2-byte payload, expected a comma"],
  ['1:a,\n', 'netstring at offset 4: found 0x0a, expected a digit'],
  ['07', "netstring at offset 0: found a leading zero, expected a decimal length and ':'"],
  ['5:ab', 'netstring at offset 0: the input ends after byte 4 of a frame, expected at least 4 more'],
])('says what is wrong with %j', (wire, message) => {
  expect(thrownBy(() => netstring().decodeAll(text(wire))).message).toBe(message);
});
