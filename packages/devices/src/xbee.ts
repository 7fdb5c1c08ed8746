//   7e  00 04  08 01 4e 49  5f          the AT command NI
//   │   └─┬─┘  └────┬────┘  └ the checksum: ff less the sum of the frame
//   │     │         └ the frame: its type, and then its data
//   │     └ the frame's length
//   └ the marker
//
// This is API mode 1 of Digi's XBee radios. In mode 2, each 7e, 7d, 11 and 13 behind the marker is written as 7d and
// then that byte XOR 20. The length and the checksum are those of the unescaped frame.

import {
  allocate,
  type Bytes,
  type Checksum,
  type Codec,
  type Cursor,
  checkFlag,
  defineCodec,
  marked,
  type PayloadLike,
  toBytes,
  type Writer,
  withPayload,
} from '@frames/core';
import { type DeviceOptions, limitsOf } from './options.js';

export interface XbeeOptions extends DeviceOptions {
  /** Whether the radio is in API mode 2 (`AP=2`), which escapes some bytes. Default false, for mode 1. */
  escaped?: boolean | undefined;
}

const MARKER = 0x7e;
const ESCAPE = 0x7d;
const XON = 0x11;
const XOFF = 0x13;

/**
 * XBee's checksum, for `marked`. It leaves out a marker of one byte and a length of two.
 * @example marked(binaryMessage({ lengthSize: 2 }), { marker: '~', checksum: xbeeChecksum });
 */
export const xbeeChecksum: Checksum = { size: 1, compute: (bytes) => checksumFrom(3, bytes) };

function checksumFrom(start: number, bytes: Uint8Array): number {
  let sum = 0;
  for (let index = start; index < bytes.length; index++) sum += bytes[index] as number;
  return 0xff - (sum & 0xff);
}

function decode(cursor: Cursor): Bytes | undefined {
  const length = cursor.uint(2);
  return length === undefined ? undefined : cursor.take(checkLength(length, cursor));
}

function decodeEscaped(cursor: Cursor): Bytes | undefined {
  const header = takeUnescaped(cursor, 2);
  if (!header) return undefined;
  const frame = takeUnescaped(
    cursor,
    checkLength((header[0] as number) * 256 + (header[1] as number), cursor),
  );
  const found = frame && takeUnescaped(cursor, 1)?.[0];
  if (!frame || found === undefined) return undefined;
  const expected = checksumFrom(0, frame);
  if (found === expected) return frame;
  const message = `found the checksum 0x${found.toString(16)}, expected 0x${expected.toString(16)}`;
  throw withPayload(cursor.error('FRAME_MALFORMED', message), frame);
}

function checkLength(length: number, cursor: Cursor): number {
  if (length === 0) throw cursor.error('FRAME_MALFORMED', 'found a length of 0, expected a frame type');
  cursor.checkSize(length);
  return length;
}

/** The next `size` bytes, as they were before they were escaped. */
function takeUnescaped(cursor: Cursor, size: number): Bytes | undefined {
  let piece = cursor.take(size);
  if (!piece?.includes(ESCAPE)) return piece;
  const bytes = allocate(size);
  for (let filled = 0, isEscaped = false; piece; piece = cursor.take(size - filled)) {
    for (const byte of piece) {
      if (isEscaped || byte !== ESCAPE) bytes[filled++] = isEscaped ? byte ^ 0x20 : byte;
      isEscaped = !isEscaped && byte === ESCAPE;
    }
    if (filled === size) return bytes;
  }
  return undefined;
}

function encode(frame: PayloadLike, writer: Writer): void {
  writer.uint(lengthOf(frame, writer), 2);
  writer.bytes(frame);
}

function encodeEscaped(frame: PayloadLike, writer: Writer): void {
  const bytes = toBytes(frame);
  const length = lengthOf(bytes, writer);
  writeEscaped(length >> 8, writer);
  writeEscaped(length & 0xff, writer);
  for (const byte of bytes) writeEscaped(byte, writer);
  writeEscaped(checksumFrom(0, bytes), writer);
}

function lengthOf(frame: PayloadLike, writer: Writer): number {
  const length = writer.sizeOf(frame);
  if (length === 0) throw new TypeError('xbee cannot carry an empty frame: its first byte is the frame type');
  writer.checkSize(length);
  return length;
}

function writeEscaped(byte: number, writer: Writer): void {
  const isEscaped = byte === MARKER || byte === ESCAPE || byte === XON || byte === XOFF;
  if (isEscaped) writer.byte(ESCAPE);
  writer.byte(isEscaped ? byte ^ 0x20 : byte);
}

/**
 * Creates a codec for XBee API frames. A frame is the frame type and its data. `maxFrameSize` is 2,048 by default.
 * @example xbee().encode(Uint8Array.of(0x08, 0x01, 0x4e, 0x49)); // 7e 00 04 08 01 4e 49 5f
 */
export function xbee(options?: XbeeOptions): Codec<Bytes, PayloadLike> {
  const limits = limitsOf(options, 2048);
  const common = { marker: Uint8Array.of(MARKER), onSkip: options?.onSkip };
  if (!checkFlag('escaped', options?.escaped)) {
    return marked(defineCodec({ name: 'xbee', decode, encode }, limits), {
      ...common,
      checksum: xbeeChecksum,
    });
  }
  const format = { name: 'xbee', decode: decodeEscaped, encode: encodeEscaped };
  return marked(defineCodec(format, limits), { ...common, reservedMarker: true });
}
