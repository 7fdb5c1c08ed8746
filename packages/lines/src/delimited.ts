import { type Bytes, type Cursor, type Format, type PayloadLike, toBytes, type Writer } from '@frames/core';
import { tooLong } from './too-long.js';
import { checkWellFormed } from './unicode.js';

export function delimitedFormat(option: PayloadLike | undefined): Format<Bytes, PayloadLike> {
  const delimiter = checkDelimiter(option);
  const sought = delimiter.length === 1 ? (delimiter[0] as number) : delimiter;

  function decode(cursor: Cursor): Bytes | undefined {
    const size = cursor.find(sought, cursor.maxFrameSize + delimiter.length);
    if (size === undefined) return undefined;
    if (size < 0) throw tooLong(cursor, 'frame', delimiter);
    const payload = cursor.take(size);
    cursor.skip(delimiter.length);
    return payload;
  }

  function encode(payload: PayloadLike, writer: Writer): void {
    const bytes = exactBytes(payload);
    writer.checkSize(bytes.length);
    const end = findEarlyEnd(bytes, delimiter);
    if (end >= 0) {
      throw new TypeError(
        `the payload would be cut short, as a reader would find the delimiter at byte ${end}`,
      );
    }
    writer.bytes(bytes);
    writer.bytes(delimiter);
  }

  return { name: 'delimited', decode, encode };
}

function exactBytes(payload: PayloadLike): Uint8Array {
  if (typeof payload === 'string') checkWellFormed(payload);
  return toBytes(payload);
}

/** Gives a copy, as the caller may reuse its own. */
function checkDelimiter(option: PayloadLike | undefined): Uint8Array {
  let delimiter: Uint8Array;
  try {
    delimiter = new Uint8Array(exactBytes(option as PayloadLike));
  } catch (cause) {
    throw new TypeError(`bad delimiter: ${(cause as Error).message}`);
  }
  if (delimiter.length === 0) throw new RangeError('delimiter must not be empty');
  return delimiter;
}

/** Where a delimiter starts inside the payload, or −1. It may run on into the real one, as in `a-` and `--`. */
function findEarlyEnd(payload: Uint8Array, delimiter: Uint8Array): number {
  const first = delimiter[0] as number;
  for (let at = payload.indexOf(first); at >= 0; at = payload.indexOf(first, at + 1)) {
    let matched = 1;
    for (; matched < delimiter.length; matched++) {
      const beyond = at + matched - payload.length;
      if (delimiter[matched] !== (beyond < 0 ? payload[at + matched] : delimiter[beyond])) break;
    }
    if (matched === delimiter.length) return at;
  }
  return -1;
}
