import { type Bytes, type Cursor, toText } from '@frames/core';
import { LineBatch } from './line-batch.js';
import { type LineEndState, lineTooLong, TOO_LONG, takeToCrOrLf, takeToLf } from './line-end.js';
import { isUtf16Mark, looksLikeUtf16, utf16Found } from './unicode.js';

export type LineCursor = Cursor<LineEndState & { linesRead: number; batch: LineBatch }>;

export interface LineSettings {
  cr: boolean;
  crlf: boolean;
  lossy: boolean;
  /** What the error for bad text says was expected. */
  expected: string;
}

/** Reads a line and its end, and counts it. */
export function readLine(cursor: LineCursor, { cr, lossy, expected }: LineSettings): string | undefined {
  cursor.state ??= { linesRead: 0, batch: new LineBatch(), afterCr: -1 };
  const { state } = cursor;
  cursor.line = state.linesRead + 1;
  if (cursor.offset === 0 && cursor.consumed === 0 && !passMark(cursor, lossy, expected)) return undefined;
  const batched = cr ? undefined : state.batch.take(cursor, lossy);
  if (batched !== undefined) {
    state.linesRead++;
    return batched;
  }
  const bytes = cr ? takeToCrOrLf(cursor, state) : takeToLf(cursor);
  if (bytes === undefined) return undefined;
  state.linesRead++;
  if (bytes === TOO_LONG) throw lineTooLong(cursor, state, cr);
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
