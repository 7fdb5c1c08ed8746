// Output of od that would pass for hex bytes, and is not. Only its spacing tells.
//
//    0201 0403         od -A n -t x2: words, in the machine's byte order
//     10  20  30       od -A n -t u1: decimal

import { BadHex, REMEDY } from './bad-hex.js';

/** The columns that od gives a decimal number, which depend on its size and sign, and the most digits in each. */
const DECIMAL_DIGITS: Record<number, number> = { 4: 3, 5: 3, 6: 5, 7: 5, 11: 10, 12: 10, 21: 20 };
/** The same columns for words in hex or octal, which fill all but the first. */
const WORD_WIDTHS = [5, 7, 9, 17, 23];

/** Throws if this first line of a dump, with its indentation, is od's words or decimal numbers. */
export function refuseOdNumbers(line: string): void {
  const [, offset, numbers = ''] = /^([\da-f]{6,7})?( [ \da-f-]{1,2048})(>.*<)?$/i.exec(line) ?? [];
  const fields = numbers.trimEnd().match(/ +[^ ]+/g) ?? [];
  const width = fields[0]?.length ?? 0;
  if (!fields.every((field) => field.length === width)) return;
  const digits = DECIMAL_DIGITS[width];
  if (digits && fields.every((field) => new RegExp(`^ +-?[1-9]\\d{0,${digits - 1}}$`).test(field))) {
    throw new BadHex(`these numbers may be decimal, as od spaces them so. ${REMEDY}`);
  }
  if (!offset && WORD_WIDTHS.includes(width) && fields.every((field) => /^ \w+$/.test(field))) {
    throw new BadHex(
      `these may be the words of od -A n, whose byte order is ambiguous. ${REMEDY}. If the bytes are in order, take off the first space`,
    );
  }
}
