import type { Cursor, FrameError } from '@frames/core';

// How much of a skipped frame is held while its end is sought.
const WINDOW = 4096;

/** The error for a frame whose end is not within the limit. The cursor must be at the frame's start. */
export function tooLong(cursor: Cursor, what: string, delimiter: Uint8Array): FrameError {
  const max = cursor.maxFrameSize;
  const message = `found a ${what} of more than ${max} bytes, expected at most ${max} (maxFrameSize)`;
  return cursor.error('FRAME_TOO_LARGE', message, () => passOver(cursor, delimiter));
}

function passOver(cursor: Cursor, delimiter: Uint8Array): boolean {
  // The window's last bytes stay, as a delimiter may have begun in them.
  const size = cursor.find(delimiter, WINDOW + delimiter.length - 1);
  if (size === undefined) {
    const left = cursor.findEnd();
    return left !== undefined && cursor.skip(left);
  }
  cursor.skip(size < 0 ? WINDOW : size + delimiter.length);
  return size >= 0;
}
