// Lines of text as people save them: UTF-8 or UTF-16, with or without a byte-order mark, with any line ends.

import { isUtf8 } from 'node:buffer';
import { detectEncoding, type Encoding, isEnoughToDetect } from './encoding.js';
import { Failure } from './io.js';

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
  let unfinished = '';
  let endedWithReturn = false;
  let encoding: Encoding = 'utf8';
  const toLine = (units: string): Line => {
    const text = textOf(units, encoding);
    return { number: ++number, text: number === 1 ? text?.replace(/^\ufeff/, '') : text };
  };

  for await (const piece of readUnits(chunks)) {
    const { units } = piece;
    encoding = piece.encoding;
    const parts = units.slice(endedWithReturn && units[0] === '\n' ? 1 : 0).split(/\r\n?|\n/);
    endedWithReturn = units.endsWith('\r');
    parts[0] = unfinished + parts[0];
    unfinished = parts.pop() as string;
    yield parts.map(toLine);
    if (unfinished.length > maxLength) throw new Failure(`line ${number + 1}: ${tooLong}`);
  }
  if (unfinished) yield [toLine(unfinished)];
}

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
    return { units: bytes.toString(as === 'utf8' ? 'latin1' : 'utf16le'), encoding: as };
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
  if (!/[\x80-\xff]/.test(units)) return units;
  const bytes = Buffer.from(units, 'latin1');
  return isUtf8(bytes) ? bytes.toString() : undefined;
}
