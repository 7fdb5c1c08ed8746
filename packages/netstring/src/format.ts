// The layout is drawn in codec.ts.

import type { Cursor, Format, FrameError, Payload, Writer } from '@frames/core';

export const ZERO = 0x30;
export const NINE = 0x39;
export const COLON = 0x3a;
export const COMMA = 0x2c;

export const format: Format<Uint8Array, Payload> = {
  name: 'netstring',

  decode: readNetstring,

  encode(payload: Payload, writer: Writer): void {
    const length = writer.sizeOf(payload);
    writer.checkSize(length);
    writeDecimal(length, writer);
    writer.byte(COLON);
    writer.bytes(payload);
    writer.byte(COMMA);
  },
};

function readNetstring(cursor: Cursor): Uint8Array | undefined {
  const length = readLength(cursor);
  if (length === undefined || !cursor.has(length + 1)) return undefined;
  const payload = cursor.take(length);
  const last = cursor.byte() as number;
  if (last !== COMMA) throw noComma(cursor, last, length);
  return payload;
}

/** Reads the length and its colon. */
function readLength(cursor: Cursor): number | undefined {
  for (let length = 0, index = 0; ; index++) {
    const byte = cursor.byte();
    if (byte === undefined) return undefined;
    if (byte === COLON && index > 0) return length;
    if (byte < ZERO || byte > NINE || (length === 0 && index > 0)) throw badLength(cursor, byte, index);
    length = length * 10 + (byte - ZERO);
    cursor.checkSize(length);
  }
}

function writeDecimal(value: number, writer: Writer): void {
  if (value >= 10) writeDecimal(Math.floor(value / 10), writer);
  writer.byte(ZERO + (value % 10));
}

function badLength(cursor: Cursor, byte: number, index: number): FrameError {
  const found = byte >= ZERO && byte <= NINE ? 'a leading zero' : describe(byte);
  const expected = index === 0 ? 'a digit' : "a decimal length and ':'";
  return cursor.error('FRAME_MALFORMED', `found ${found}, expected ${expected}`);
}

function noComma(cursor: Cursor, byte: number, length: number): FrameError {
  return cursor.error(
    'FRAME_MALFORMED',
    `found ${describe(byte)} after a ${length}-byte payload, expected a comma`,
  );
}

function describe(byte: number): string {
  const isPrintable = byte > 0x20 && byte < 0x7f;
  return isPrintable ? `'${String.fromCharCode(byte)}'` : `0x${byte.toString(16).padStart(2, '0')}`;
}
