// Text that is made from a large frame is handled in pieces, so that the heap never holds all of it.

import { StringDecoder } from 'node:string_decoder';

/** A multiple of 3, so that pieces of base64 can be joined. */
export const PIECE_SIZE = 48 * 1024;

export function* slicesOf(bytes: Buffer, size = PIECE_SIZE): Generator<Buffer> {
  for (let start = 0; start < bytes.length; start += size) yield bytes.subarray(start, start + size);
}

/** Pieces of a string, or of valid UTF-8. No character is cut in two. */
export function* textPiecesOf(text: string | Buffer): Generator<string> {
  if (typeof text !== 'string') {
    const decoder = new StringDecoder();
    for (const slice of slicesOf(text)) yield decoder.write(slice);
    return;
  }
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = start + PIECE_SIZE;
    if ((text.codePointAt(end - 1) ?? 0) > 0xffff) end++;
    yield text.slice(start, end);
  }
}

/** Joins small pieces, so that they take few writes. If `pieces` throws, the text ahead of that still comes. */
export function* joined(pieces: Iterable<string>): Generator<string> {
  let text = '';
  try {
    for (const piece of pieces) {
      text += piece;
      if (text.length < PIECE_SIZE) continue;
      const full = text;
      text = '';
      yield full;
    }
  } finally {
    if (text) yield text;
  }
}
