import { type Bytes, type Cursor, toText, viewOf } from '@frames/core';

const RUN_SIZE = 16 * 1024;

/** The ASCII that lies ahead in one chunk, made into text at once: a call for each small body adds a fifth to its time. */
export class AsciiRun {
  #text = '';
  /** Where the text starts in the stream. */
  #start = 0;
  /** No run starts ahead of this, so that text that is not ASCII is not searched again for each body. */
  #seen = 0;

  /** A body, as text if it is in a run. That is a slice, which keeps its whole run alive. */
  take(cursor: Cursor, size: number): string | Bytes | undefined {
    // A body that is skipped may be the last of the run.
    if (size > cursor.maxFrameSize) this.#text = '';
    cursor.checkSize(size, size);
    if (!cursor.has(size)) return undefined;
    const start = cursor.offset + cursor.consumed;
    if (start >= this.#seen && size > 0) this.#fill(cursor, start, size);
    const text = this.#text;
    const from = start - this.#start;
    if (from + size >= text.length) this.#text = '';
    if (from + size > text.length) return cursor.take(size);
    cursor.skip(size);
    return text.slice(from, from + size);
  }

  #fill(cursor: Cursor, start: number, size: number): void {
    const { consumed } = cursor;
    const ahead = cursor.takeSome(RUN_SIZE) as Bytes;
    cursor.rewind();
    cursor.skip(consumed);
    const length = ahead.length > 2 * size ? countAscii(ahead) : 0;
    this.#text = length > size ? toText(viewOf(ahead, 0, length), true) : '';
    this.#start = start;
    this.#seen = start + (this.#text.length || ahead.length);
  }
}

/** How many of the first bytes are ASCII. Decoding other text only to find that out would cost more than a run saves. */
function countAscii(bytes: Bytes): number {
  const { length } = bytes;
  const words = new DataView(bytes.buffer, bytes.byteOffset, length);
  let count = 0;
  for (; count + 8 <= length; count += 8) {
    if ((words.getInt32(count, true) | words.getInt32(count + 4, true)) & 0x80808080) break;
  }
  while (count < length && (bytes[count] as number) < 0x80) count++;
  return count;
}
