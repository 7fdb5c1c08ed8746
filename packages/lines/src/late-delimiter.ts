// With the delimiters CR and CRLF, a frame that ends in CR is delivered when a timer says that nothing has followed it.
// If the LF comes after all, it is the rest of that frame's delimiter, and not the start of the next frame.

import type { Cursor } from '@frames/core';

/** The delimiter of the last frame, and the offset just past it. */
export type LastDelimiterState = { lastDelimiter?: Uint8Array; lastEnd?: number };

/** The bytes that would make `delimiter` into a longer one from the list, longest first. */
export function suffixesOf(list: Uint8Array[], delimiter: Uint8Array): Uint8Array[] {
  return longerThan(list, delimiter).map((each) => each.subarray(delimiter.length));
}

function longerThan(list: Uint8Array[], delimiter: Uint8Array): Uint8Array[] {
  return list
    .filter(
      (each) => each.length > delimiter.length && delimiter.every((byte, index) => byte === each[index]),
    )
    .sort((a, b) => b.length - a.length);
}

export function noteEnd(cursor: Cursor<LastDelimiterState>, delimiter: Uint8Array, offset: number): void {
  cursor.state ??= {};
  cursor.state.lastDelimiter = delimiter;
  cursor.state.lastEnd = offset;
}

/** Discards the bytes at the start of a frame that complete a longer delimiter for the frame before it. */
export function passLateBytes(
  cursor: Cursor<LastDelimiterState>,
  list: Uint8Array[],
): 'passed' | 'none' | 'undecided' {
  const { state, offset } = cursor;
  if (!state?.lastDelimiter || state.lastEnd !== offset || cursor.consumed > 0) return 'none';
  const known = state.lastDelimiter.length;
  for (const delimiter of longerThan(list, state.lastDelimiter)) {
    let size = known;
    while (size < delimiter.length && cursor.has(1) && cursor.byte() === delimiter[size]) size++;
    if (size === delimiter.length) {
      noteEnd(cursor, delimiter, offset + cursor.consumed);
      cursor.discard();
      return 'passed';
    }
    const mayMatch = cursor.consumed === size - known;
    cursor.rewind();
    if (mayMatch && (cursor.findEnd() ?? cursor.findTimeout()) === undefined) return 'undecided';
  }
  return 'none';
}
