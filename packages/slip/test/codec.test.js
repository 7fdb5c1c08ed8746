import { createDecodeStream, createEncodeStream } from '@frames/slip';
import { json, slip } from '@frames/slip/codec';
import { expect, test } from 'vitest';
import { decodeWith } from '../../../tooling/contract/adapters.js';
import { describeContract } from '../../../tooling/contract/contract.js';
import { everySplit, hex, text, thrownBy } from '../../../tooling/contract/helpers.js';
import { describeStuffing, eventsOf } from '../../../tooling/contract/serial.js';

describeContract({
  name: 'slip',
  codec: slip,
  createDecodeStream,
  createEncodeStream,
  delimiter: hex('c0'),
  opening: 1,
  hasEmptyFrame: false,
  malformed: [hex('61 db 62 c0'), hex('61 db c0'), hex('db db dc c0')],
});

describeStuffing(slip, { awkward: 0xc0, opening: 1 });

test.each([
  ['68 69', 'c0 68 69 c0'],
  ['01 c0 02 db', 'c0 01 db dc 02 db dd c0'],
  ['db dc', 'c0 db dd dc c0'],
  ['c0 c0 db 01 02 03 c0', 'c0 db dc db dc db dd 01 02 03 db dc c0'],
  ['dc dd 00', 'c0 dc dd 00 c0'],
])('%s is %s', (payload, wire) => {
  expect(slip().encode(hex(payload))).toEqual(hex(wire));
  expect(slip().decodeAll(hex(wire))).toEqual([hex(payload)]);
});

test('reads frames with or without the first END, and passes over empty ones', () => {
  for (const chunks of everySplit(hex('61 c0 62 c0 c0 c0 c0 63 c0 c0'))) {
    expect(decodeWith(slip().decoder(), chunks)).toEqual({ outputs: ['a', 'b', 'c'].map(text) });
  }
});

test('refuses to send an empty frame, which a reader would never see', () => {
  expect(() => slip().encode('')).toThrow(TypeError);
});

test('a bad escape costs its whole frame and no other', () => {
  const wire = hex('c0 61 db 62 63 c0 64 db c0 65 c0');
  expect(thrownBy(() => slip().decodeAll(wire)).message).toBe(
    'slip at offset 1: found 0x62 after the escape 0xdb, expected 0xdc or 0xdd',
  );
  for (const chunks of everySplit(wire)) {
    expect(eventsOf((onSkip) => slip({ onSkip }), chunks)).toEqual([
      { code: 'FRAME_MALFORMED', offset: 1 },
      { code: 'FRAME_MALFORMED', offset: 6 },
      text('e'),
    ]);
  }
});

test('the streams take a codec in place of options', async () => {
  const codec = json(slip());
  expect(await createEncodeStream(codec).end({ id: 1 }).pipe(createDecodeStream(codec)).toArray()).toEqual([
    { id: 1 },
  ]);
});
