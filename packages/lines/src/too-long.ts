import type { Cursor, FrameError } from '@frames/core';
import type { Delimiters, SearchState } from './delimiters.js';

// How much of a skipped frame is held while its end is sought.
const WINDOW = 4096;

/**
 * The error for a frame whose end is not within the limit. The cursor must be at the frame's start.
 * If the frame is skipped, `onEnd` is told which delimiter ended it, and where the next frame starts.
 */
export function tooLong(
  cursor: Cursor,
  what: string,
  delimiters: Delimiters,
  onEnd?: (delimiter: Uint8Array, offset: number) => void,
): FrameError {
  let { offset } = cursor;

  function passOver(): boolean {
    const { at, delimiter } = delimiters.find(cursor as Cursor<SearchState>, WINDOW);
    const left = delimiter || at > WINDOW ? undefined : cursor.findEnd();
    cursor.skip(left ?? at + (delimiter?.length ?? 0));
    offset += cursor.consumed;
    if (delimiter) onEnd?.(delimiter, offset);
    return delimiter !== undefined || left !== undefined;
  }

  const max = cursor.maxFrameSize;
  const message = `found ${what} of more than ${max} bytes, expected at most ${max} (maxFrameSize)`;
  return cursor.error('FRAME_TOO_LARGE', message, passOver);
}
