import { allocate, type Cursor, type Payload, toBytes, viewOf } from '@frames/core';
import type { Arg } from './packet.js';

// Jest's jsdom has Buffer and no TextDecoder, and a browser the reverse.
const utf8 = typeof TextDecoder === 'function' ? new TextDecoder('utf-8', { ignoreBOM: true }) : undefined;

/** Bytes that are not UTF-8 become U+FFFD. */
export function toText(bytes: Uint8Array): string {
  return utf8 ? utf8.decode(bytes) : viewOf(bytes).toString();
}

// A list of character codes for each short length, so that the usual argument needs no view and no TextDecoder.
const codesByLength = Array.from({ length: 65 }, (_, length) => new Array<number>(length).fill(0));

/** Reads an argument whose `length` bytes have arrived. */
export function readArg(cursor: Cursor, length: number): Arg {
  const codes = codesByLength[length];
  if (!codes) return toArg(cursor.take(length) as Uint8Array);
  let allBits = 0;
  for (let index = 0; index < length; index++) {
    const byte = cursor.byte() as number;
    codes[index] = byte;
    allBits |= byte;
  }
  if (allBits < 0x80) return String.fromCharCode.apply(null, codes);
  const bytes = allocate(length);
  bytes.set(codes);
  return toArg(bytes);
}

/** Text if the bytes are UTF-8, and otherwise the bytes themselves, so that nothing is lost. */
export function toArg(bytes: Uint8Array): Arg {
  const text = toText(bytes);
  if (!text.includes('\ufffd')) return text;
  // The sender may have meant that character.
  const again = toBytes(text);
  return again.length === bytes.length && again.every((byte, index) => byte === bytes[index]) ? text : bytes;
}

export function fromArg(value: Arg | number | null | undefined): Payload {
  if (typeof value === 'string') return value;
  return typeof value === 'number' ? String(value) : toBytes(value ?? '');
}

/** Whether a payload holds this ASCII character. */
export function holds(payload: Payload, character: string): boolean {
  return typeof payload === 'string'
    ? payload.includes(character)
    : payload.includes(character.charCodeAt(0));
}
