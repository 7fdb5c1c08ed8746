//   d3  00 02  3e d0  a4 e0 00
//   │   └─┬─┘  └─┬─┘  └───┬──┘
//   │     │      │        └ the CRC-24Q of all that is ahead of it
//   │     │      └ the payload, whose first 12 bits are the message's number
//   │     └ 6 bits of zero, and the payload's length in 10 bits
//   └ the marker
//
// This is the transport layer of RTCM 3, which carries corrections for GNSS receivers.

import {
  type Bytes,
  type Codec,
  type Cursor,
  defineCodec,
  marked,
  type PayloadLike,
  type Writer,
} from '@frames/core';
import crc24 from 'crc/calculators/crc24';
import { type DeviceOptions, limitsOf } from './options.js';

const MAX_LENGTH = 1023;

function decode(cursor: Cursor): Bytes | undefined {
  const length = cursor.uint(2);
  if (length === undefined) return undefined;
  if (length > MAX_LENGTH) {
    throw cursor.error(
      'FRAME_MALFORMED',
      'found a reserved bit set ahead of the length, expected 6 bits of zero',
    );
  }
  cursor.checkSize(length);
  return cursor.take(length);
}

function encode(payload: PayloadLike, writer: Writer): void {
  const length = writer.sizeOf(payload);
  if (length > MAX_LENGTH) {
    throw writer.error(
      'FRAME_TOO_LARGE',
      `found ${length}, expected at most ${MAX_LENGTH} in a 10-bit field`,
    );
  }
  writer.checkSize(length);
  writer.uint(length, 2);
  writer.bytes(payload);
}

/**
 * Creates a codec for RTCM 3 messages. A frame is the payload, of up to 1,023 bytes.
 * @example rtcm3().encode(new Uint8Array(0)); // d3 00 00 47 ea 4b
 */
export function rtcm3(options?: DeviceOptions): Codec<Bytes, PayloadLike> {
  const limits = limitsOf(options, MAX_LENGTH);
  return marked(defineCodec({ name: 'rtcm3', decode, encode }, limits), {
    marker: Uint8Array.of(0xd3),
    // CRC-24Q has the polynomial of OpenPGP's CRC-24, and starts at 0.
    checksum: { size: 3, compute: (bytes) => crc24(bytes, 0) },
    onSkip: options?.onSkip,
  });
}
