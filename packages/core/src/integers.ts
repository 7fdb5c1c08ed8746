import varint from 'varint';
import type { Cursor } from './format.js';
import { pastSafeIntegers } from './sizes.js';

// Protobuf lets a writer pad a varint to ten bytes. A safe integer ends within the eighth.
const MAX_BYTES = 10;
const LAST_SAFE_INDEX = 7;

const scratch = new Uint8Array(MAX_BYTES);

/** For an integer of more than 32 bits, or one that lies across chunks. */
export function readWideUint(cursor: Cursor, size: number, littleEndian: boolean): number | undefined {
  if (!cursor.has(size)) return undefined;
  let value = 0;
  for (let index = 0; index < size; index++) {
    const byte = cursor.byte() as number;
    value = littleEndian ? value + byte * 256 ** index : value * 256 + byte;
  }
  if (value > Number.MAX_SAFE_INTEGER) throw pastSafeIntegers(cursor);
  return value;
}

/** Gathers the bytes first, because `varint.decode` needs them in one piece and throws if they are not all there. */
export function readVarint(cursor: Cursor): number | undefined {
  for (let index = 0; index < MAX_BYTES; index++) {
    const byte = cursor.byte();
    if (byte === undefined) return undefined;
    if (index >= LAST_SAFE_INDEX && (byte & 0x7f) > (index === LAST_SAFE_INDEX ? 0x0f : 0)) {
      throw pastSafeIntegers(cursor);
    }
    scratch[index] = index < LAST_SAFE_INDEX ? byte : byte & 0x7f;
    if (byte < 0x80) return varint.decode(scratch);
  }
  throw cursor.error('FRAME_MALFORMED', `found a varint that goes on, expected at most ${MAX_BYTES} bytes`);
}

export function measureVarint(value: number): number {
  return varint.encodingLength(value);
}

export function writeVarint(target: Uint8Array, value: number, position: number): void {
  varint.encode(value, target, position);
}
