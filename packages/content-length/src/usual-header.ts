// `Content-Length: 123␍␊␍␊` is all that most peers send. Four bytes at a time, it is read and written without text.

import type { Cursor, Writer } from '@frames/core';

const NAME = [0x436f6e74, 0x656e742d, 0x4c656e67, 0x74683a20]; // 'Cont', 'ent-', 'Leng', 'th: '
export const CR = 0x0d;
export const LF = 0x0a;
const LF_CR_LF = 0x0a0d0a;
const ZERO = 0x30;
const MAX_DIGITS = 15;

/** Gives the length if the whole of such a header is here. If not, the cursor is left anywhere in the frame. */
export function readUsualHeader(cursor: Cursor): number | undefined {
  for (let index = 0; index < 4; index++) if (cursor.uint(4) !== NAME[index]) return undefined;
  for (let length = 0, digits = 0; digits <= MAX_DIGITS; digits++) {
    const byte = cursor.byte();
    if (byte === CR && digits > 0 && cursor.uint(3) === LF_CR_LF) return length;
    if (byte === undefined || byte < ZERO || byte > ZERO + 9) break;
    length = length * 10 + (byte - ZERO);
  }
  return undefined;
}

export function writeUsualHeader(length: number, writer: Writer): void {
  for (const word of NAME) writer.uint(word, 4);
  for (const digit of String(length)) writer.byte(digit.charCodeAt(0));
  writer.byte(CR);
  writer.uint(LF_CR_LF, 3);
}
