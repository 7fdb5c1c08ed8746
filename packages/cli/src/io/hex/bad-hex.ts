/** What is wrong with a line of hex. */
export class BadHex extends Error {}

export const REMEDY = 'Use xxd, hexdump -C or od -A x -t x1';
