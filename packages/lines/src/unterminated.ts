// A last frame that ends with the input, and not with a delimiter.

import type { Bytes, Cursor } from '@frames/core';

export type UnterminatedState = { unterminatedAt?: number };

/** Takes all that is left, once the input has ended. */
export function takeUnterminated(cursor: Cursor<UnterminatedState>): Bytes | undefined {
  const size = cursor.findEnd();
  if (!size) return undefined;
  cursor.state ??= {};
  cursor.state.unterminatedAt = cursor.offset;
  return cursor.take(size);
}

/** Core's `json` and `text` look for this on a format, to tell a payload that is cut off from one that is bad. */
export function wasUnterminated(cursor: Cursor<UnterminatedState>): boolean {
  return cursor.state?.unterminatedAt === cursor.offset;
}
