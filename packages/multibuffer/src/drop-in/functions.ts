// These read and write bytes in hand directly. A decoder for each call would be slower than the original, and would
// make a bundle of them five times as large. A property test holds them to the codec, errors included.

import { checkInteger, type FrameErrorCode, frameError, isBytes, type Payload, viewOf } from '@frames/core';
import { allocate, bytesOf } from './buffers.js';

// Protobuf lets a writer pad a varint to ten bytes.
const MAX_VARINT_SIZE = 10;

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
  // The getters of a Uint8Array are slow, so they are read once.
  const memory = { buffer: bytes.buffer, byteOffset: bytes.byteOffset, length: bytes.length };
  const isArray = packed !== bytes && Array.isArray(packed);
  for (let position = 0; position < bytes.length; ) {
    const start = payloadStart(bytes, position);
    const length = lengthBetween(bytes, position, start);
    const end = start + length;
    if (end > bytes.length)
      throw truncated(
        bytes.length - position,
        start > bytes.length ? 1 : length - (bytes.length - start),
        position,
      );
    payloads.push(isArray ? packed.slice(start, end) : viewOf(memory, start, end));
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
  const start = payloadStart(bytes, 0);
  const end = start + lengthBetween(bytes, 0, start);
  if (end > bytes.length) return [null, packed];
  const rest = end < bytes.length ? partOf(packed, bytes, end, bytes.length) : null;
  return [partOf(packed, bytes, start, end), rest];
}

/** Where the payload starts, behind the length at `position`. A length that is cut off puts it past the end. */
function payloadStart(bytes: Uint8Array, position: number): number {
  for (let index = position; index < position + MAX_VARINT_SIZE; index++) {
    if (index === bytes.length || (bytes[index] as number) < 0x80) return index + 1;
  }
  // A length that is too large is found first.
  lengthBetween(bytes, position, position + MAX_VARINT_SIZE);
  const message = `found a varint that goes on, expected at most ${MAX_VARINT_SIZE} bytes`;
  throw errorAt(position, 'FRAME_MALFORMED', message);
}

function lengthBetween(bytes: Uint8Array, position: number, start: number): number {
  let length = 0;
  for (let index = Math.min(start, bytes.length) - 1; index >= position; index--) {
    length = length * 0x80 + ((bytes[index] as number) & 0x7f);
  }
  if (length <= Number.MAX_SAFE_INTEGER) return length;
  throw errorAt(position, 'FRAME_TOO_LARGE', 'found a number of 2^53 or more, expected at most 2^53 - 1');
}

function truncated(received: number, missing: number, offset: number): Error {
  const message = `the input ends after byte ${received} of a frame, expected at least ${missing} more`;
  return Object.assign(errorAt(offset, 'FRAME_TRUNCATED', message), { missing });
}

function errorAt(offset: number, code: FrameErrorCode, message: string): Error {
  return frameError(code, message, 'multibuffer', offset);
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
