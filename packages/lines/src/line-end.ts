// Finding where a line ends, a line at a time.

import type { Bytes, Cursor, FrameError } from '@frames/core';
import { Delimiters, type ScanState } from './delimiters.js';
import { CR, LF } from './line-batch.js';
import { tooLong } from './too-long.js';
import { takeUnterminated, type UnterminatedState } from './unterminated.js';

export interface LineEndState extends ScanState, UnterminatedState {
  /** The offset just past a CR that ended a line. An LF there belongs to that line's end. */
  afterCr: number;
}
type LineEndCursor = Cursor<LineEndState>;

export const TOO_LONG = null;

/** A line's bytes without its end, or `undefined` until more arrive. The cursor moves past the end. */
type Taken = Bytes | typeof TOO_LONG | undefined;

const LF_ONLY = /* @__PURE__ */ new Delimiters([/* @__PURE__ */ Uint8Array.of(LF)]);
const CR_OR_LF = /* @__PURE__ */ new Delimiters([
  /* @__PURE__ */ Uint8Array.of(CR),
  /* @__PURE__ */ Uint8Array.of(LF),
]);

/** Takes a line that ends in LF or CRLF. */
export function takeToLf(cursor: LineEndCursor, allowUnterminated: boolean): Taken {
  const max = cursor.maxFrameSize;
  let size = cursor.find(LF, max + 1);
  if (size === undefined) return allowUnterminated ? takeUnterminated(cursor) : undefined;
  if (size < 0) {
    // One byte more than the limit is here, which is allowed only if it is the CR of a CRLF.
    cursor.skip(max);
    const next = cursor.byte() === CR ? cursor.byte() : CR;
    if (next === undefined && cursor.findEnd() === undefined) return undefined;
    cursor.rewind();
    if (next !== LF) return TOO_LONG;
    size = max + 1;
  }
  const bytes = cursor.take(size) as Bytes;
  cursor.skip(1);
  return bytes[size - 1] === CR ? bytes.subarray(0, -1) : bytes;
}

/** Discards the LF of a CRLF whose CR has ended the last line, and says whether it did. A raw read calls this too. */
export function passLfAfterCr(cursor: LineEndCursor): boolean {
  if (cursor.offset !== cursor.state?.afterCr || cursor.consumed > 0) return false;
  const isLf = cursor.byte() === LF;
  if (isLf) cursor.discard();
  else cursor.rewind();
  return isLf;
}

/** Takes a line that ends in CR, LF or CRLF. It never waits to see whether an LF follows a CR. */
export function takeToCrOrLf(cursor: LineEndCursor, state: LineEndState, allowUnterminated: boolean): Taken {
  if (passLfAfterCr(cursor)) return undefined;
  const { at, delimiter } = CR_OR_LF.find(cursor, cursor.maxFrameSize);
  if (at > cursor.maxFrameSize) return TOO_LONG;
  if (!delimiter) return allowUnterminated ? takeUnterminated(cursor) : undefined;
  const bytes = cursor.take(at);
  if (cursor.byte() === CR) state.afterCr = cursor.offset + cursor.consumed;
  return bytes;
}

export function lineTooLong(cursor: Cursor, state: LineEndState, cr: boolean, fileType?: string): FrameError {
  const what = fileType ? `what looks like ${fileType}, with a line` : 'a line';
  return tooLong(cursor, what, cr ? CR_OR_LF : LF_ONLY, ([end], offset) => {
    if (end === CR) state.afterCr = offset;
  });
}
