//   11  03 00 6b 00 03  76 87 ······
//   │   └──────┬─────┘  └─┬─┘ └ silence, for as long as the connection's frameGap
//   │          │          └ the CRC-16 of all that is ahead of it, little-endian
//   │          └ the PDU: a function code and its data
//   └ the unit id
//
// This is Modbus RTU. A frame is the unit id and the PDU.

import {
  type Bytes,
  type Codec,
  type CodecOptions,
  type Cursor,
  defineCodec,
  maxFrameSizeOf,
  type Payload,
  toBytes,
  viewOf,
  type Writer,
  withPayload,
} from '@frames/core';
import crc16modbus from 'crc/calculators/crc16modbus';
import { takeUntilGap } from './until-gap.js';

// A unit id and a function code.
const MIN_SIZE = 2;
const CRC_SIZE = 2;

function decode(cursor: Cursor): Bytes | undefined {
  const bytes = takeUntilGap(cursor, CRC_SIZE);
  if (!bytes) return undefined;
  const size = bytes.length - CRC_SIZE;
  if (size < MIN_SIZE) {
    const message = `found only ${bytes.length} of a frame's bytes, expected a unit id, a function code and a CRC`;
    throw withPayload(cursor.error('FRAME_TRUNCATED', message, 0), bytes);
  }
  const frame = viewOf(bytes, 0, size);
  const found = (bytes[size] as number) | ((bytes[size + 1] as number) << 8);
  const expected = crc16modbus(frame);
  if (found === expected) return frame;
  const message = `found the checksum 0x${found.toString(16)}, expected 0x${expected.toString(16)}`;
  throw withPayload(cursor.error('FRAME_MALFORMED', message, 0), bytes);
}

function encode(frame: Payload, writer: Writer): void {
  const bytes = toBytes(frame);
  if (bytes.length < MIN_SIZE) throw new TypeError('a modbus-rtu frame needs a unit id and a function code');
  writer.checkSize(bytes.length);
  writer.bytes(bytes);
  writer.uint(crc16modbus(bytes), CRC_SIZE, true);
}

/**
 * Creates a codec for Modbus RTU, for a connection that has a `frameGap`. A frame is the unit id and the PDU, of up to
 * 254 bytes together. Give it `onSkip`, so that a damaged frame does not end the connection.
 * @example const line = framed(port, modbusRtu({ onSkip: console.warn }), { frameGap: 20 });
 */
export function modbusRtu(options?: CodecOptions): Codec<Bytes, Payload> {
  const maxFrameSize = maxFrameSizeOf(options, 254);
  return defineCodec({ name: 'modbus-rtu', decode, encode }, { ...options, maxFrameSize });
}
