import { type Cursor, createDecoder, createEncoder, type Payload, toBytes, viewOf } from '@frames/core';
import { type BadLength, format, readLength, readNetstring } from '../format.js';
import { originalWords } from './original-errors.js';

const NO_LIMIT = { maxFrameSize: Infinity };
const INCOMPLETE = -1;
const { encode } = createEncoder(format, NO_LIMIT);

/**
 * The size of the netstring for a payload of `length` bytes. A negative length is passed through.
 * @example nsWriteLength(5); // 8
 */
export function nsWriteLength(length: number): number {
  if (length < 0) return length;
  return String(Math.floor(length)).length + length + ':,'.length;
}

/**
 * The payload size that the netstring at `offset` declares, or −1 if its colon has not arrived.
 * @example nsPayloadLength('5:ab'); // 5
 */
export function nsPayloadLength(input: Payload, offset?: number | null, encoding?: BufferEncoding): number {
  return readAt(bytesOf(input, encoding), offset || 0, readLength);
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
  return readAt(bytesOf(input, encoding), offset || 0, readNetstring) as Buffer | -1;
}

/**
 * Makes a netstring of the bytes of `payload` from `start` up to `end`. Returns it, or writes it into `target`
 * and returns its size.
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
  const isWhole = !start && end === undefined && !encoding;
  const netstring = encode(
    isWhole ? payload : rangeOf(bytesOf(payload, encoding), start || 0, end),
  ) as Buffer;
  const output = target ?? netstring;
  if (typeof output !== 'object') throw new TypeError("The 'buf' parameter must be a Buffer");
  if ((targetOffset || 0) + netstring.length > output.length) {
    throw new RangeError('Target buffer does not have enough space');
  }
  if (output === netstring) return netstring;
  output.set(netstring, targetOffset || 0);
  return netstring.length;
}

function rangeOf(bytes: Uint8Array, start: number, end: number = bytes.length): Uint8Array {
  if (start < 0 || start > bytes.length) throw new RangeError('payStart is out of bounds');
  if (end < start || end > bytes.length) throw new RangeError('payEnd is out of bounds');
  return viewOf(bytes, start, end);
}

function bytesOf(input: Payload, encoding: BufferEncoding | undefined): Uint8Array {
  return typeof input === 'string' ? Buffer.from(input, encoding || 'utf8') : toBytes(input);
}

function readAt<Result>(
  bytes: Uint8Array,
  offset: number,
  read: (cursor: Cursor, badLength: BadLength) => Result | undefined,
): Result | -1 {
  if (offset < 0) throw new RangeError(`the offset must not be negative, got ${offset}`);
  if (offset >= bytes.length) return INCOMPLETE;
  const decode = (cursor: Cursor): Result | undefined => read(cursor, originalWords(offset));
  const decoder = createDecoder({ name: format.name, decode }, NO_LIMIT);
  decoder.push(offset === 0 ? bytes : viewOf(bytes, offset));
  return decoder.read() ?? INCOMPLETE;
}
