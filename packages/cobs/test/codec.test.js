import { createDecodeStream, createEncodeStream } from '@frames/cobs';
import { cobs, json } from '@frames/cobs/codec';
import { expect, test } from 'vitest';
import { decodeWith } from '../../../tooling/contract/adapters.js';
import { describeContract } from '../../../tooling/contract/contract.js';
import { everySplit, hex, text, thrownBy } from '../../../tooling/contract/helpers.js';
import { describeStuffing, eventsOf } from '../../../tooling/contract/serial.js';

describeContract({
  name: 'cobs',
  codec: cobs,
  createDecodeStream,
  createEncodeStream,
  delimiter: hex('00'),
  malformed: [hex('05 11 22 00'), hex('02 11 02 00')],
});

describeStuffing(cobs, { awkward: 0, opening: 0 });

const run = (size) => '07'.repeat(size);

test.each([
  ['nothing', '', '01 00'],
  ['a zero', '00', '01 01 00'],
  ['a zero inside', '11 22 00 33', '03 11 22 02 33 00'],
  ['zeros at both ends', '00 11 00 00', '01 02 11 01 01 00'],
  ['253 bytes and a zero', `${run(253)} 00`, `fe ${run(253)} 01 00`],
  ['254 bytes', run(254), `ff ${run(254)} 00`],
  ['254 bytes and a zero', `${run(254)} 00`, `ff ${run(254)} 01 01 00`],
  ['255 bytes', run(255), `ff ${run(254)} 02 07 00`],
  ['508 bytes', run(508), `ff ${run(254)} ff ${run(254)} 00`],
])('has the exact bytes for %s', (_, payload, wire) => {
  expect(cobs().encode(hex(payload))).toEqual(hex(wire));
  expect(cobs().decodeAll(hex(wire))).toEqual([hex(payload)]);
});

test('reads the empty block that some encoders put after a full one, even at the limit', () => {
  expect(cobs({ maxFrameSize: 254 }).decodeAll(hex(`ff ${run(254)} 01 00`))).toEqual([hex(run(254))]);
});

test('passes over a bare zero', () => {
  for (const chunks of everySplit(hex('00 02 61 00 00 00 01 00 00'))) {
    expect(decodeWith(cobs().decoder(), chunks)).toEqual({ outputs: [text('a'), text('')] });
  }
});

test('a short block costs its frame and no other', () => {
  const wire = hex('05 11 22 00 02 61 00');
  expect(thrownBy(() => cobs().decodeAll(wire)).message).toBe(
    'cobs at offset 0: found a last block of 2 bytes, expected 4',
  );
  for (const chunks of everySplit(wire)) {
    expect(eventsOf((onSkip) => cobs({ onSkip }), chunks)).toEqual([
      { code: 'FRAME_MALFORMED', offset: 0 },
      text('a'),
    ]);
  }
});

test('the streams take a codec in place of options', async () => {
  const codec = json(cobs());
  expect(await createEncodeStream(codec).end({ id: 1 }).pipe(createDecodeStream(codec)).toArray()).toEqual([
    { id: 1 },
  ]);
});
