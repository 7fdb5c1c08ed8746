// Tells UTF-8 from UTF-16. With no byte-order mark it is a judgement: `abcd\0\n` is also two Chinese characters and
// a newline.

import { isPlainText, utf8Of } from '../formats/plain-text.js';
import { CommandError } from './io.js';

export type Encoding = 'utf8' | 'utf16le' | 'utf16be';

const SAMPLE_SIZE = 1024;

/** One whole line is enough, so that a typed line is handled at once. It must not end in half of a UTF-16 newline. */
export function isEnoughToDetect(start: Buffer): boolean {
  if (start.length >= SAMPLE_SIZE) return true;
  if (start.length < 2 || !(start.includes(0x0a) || start.includes(0x0d))) return false;
  return start.length % 2 === 0 || isPlainText(start);
}

export function detectEncoding(start: Buffer): Encoding {
  const mark = start.toString('hex', 0, 4);
  if (/^(fffe0000|0000feff)/.test(mark)) throw new CommandError('the input is UTF-32: save it as UTF-8');
  if (mark.startsWith('fffe')) return 'utf16le';
  if (mark.startsWith('feff')) return 'utf16be';
  const sample = start.subarray(0, SAMPLE_SIZE);
  const pairs = Buffer.from(sample.subarray(0, sample.length & ~1));
  const isUtf8 = utf8Of(sample) !== undefined;
  if (isUtf8 && sample.length % 2 === 1) return 'utf8';

  for (const encoding of ['utf16le', 'utf16be'] as const) {
    const units = (encoding === 'utf16le' ? pairs : pairs.swap16()).toString('utf16le');
    const showsAscii = /^[\t\r -~]([\t\r -~]|$)|\n/.test(units) && !units.includes('\0');
    if (showsAscii && (!isUtf8 || isAlphabetic(units) || isChinese(units, sample, encoding))) return encoding;
  }
  return 'utf8';
}

/** Most units are of an alphabet, such as Latin or Cyrillic. Two bytes of ASCII text never make one of those. */
function isAlphabetic(units: string): boolean {
  const characters = units.replace(/[\r\n]/g, '');
  return 2 * characters.replace(/[\t -\u08ff\u0e00-\u1fff]/g, '').length < Math.max(characters.length, 1);
}

/** Short Chinese text in UTF-16 can be valid UTF-8 too. It counts as UTF-16 unless the UTF-8 reads as ASCII words. */
function isChinese(units: string, sample: Buffer, encoding: Encoding): boolean {
  const isOrdinary = /^[\t\n\r -~\u3000-\u9fff]*$/.test(units);
  const isWords = /^[\w\s\0.,:/=-]*$/.test(sample.toString());
  return isOrdinary && !isWords && (encoding === 'utf16le' || /^[ -~]{2}/.test(units));
}
