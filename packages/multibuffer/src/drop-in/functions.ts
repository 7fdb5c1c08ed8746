// These read and write bytes in hand directly, as a decoder for each call is slower than the original.
// The codec deals with whatever is unusual: a cut, or a length of more than four bytes.

import { checkInteger, isBytes, type Payload } from '@frames/core';
import { multibuffer } from '../codec.js';
import { allocate, asBuffers, bytesOf, viewOf } from './buffers.js';

// These work on bytes that are already in memory, so a limit would protect nothing.
const codec = multibuffer({ maxFrameSize: Infinity });
const UNUSUAL = -1;
/** With more payloads than this, creating a decoder pays off. */
const MANY = 16;

/**
 * Prefixes a payload with its length. `extra` puts that many zero bytes in front, for you to overwrite.
 * @example encode(Buffer.from('hi')); // <Buffer 02 68 69>
 */
export function encode(payload: Payload, extra?: number | null): Buffer {
  const bytes = bytesOf(payload);
  const padding = paddingOf(extra);
  const packed = allocate(padding + sizeOf(bytes));
  write(bytes, padding, packed, 0);
  return packed as Buffer;
}

/**
 * Packs many payloads into one Buffer. `extra` puts that many zero bytes in front of each.
 * @example pack([Buffer.from('a'), Buffer.from('b')]); // <Buffer 01 61 01 62>
 */
export function pack(payloads: readonly Payload[], extra?: number | null): Buffer {
  const list = listOf(payloads);
  const padding = paddingOf(extra);
  let size = 0;
  for (const bytes of list) size += padding + sizeOf(bytes);
  const packed = allocate(size);
  let position = 0;
  for (const bytes of list) position = write(bytes, padding, packed, position);
  return packed as Buffer;
}

/**
 * Returns views of all the payloads in `packed`. Throws if the last one is cut off.
 * @example unpack(Buffer.from('01610162', 'hex')); // [<Buffer 61>, <Buffer 62>]
 */
export function unpack(packed: Uint8Array): Buffer[] {
  const bytes = bytesOf(packed);
  const payloads: Uint8Array[] = [];
  for (let position = 0; position < bytes.length; ) {
    const start = payloadStart(bytes, position);
    const end = start + lengthBetween(bytes, position, start);
    if (start === UNUSUAL || end > bytes.length || (payloads.length === MANY && packed === bytes)) {
      return asBuffers(codec.decodeAll(bytes));
    }
    payloads.push(partOf(packed, bytes, start, end));
    position = end;
  }
  return payloads as Buffer[];
}

/**
 * Returns the first payload, and the bytes after it or `null` if there are none.
 * If the first payload is incomplete, returns `[null, packed]`.
 * @example readPartial(Buffer.from('016102', 'hex')); // [<Buffer 61>, <Buffer 02>]
 */
export function readPartial<Bytes extends Uint8Array>(
  packed: Bytes,
): [first: Buffer, rest: Buffer | null] | [first: null, rest: Bytes] {
  const bytes = bytesOf(packed);
  let start = payloadStart(bytes, 0);
  let end = start + lengthBetween(bytes, 0, start);
  if (start === UNUSUAL) {
    const decoder = codec.decoder();
    decoder.push(bytes);
    const first = decoder.read();
    if (!first) return [null, packed];
    end = decoder.offset;
    start = end - first.length;
  }
  if (end > bytes.length) return [null, packed];
  const rest = end < bytes.length ? partOf(packed, bytes, end, bytes.length) : null;
  return [partOf(packed, bytes, start, end), rest];
}

/** Where the payload starts, behind the length at `position`. A length that is cut off puts it past the end. */
function payloadStart(bytes: Uint8Array, position: number): number {
  for (let index = position; index < position + 4; index++) {
    if (index === bytes.length || (bytes[index] as number) < 0x80) return index + 1;
  }
  return UNUSUAL;
}

function lengthBetween(bytes: Uint8Array, position: number, start: number): number {
  let length = 0;
  for (let index = Math.min(start, bytes.length) - 1; index >= position; index--) {
    length = (length << 7) | ((bytes[index] as number) & 0x7f);
  }
  return length;
}

/** As in the original, the parts of an array are arrays. */
function partOf(input: Uint8Array, bytes: Uint8Array, start: number, end: number): Buffer {
  return (
    input !== bytes && Array.isArray(input) ? input.slice(start, end) : viewOf(bytes, start, end)
  ) as Buffer;
}

function listOf(payloads: readonly Payload[]): readonly Uint8Array[] {
  if (Array.isArray(payloads) && payloads.every(isBytes)) return payloads;
  // Both are iterable, and neither is what the caller meant.
  const isPayload = typeof payloads === 'string' || isBytes(payloads);
  if (isPayload || !(Symbol.iterator in Object(payloads) || payloads?.length >= 0)) {
    throw new TypeError('pack takes a list of payloads');
  }
  return Array.from(payloads, bytesOf);
}

function paddingOf(extra: number | null | undefined): number {
  return extra ? checkInteger('extra', Number(extra), 0, 2 ** 32 - 1) : 0;
}

function sizeOf({ length }: Uint8Array): number {
  let size = length + 1;
  for (let limit = 0x80; limit <= length; limit *= 0x80) size++;
  return size;
}

/** Returns the position after the payload. */
function write(bytes: Uint8Array, padding: number, target: Uint8Array, position: number): number {
  let index = position;
  while (index < position + padding) target[index++] = 0;
  let rest = bytes.length;
  for (; rest >= 0x80; rest = Math.floor(rest / 0x80)) target[index++] = (rest & 0x7f) | 0x80;
  target[index++] = rest;
  target.set(bytes, index);
  return index + bytes.length;
}
