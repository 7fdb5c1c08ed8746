// The manual's ready options, against the rules of each protocol. MLLP also meets python-hl7 in the interop tests.

import { binaryMessage, marked } from '@frames/binary-message/codec';
import { delimited } from '@frames/lines/codec';
import { describe, expect, test } from 'vitest';
import { everySplit, hex, text } from '../../../tooling/contract/helpers.js';
import { eventsOf } from '../../../tooling/contract/serial.js';
import { readyCodec } from '../../../tooling/contract/serial-manual.js';

// Each packet is [what comes ahead of the frame, the frame, what comes after it].
describe.each([
  // CFG-RATE, for five fixes a second.
  ['u-blox UBX', 'ubx', ['b562', '06 08 0600 c800 0100 0100', 'de6a']],
  // ACK-ACK, for CFG-MSG.
  ['u-blox UBX', 'ubx', ['b562', '05 01 0200 06 01', '0f38']],
  // The worked example of a checksum in Digi's manuals.
  ['XBee', 'xbee', ['7e 000a', '01 01 5001 00 48656c6c6f', 'b8']],
  // A checksum that is the same as the marker.
  ['XBee', 'xbee', ['7e 0002', '80 01', '7e']],
  ['MLLP', 'mllp', ['0b', '4d5348 0d 504944 0d', '1c0d']],
  ['STX/ETX', 'stxEtx', ['02', '31 32 34', '03 34']],
  // A BCC that is the same as STX, and one that is the same as ETX.
  ['STX/ETX', 'stxEtx', ['02', '30 31', '03 02']],
  ['STX/ETX', 'stxEtx', ['02', '30 30', '03 03']],
])('%s', (heading, name, parts) => {
  const codec = readyCodec(heading, name, { binaryMessage, delimited, marked });
  const [frame, wire] = [hex(parts[1]), hex(parts.join(''))];

  test(`writes ${parts.join(' ')}`, () => {
    expect(codec.encode(frame)).toEqual(wire);
  });

  test('reads it among text, in every split', () => {
    for (const chunks of everySplit(Buffer.concat([text('$GP\r\n'), wire, wire, text('\r\n'), wire]))) {
      expect(eventsOf(() => codec, chunks)).toEqual([frame, frame, frame]);
    }
  });
});
