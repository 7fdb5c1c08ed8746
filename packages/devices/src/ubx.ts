//   b5 62  05  01  02 00  06 01  0f 38          ACK-ACK, for the message 06 01
//   └─┬─┘  │   │   └─┬─┘  └─┬─┘  └─┬─┘
//     │    │   │     │      │      └ the checksum of all from the class to the payload
//     │    │   │     │      └ the payload
//     │    │   │     └ its length, little-endian
//     │    │   └ the message's id
//     │    └ its class
//     └ the marker
//
// This is UBX, the binary protocol of u-blox GNSS receivers.

import {
  type Bytes,
  type Checksum,
  type Codec,
  type Cursor,
  checkInteger,
  defineCodec,
  marked,
  type PayloadLike,
  type Writer,
} from '@frames/core';
import { type DeviceOptions, limitsOf } from './options.js';

export interface UbxMessage {
  messageClass: number;
  messageId: number;
  payload: Bytes;
}

export interface UbxInput {
  messageClass: number;
  messageId: number;
  /** Leave it out to poll for a message. */
  payload?: PayloadLike | undefined;
}

/**
 * UBX's 8-bit Fletcher checksum, for `marked` with a marker of two bytes, which it leaves out.
 * @example marked(ownFormat, { marker: Uint8Array.of(0xb5, 0x62), checksum: ubxChecksum });
 */
export const ubxChecksum: Checksum = {
  size: 2,
  compute(bytes) {
    let sum = 0;
    let sumOfSums = 0;
    for (let index = 2; index < bytes.length; index++) {
      sum = (sum + (bytes[index] as number)) & 0xff;
      sumOfSums = (sumOfSums + sum) & 0xff;
    }
    return (sum << 8) | sumOfSums;
  },
};

function decode(cursor: Cursor): UbxMessage | undefined {
  const type = cursor.uint(2);
  if (type === undefined) return undefined;
  const length = cursor.uint(2, true);
  if (length === undefined) return undefined;
  cursor.checkSize(length);
  const payload = cursor.take(length);
  return payload && { messageClass: type >> 8, messageId: type & 0xff, payload };
}

function encode(message: UbxInput, writer: Writer): void {
  writer.byte(checkInteger('messageClass', message?.messageClass, 0, 0xff));
  writer.byte(checkInteger('messageId', message.messageId, 0, 0xff));
  const { payload = '' } = message;
  const length = writer.sizeOf(payload);
  writer.checkSize(length);
  writer.uint(length, 2, true);
  writer.bytes(payload);
}

/**
 * Creates a codec for u-blox UBX messages. `maxFrameSize` counts the payload, and is 8,192 by default.
 * @example ubx().encode({ messageClass: 0x0a, messageId: 0x04 }); // b5 62 0a 04 00 00 0e 34
 */
export function ubx(options?: DeviceOptions): Codec<UbxMessage, UbxInput> {
  const messages = defineCodec({ name: 'ubx', decode, encode }, limitsOf(options, 8192));
  return marked(messages, {
    marker: Uint8Array.of(0xb5, 0x62),
    checksum: ubxChecksum,
    onSkip: options?.onSkip,
  });
}
