import { type Cursor, FrameError } from '@frames/core';
import { type BadLength, COLON, format, NINE, ZERO } from '../format.js';

/** A fault that the original raised too. Callers match on its words. */
export class LengthError extends FrameError {}

/** `start` is added to positions, for a netstring that begins part of the way into the caller's buffer. */
export function originalWords(start: number): BadLength {
  return (cursor: Cursor, byte: number, index: number): FrameError => {
    let message = `Unexpected character '${String.fromCharCode(byte)}' found at offset ${start + index}`;
    if (byte === COLON) message = "Invalid netstring with leading ':'";
    else if (byte >= ZERO && byte <= NINE) message = 'Invalid netstring with leading 0';
    return new LengthError('FRAME_MALFORMED', message, format.name, start + cursor.offset);
  };
}
