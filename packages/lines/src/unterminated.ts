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

/** Whether the frame just read had no delimiter. */
export function wasUnterminated(cursor: Cursor<UnterminatedState>): boolean {
  return cursor.state?.unterminatedAt === cursor.offset;
}
