/** Whether a line, read as UTF-8, has a NUL after each character, as Latin text in UTF-16 does. */
export function looksLikeUtf16(line: string): boolean {
  return /^\0?(?:[^\0]\0){1,2}$|(?:[^\0]\0){3}/.test(line);
}

export function isUtf16Mark(first: number | undefined, second: number | undefined): boolean {
  return (first === 0xff && second === 0xfe) || (first === 0xfe && second === 0xff);
}

export function checkWellFormed(text: string): void {
  if ((text as { isWellFormed?(): boolean }).isWellFormed?.() === false) {
    throw new TypeError('the string holds half a surrogate pair, which UTF-8 cannot carry');
  }
}
