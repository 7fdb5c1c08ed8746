// Lines of text as people save them: UTF-8 or UTF-16, with or without a byte-order mark, with any line ends.

import { isAscii, isUtf8 } from 'node:buffer';
import { detectEncoding, type Encoding, isEnoughToDetect } from './encoding.js';
import { CommandError } from './io.js';
import { PIECE_SIZE, textPiecesOf } from './pieces.js';

export interface Line {
  number: number;
  /** `undefined` if the bytes are not text in the input's encoding. */
  text: string | undefined;
}

/**
 * Gives each chunk's lines as one list. `maxLength` bounds what is held of a line that never ends,
 * and `tooLong` is the message for that.
 */
export async function* readLines(
  chunks: AsyncIterable<Buffer>,
  maxLength: number,
  tooLong: string,
): AsyncGenerator<Line[]> {
  let number = 0;
  // The start of a line that has not ended. It is held as bytes, outside the heap, as it may be very long.
  const unfinished: Buffer[] = [];
  let unfinishedLength = 0;
  let endedWithReturn = false;
  let encoding: Encoding = 'utf8';
  function hold(units: string): void {
    if (units) unfinished.push(Buffer.from(units, unitEncodingOf(encoding)));
    unfinishedLength += units.length;
  }
  function finish(end: string): string | undefined {
    hold(end);
    const bytes = Buffer.concat(unfinished.splice(0));
    unfinishedLength = 0;
    return encoding === 'utf8' ? fromUtf8(bytes) : textOf(bytes.toString('utf16le'), encoding);
  }
  function toLine(end: string): Line {
    const text = unfinishedLength > 0 ? finish(end) : textOf(end, encoding);
    return { number: ++number, text: number === 1 && text?.[0] === '\ufeff' ? text.slice(1) : text };
  }

  for await (const piece of readUnits(chunks)) {
    const { units } = piece;
    encoding = piece.encoding;
    const parts = units.slice(endedWithReturn && units[0] === '\n' ? 1 : 0).split(/\r\n?|\n/);
    endedWithReturn = units.endsWith('\r');
    const start = parts.pop() as string;
    yield parts.map(toLine);
    hold(start);
    if (unfinishedLength > maxLength) throw new CommandError(`line ${number + 1}: ${tooLong}`);
  }
  if (unfinishedLength > 0) yield [toLine('')];
}

const unitEncodingOf = (encoding: Encoding): BufferEncoding => (encoding === 'utf8' ? 'latin1' : 'utf16le');

/** Strings with one character for each byte, or each pair of bytes, so that nothing is replaced on the way. */
async function* readUnits(
  chunks: AsyncIterable<Buffer>,
): AsyncGenerator<{ units: string; encoding: Encoding }> {
  let encoding: Encoding | undefined;
  let held: Buffer = Buffer.alloc(0);
  function take(as: Encoding): { units: string; encoding: Encoding } {
    const bytes = held.subarray(0, as === 'utf8' ? held.length : held.length & ~1);
    held = held.subarray(bytes.length);
    if (as === 'utf16be') bytes.swap16();
    return { units: bytes.toString(unitEncodingOf(as)), encoding: as };
  }

  for await (const chunk of chunks) {
    held = Buffer.concat([held, chunk]);
    if (!encoding && isEnoughToDetect(held)) encoding = detectEncoding(held);
    if (encoding && (encoding === 'utf8' || held.length > 1)) yield take(encoding);
  }
  encoding ??= detectEncoding(held);
  yield take(encoding);
  // A byte that is left over from UTF-16 becomes a lone surrogate, so that its line is reported as bad.
  if (held.length > 0) yield { units: '\ud800', encoding };
}

function textOf(units: string, encoding: Encoding): string | undefined {
  if (encoding !== 'utf8') return /\p{Surrogate}/u.test(units) ? undefined : units;
  return /[\x80-\xff]/.test(units) ? fromUtf8(Buffer.from(units, 'latin1')) : units;
}

/** Node keeps a long string outside the heap if it is made from Latin-1 or UTF-16, but not if it is made from UTF-8. */
function fromUtf8(bytes: Buffer): string | undefined {
  if (isAscii(bytes)) return bytes.toString('latin1');
  if (!isUtf8(bytes)) return undefined;
  if (bytes.length <= PIECE_SIZE) return bytes.toString();
  const utf16 = Buffer.allocUnsafe(2 * bytes.length);
  let size = 0;
  for (const piece of textPiecesOf(bytes)) size += utf16.write(piece, size, 'utf16le');
  return utf16.toString('utf16le', 0, size);
}
