// The manual's options for STX/ETX, against the rules of that framing.

import { delimited, marked } from '@frames/lines/codec';
import { describe, expect, test } from 'vitest';
import { everySplit, hex, text } from '../../../tooling/contract/helpers.js';
import { eventsOf } from '../../../tooling/contract/serial.js';
import { readyCodec } from '../../../tooling/contract/serial-manual.js';

const codec = readyCodec('STX/ETX', 'stxEtx', { delimited, marked });

describe.each([
  ['31 32 34', '34'],
  // A BCC that is the same as STX, and one that is the same as ETX.
  ['30 31', '02'],
  ['30 30', '03'],
])('the text %s', (payload, bcc) => {
  const [frame, wire] = [hex(payload), hex(`02 ${payload} 03 ${bcc}`)];

  test(`is written with the BCC ${bcc}`, () => {
    expect(codec.encode(frame)).toEqual(wire);
  });

  test('is read among text and a frame that is cut off, in every split', () => {
    for (const chunks of everySplit(Buffer.concat([text('$GP\r\n'), wire, wire, hex('02 31'), wire]))) {
      expect(eventsOf(() => codec, chunks)).toEqual([frame, frame, frame]);
    }
  });
});
