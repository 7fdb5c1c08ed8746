import { frameError, type Payload, viewOf } from '@frames/core';
import { COLON, COMMA, format, ZERO } from '../format.js';
import { INCOMPLETE, lengthAt } from './length.js';
import { bytesOf } from './loose-bytes.js';

/**
 * The size of the netstring for a payload of `length` bytes. A negative length is passed through.
 * @example nsWriteLength(5); // 8
 */
export function nsWriteLength(length: number): number {
  return length < 0 ? length : digitsIn(length) + length + ':,'.length;
}

/**
 * The payload size that the netstring at `offset` declares, or −1 if its colon has not arrived.
 * @example nsPayloadLength('5:ab'); // 5
 */
export function nsPayloadLength(input: Payload, offset?: number | null, encoding?: BufferEncoding): number {
  return lengthAt(bytesOf(input, encoding), startOf(offset));
}

/**
 * The whole size of the netstring at `offset`, or −1 if its colon has not arrived.
 * @example nsLength('5:ab'); // 8
 */
export function nsLength(input: Payload, offset?: number | null, encoding?: BufferEncoding): number {
  return nsWriteLength(nsPayloadLength(input, offset, encoding));
}

/**
 * A view of the payload of the netstring at `offset`, or −1 if it is incomplete.
 * @example nsPayload('5:hello,'); // <Buffer 68 65 6c 6c 6f>
 */
export function nsPayload(input: Payload, offset?: number | null, encoding?: BufferEncoding): Buffer | -1 {
  const bytes = bytesOf(input, encoding);
  const start = startOf(offset);
  const length = lengthAt(bytes, start);
  const end = start + digitsIn(length) + 1 + length;
  if (length === INCOMPLETE || end >= bytes.length) return INCOMPLETE;
  if (bytes[end] === COMMA) return viewOf(bytes, end - length, end) as Buffer;
  throw noComma(bytes[end] as number, length, start);
}

/**
 * Returns `payload` as a netstring. With `target`, writes the netstring there and returns its size instead.
 * `start` and `end` select part of the payload, in bytes.
 * @example nsWrite('hello').toString(); // '5:hello,'
 */
export function nsWrite(
  payload: Payload,
  start?: number | null,
  end?: number,
  target?: null,
  targetOffset?: number | null,
  encoding?: BufferEncoding,
): Buffer;
export function nsWrite(
  payload: Payload,
  start: number | null | undefined,
  end: number | undefined,
  target: Uint8Array,
  targetOffset?: number | null,
  encoding?: BufferEncoding,
): number;
export function nsWrite(
  payload: Payload,
  start?: number | null,
  end?: number,
  target?: Uint8Array | null,
  targetOffset?: number | null,
  encoding?: BufferEncoding,
): Buffer | number {
  const bytes = rangeOf(bytesOf(payload, encoding), start || 0, end);
  const size = nsWriteLength(bytes.length);
  // As in the original, the result is not from Node's pool, so that its `buffer` holds nothing else.
  const output = target ?? Buffer.allocUnsafeSlow(size);
  const position = startOf(targetOffset);
  if (typeof output !== 'object') throw new TypeError("The 'buf' parameter must be a Buffer");
  if (position + size > output.length) throw new RangeError('Target buffer does not have enough space');

  // The payload goes first, as it may lie where the length is about to be written.
  const colon = position + size - bytes.length - 2;
  output.set(bytes, colon + 1);
  for (let index = colon - 1, rest = bytes.length; index >= position; index--, rest = Math.floor(rest / 10)) {
    output[index] = ZERO + (rest % 10);
  }
  output[colon] = COLON;
  output[position + size - 1] = COMMA;
  return target ? size : (output as Buffer);
}

function noComma(byte: number, length: number, offset: number): Error {
  const message = `found 0x${byte.toString(16).padStart(2, '0')} after a ${length}-byte payload, expected a comma`;
  return frameError('FRAME_MALFORMED', message, format.name, offset);
}

function digitsIn(length: number): number {
  if (length < 100) return length < 10 ? 1 : 2;
  if (length < 10_000) return length < 1000 ? 3 : 4;
  let digits = 5;
  for (let limit = 100_000; limit <= length && limit < Infinity; limit *= 10) digits++;
  return digits;
}

function rangeOf(bytes: Uint8Array, start: number, end: number = bytes.length): Uint8Array {
  if (start === 0 && end === bytes.length) return bytes;
  if (start < 0 || start > bytes.length) throw new RangeError('payStart is out of bounds');
  if (end < start || end > bytes.length) throw new RangeError('payEnd is out of bounds');
  return viewOf(bytes, Number(start), Number(end));
}

function startOf(offset: number | null | undefined): number {
  if (!offset) return 0;
  return typeof offset === 'number' && (offset | 0) === offset && offset > 0 ? offset : checkedStart(offset);
}

function checkedStart(offset: number): number {
  const start = Number(offset);
  if (start >= 0 && Number.isInteger(start)) return start;
  throw new RangeError(`the offset must be a whole number that is not negative, got ${offset}`);
}
