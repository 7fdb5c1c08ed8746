import { type Bytes, type Cursor, toText } from '@frames/core';
import { CR, LF, LineBatch } from './line-batch.js';
import { tooLong } from './too-long.js';
import { isUtf16Mark, looksLikeUtf16, utf16Found } from './unicode.js';

export type LineCursor = Cursor<{ linesRead: number; batch: LineBatch }>;

/** Reads a line and its end, and counts it. `expected` goes into the error for bad text. */
export function readLine(cursor: LineCursor, lossy: boolean, expected: string): string | undefined {
  cursor.state ??= { linesRead: 0, batch: new LineBatch() };
  const { state } = cursor;
  cursor.line = state.linesRead + 1;
  if (cursor.offset === 0 && !passMark(cursor, lossy, expected)) return undefined;
  const batched = state.batch.take(cursor, lossy);
  if (batched !== undefined) {
    state.linesRead++;
    return batched;
  }
  const bytes = takeLine(cursor);
  if (bytes === undefined) return undefined;
  state.linesRead++;
  if (bytes === TOO_LONG) throw tooLong(cursor, 'line', Uint8Array.of(LF));
  return textOf(bytes, cursor, lossy, expected);
}

/** Drops a byte-order mark, and says whether the cursor is at a line. If not, `decode` must start afresh. */
function passMark(cursor: Cursor, lossy: boolean, expected: string): boolean {
  const first = cursor.byte() as number;
  if (first === 0xef || first >= 0xfe) {
    const second = cursor.byte();
    // No line of such a stream can be read, so this is not one to skip.
    if (!lossy && isUtf16Mark(first, second)) throw cursor.error('FRAME_MALFORMED', utf16Found(expected));
    const last = first === 0xef && second === 0xbb ? cursor.byte() : second;
    if (last === undefined && cursor.findEnd() === undefined) return false;
    if (cursor.consumed === 3 && last === 0xbf) {
      cursor.discard();
      return false;
    }
  }
  cursor.rewind();
  return true;
}

const TOO_LONG = null;

/** Takes a line's bytes, and moves past its end. */
function takeLine(cursor: Cursor): Bytes | typeof TOO_LONG | undefined {
  const max = cursor.maxFrameSize;
  let size = cursor.find(LF, max + 1);
  if (size === undefined) {
    const left = cursor.findEnd();
    return left ? cursor.take(left) : undefined;
  }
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

function textOf(bytes: Bytes, cursor: Cursor, lossy: boolean, expected: string): string {
  try {
    return toText(bytes, lossy);
  } catch (cause) {
    if ((cause as Error).name !== 'TypeError') throw cause;
    const isUtf16 = isUtf16Mark(bytes[0], bytes[1]) || looksLikeUtf16(toText(bytes, true));
    const message = isUtf16 ? utf16Found(expected) : `found bytes that are not UTF-8, expected ${expected}`;
    throw Object.assign(cursor.error('FRAME_MALFORMED', message, 0), { cause });
  }
}
