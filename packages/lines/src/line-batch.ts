import { type Bytes, type Cursor, toText } from '@frames/core';

export const LF = 0x0a;
export const CR = 0x0d;

// A line is a slice of its batch's text and may keep all of it alive, so this is well under a usual chunk.
const BATCH_SIZE = 16 * 1024;

/**
 * The whole lines that lie ahead in one chunk, made into text at once: a call for each would cost more than all
 * the rest of reading a short line. They are all good, and the cursor moves past each only as it is taken.
 */
export class LineBatch {
  isEmpty = true;
  #text = '';
  #start = 0;
  #hasByteForEachUnit = false;
  /** How far into the stream it has looked. No byte is looked at twice, however many lines are bad. */
  #seen = 0;

  fill(cursor: Cursor, lossy: boolean): void {
    if (cursor.offset < this.#seen) return;
    // No line that ends within this many bytes is over the limit.
    const ahead = cursor.takeSome(Math.min(BATCH_SIZE, cursor.maxFrameSize + 1)) as Bytes;
    cursor.rewind();
    const size = ahead.lastIndexOf(LF) + 1;
    this.#seen = cursor.offset + (size || ahead.length);
    if (size === 0) return;
    const text = toText(ahead.subarray(0, size), true);
    if (!lossy && text.includes('\ufffd')) return;
    this.#text = text;
    this.#start = 0;
    this.#hasByteForEachUnit = text.length === size;
    this.isEmpty = false;
  }

  take(cursor: Cursor): string {
    const text = this.#text;
    const start = this.#start;
    const end = text.indexOf('\n', start);
    cursor.skip((this.#hasByteForEachUnit ? end - start : (cursor.find(LF, BATCH_SIZE) as number)) + 1);
    this.#start = end + 1;
    if (this.#start === text.length) {
      this.#text = '';
      this.isEmpty = true;
    }
    return text.slice(start, end > start && text.charCodeAt(end - 1) === CR ? end - 1 : end);
  }
}
