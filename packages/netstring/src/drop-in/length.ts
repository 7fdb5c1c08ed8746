// Reads a length from bytes in hand, with the original's words for a bad one. A decoder for each call is too slow.

import { FrameError, frameError } from '@frames/core';
import { COLON, format, NINE, ZERO } from '../format.js';

export const INCOMPLETE = -1;

/** A fault that the original raised too. Callers match on its words. */
export class LengthError extends FrameError {}

/** The length that the netstring at `start` declares. */
export function lengthAt(bytes: Uint8Array, start: number): number {
  // A short way for the usual length. It has literals because a build turns named constants into variables.
  let length = start < bytes.length ? (bytes[start] as number) - 0x30 : 0;
  if (length > 0 && length < 10) {
    for (let index = start + 1; index < bytes.length && length < 1e8; index++) {
      const digit = (bytes[index] as number) - 0x30;
      // A colon is the character after '9'.
      if (digit === 10) return length;
      if (digit >>> 0 > 9) break;
      length = length * 10 + digit;
    }
  }
  return anyLengthAt(bytes, start, 0);
}

/** Errors count their `offset` from `base`. */
function anyLengthAt(bytes: Uint8Array, start: number, base: number): number {
  const end = bytes.length;
  let length = 0;
  for (let index = start; index < end; index++) {
    const byte = bytes[index] as number;
    if (byte >= ZERO && byte <= NINE && (length > 0 || index === start)) length = length * 10 + (byte - ZERO);
    else if (byte === COLON && index > start) return length;
    else throw badLength(byte, index, base + start);
    if (length > Number.MAX_SAFE_INTEGER) throw tooLong(base + start);
  }
  return INCOMPLETE;
}

/** Rewords a decoder's error if it is about a bad length. `rest` starts with the bad netstring. */
export function inOriginalWords(error: FrameError, rest: Uint8Array): FrameError {
  try {
    if (error.code === 'FRAME_MALFORMED') anyLengthAt(rest, 0, error.offset);
    return error;
  } catch (reworded) {
    return reworded as LengthError;
  }
}

function badLength(byte: number, index: number, offset: number): LengthError {
  let message = `Unexpected character '${String.fromCharCode(byte)}' found at offset ${index}`;
  if (byte === COLON) message = "Invalid netstring with leading ':'";
  else if (byte >= ZERO && byte <= NINE) message = 'Invalid netstring with leading 0';
  return new LengthError('FRAME_MALFORMED', message, format.name, offset);
}

function tooLong(offset: number): FrameError {
  const message = 'found a length of 2^53 or more, expected at most 2^53 - 1';
  return frameError('FRAME_TOO_LARGE', message, format.name, offset);
}
