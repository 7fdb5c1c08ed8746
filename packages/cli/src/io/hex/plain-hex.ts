// Hex with no offsets: `3435`, `34 35`, `34:35`, `0x34, 0x35`, `\x34\x35`, `<Buffer 34 35>` and C arrays.

import { PIECE_SIZE, slicesOf } from '../pieces.js';
import { BadHex } from './bad-hex.js';

const COMMENT = /\/\*.*?\*\/|(?:\/\/|#).*/g;
const DECLARATION = /^[\w\s*]+\[\w*\]\s*=\s*(?=\{)|^\[\]byte(?=\{)|^unsigned int \w+ = \d+;$/i;
const CONTINUATION = /(?<=['"])\s*\\$/;
const ELISION = /(?:\.{3}|…)(?:\s*\d+ more \w+)?/i;
/** Runs up to a separator, or up to the next `\x`. */
const WORD = /[^\s,:;'"`()[\]{}+-].*?(?=[\s,:;'"`()[\]{}+-]|\\x|$)/gis;

export class PlainHex {
  private isInBuffer = false;
  private isInList = false;

  *read(line: string): Generator<Buffer> {
    const text = this.withoutWrapping(line);
    const elision = ELISION.exec(text);
    if (elision) {
      throw new BadHex(`"${elision[0]}": the dump is incomplete. In Node, print buffer.toString('hex')`);
    }
    if (/[\da-f][:-]\s*[\da-f]/i.test(text) && /[\da-f]\s+[\da-f]/i.test(text)) {
      throw new BadHex(
        'mixed separators are ambiguous. If the line starts with a time or an offset, take that off',
      );
    }
    const bare = text.replace(/\bb(?=['"]\\x)/gi, '');
    const [first, second] = wordsOf(bare);
    this.isInList ||= /[[{]/.test(text);
    if (this.isInList && first && mayBeDecimal(wordsOf(bare))) {
      throw new BadHex('this list may be decimal. If it is hex, take off its brackets');
    }
    if (/[\]}]/.test(text)) this.isInList = false;

    // A bad line gives none of its bytes, unless it is very long.
    let digits = '';
    for (const word of wordsOf(bare)) {
      digits += digitsOf(word, !second);
      if (digits.length < PIECE_SIZE) continue;
      yield* slicesOf(Buffer.from(digits, 'hex'));
      digits = '';
    }
    yield Buffer.from(digits, 'hex');
  }

  /** Throws if the input may not end here. */
  end(): void {
    if (this.isInBuffer) throw new BadHex('"<Buffer" has no ">": the dump is incomplete');
  }

  /** Strips all but the hex. In a log line only the `<Buffer …>` parts count, and one may continue on the next line. */
  private withoutWrapping(line: string): string {
    const whole = this.isInBuffer ? `<Buffer ${line}` : line;
    const buffers = [...whole.matchAll(/<Buffer\b([^>]*)(>?)/gi)];
    if (buffers.length === 0) {
      checkStrings(line);
      return line.replace(COMMENT, ' ').replace(DECLARATION, '').replace(CONTINUATION, '');
    }
    this.isInBuffer = !buffers.at(-1)?.[2];
    return buffers.map(([, bytes]) => bytes).join(' ');
  }
}

/** One line may hold a whole capture, so its words are never put in a list. */
function* wordsOf(text: string): Generator<string> {
  for (const match of text.matchAll(WORD)) yield match[0];
}

function mayBeDecimal(words: Iterable<string>): boolean {
  for (const word of words) if (!/^(0|[1-9]\d{0,2})$/.test(word)) return false;
  return true;
}

/** In `b'\x01 \x02'` the space is a byte, and must not be taken for a separator. */
function checkStrings(line: string): void {
  for (const [string] of line.matchAll(/"[^"]*"|'[^']*'/g)) {
    if (!/\\x/i.test(string)) continue;
    const [other] = string.slice(1, -1).replace(/\\x[\da-f]{2}/gi, '');
    if (other) throw new BadHex(`found "${other}" in a string, expected \\x and two digits for every byte`);
  }
}

function digitsOf(word: string, isAlone: boolean): string {
  if (word.length % 2 === 0 && !/[^\da-f]/i.test(word)) return word;
  if (/^(0x[\da-f]{1,2}|\\x[\da-f]{2})$/i.test(word)) return word.slice(2).padStart(2, '0');
  const found = `found "${word.length > 24 ? `${word.slice(0, 24)}…` : word}"`;
  if (/^\\x/i.test(word)) throw new BadHex(`${found}, expected \\x and two digits for every byte`);
  const digits = word.replace(/^0x/i, '');
  if (!/^[\da-f]+$/i.test(digits)) throw new BadHex(`${found}, expected hex`);
  if (digits.length % 2 === 1) throw new BadHex(`${found}, expected an even number of digits`);
  if (!isAlone) throw new BadHex(`${found}, whose byte order is ambiguous. Give each byte its own 0x`);
  return digits;
}
