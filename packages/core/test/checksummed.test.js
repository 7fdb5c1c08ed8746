import { checksummed, json, marked } from '@frames/core';
import { lines } from '@frames/lines/codec';
import { multibuffer } from '@frames/multibuffer/codec';
import { expect, test, vi } from 'vitest';
import { everySplit, hex, text, thrownBy } from '../../../tooling/contract/helpers.js';
import { CRC_32, eventsOf } from '../../../tooling/contract/serial.js';

const records = (onSkip) => checksummed(multibuffer(), { checksum: CRC_32, onSkip });

test('ends the payload with its checksum, inside the frame', () => {
  expect(records().encodeAll(['hi', ''])).toEqual(hex('06 6869 d8932aac  04 00000000'));
  const checksum = { size: 2, littleEndian: true, compute: (bytes) => 0x100 + bytes.length };
  expect(checksummed(multibuffer(), { checksum }).encode('a')).toEqual(hex('03 61 0101'));
});

test('a wrong checksum is FRAME_MALFORMED, with what the inner codec gave', () => {
  const error = thrownBy(() => records().decodeAll(hex('04 00000000 06 6869 01020304')));
  expect(error).toMatchObject({ code: 'FRAME_MALFORMED', offset: 5, payload: hex('6869 01020304') });
  expect(error.message).toContain('found the checksum 0x1020304, expected 0xd8932aac');
});

test('onSkip passes over a checksum that is wrong or cut short, in every split', () => {
  for (const chunks of everySplit(hex('06 6869 01020304  01 00  06 6869 d8932aac  04 00000000'))) {
    expect(eventsOf(records, chunks)).toEqual([
      { code: 'FRAME_MALFORMED', offset: 0 },
      { code: 'FRAME_MALFORMED', offset: 7 },
      text('hi'),
      text(''),
    ]);
  }
});

test('carries JSON, and goes behind a marker', () => {
  const codec = marked(json(records()), { marker: '~' });
  const wire = codec.encodeAll([1, 2]);
  expect(codec.decodeAll(wire.with(2, 0x33))).toEqual([2]);
});

test("takes the program's mistakes for TypeErrors, and never skips them", () => {
  const onSkip = vi.fn();
  const broken = checksummed(multibuffer(), { checksum: { size: 1, compute: () => undefined }, onSkip });
  expect(() => broken.decodeAll(hex('01 00'))).toThrow(/must return a whole number/);
  expect(() => checksummed(lines(), { checksum: CRC_32, onSkip }).decodeAll(text('a\n'))).toThrow(
    /frames are bytes/,
  );
  for (const options of [undefined, {}])
    expect(() => checksummed(multibuffer(), options)).toThrow(/needs a checksum/);
  expect(onSkip).not.toHaveBeenCalled();
});
