// A format for a noisy line. Whatever is not a whole frame with the right checksum is dropped.
//
//   aa 55  02  68 69  62 03
//   marker size payload CRC-16/CCITT of the payload

import { defineCodec, toBytes } from '@frames/core';

const MARKER = Uint8Array.of(0xaa, 0x55);
const WINDOW = 256;

function crc16(bytes) {
  let crc = 0xffff;
  for (const byte of bytes) {
    crc ^= byte << 8;
    for (let bit = 0; bit < 8; bit++) crc = ((crc << 1) ^ (crc & 0x8000 ? 0x1021 : 0)) & 0xffff;
  }
  return crc;
}

function drop(cursor, size) {
  cursor.rewind();
  cursor.skip(size);
  return cursor.discard();
}

function decode(cursor) {
  const noise = cursor.find(MARKER, WINDOW) ?? cursor.findEnd();
  if (noise === undefined) return undefined;
  // The window's last byte may be the first of a marker.
  if (noise !== 0) return drop(cursor, noise < 0 ? WINDOW - 1 : noise);

  cursor.skip(MARKER.length);
  const size = cursor.byte();
  if (size === undefined || !cursor.has(size + 2)) {
    // A false marker near the end must not hide the good frames behind it.
    return cursor.findEnd() === undefined ? undefined : drop(cursor, 1);
  }
  const payload = cursor.take(size);
  return cursor.uint(2) === crc16(payload) ? payload : drop(cursor, 1);
}

function encode(payload, writer) {
  const bytes = toBytes(payload);
  writer.bytes(MARKER);
  writer.byte(bytes.length);
  writer.bytes(bytes);
  writer.uint(crc16(bytes), 2);
}

export const serial = defineCodec({ name: 'serial', decode, encode });
