import type { FrameError } from '@frames/core';
import { messageOf } from '../../formats/explain.js';
import { type Entry, undecoded } from './entry.js';

const [CR, LF] = [0x0d, 0x0a];

/** Reports the bytes that a format with a marker drops. The decoder gives only their offset and the reason, so they are kept here. */
export class Noise {
  private readonly name: string;
  /** Where in the stream the decoder began. */
  private readonly base: number;
  private readonly faults: Entry[] = [];
  /** The bytes that no entry has shown yet, and their offset for the decoder. */
  private chunks: Buffer[] = [];
  private offset = 0;
  private isInLineEnd = false;

  constructor(name: string, base: number) {
    this.name = name;
    this.base = base;
  }

  /** A bad frame behind a marker, such as one with a wrong checksum, is an error. Plain noise is not. */
  readonly onSkip = (drop: FrameError): void => {
    const message = messageOf(drop, this.name, this.base);
    if (drop.cause) this.faults.push({ event: 'error', message, offset: this.base + drop.offset });
  };

  push(chunk: Buffer): void {
    this.chunks.push(chunk);
  }

  /** The entries for what was dropped ahead of the frame at `offset`. */
  droppedBefore(offset: number, wireSize: number, endsLine = false): Entry[] {
    const size = offset - this.offset;
    // Nothing new was dropped, so the chunks are not joined: for a long frame that would take quadratic time.
    // `size` is negative if noise was shown while the decoder still held it.
    if (size + wireSize <= 0) return this.faults.splice(0);
    const bytes = this.chunks.length === 1 ? (this.chunks[0] as Buffer) : Buffer.concat(this.chunks);
    let start = 0;
    while (this.isInLineEnd && start < size && (bytes[start] === CR || bytes[start] === LF)) start++;
    this.isInLineEnd = wireSize > 0 ? endsLine : this.isInLineEnd && start === size;
    const dropped = undecoded(
      bytes.subarray(start, Math.max(size, 0)),
      this.base + this.offset + start,
      'outside any frame',
    );
    this.chunks = [bytes.subarray(size + wireSize)];
    this.offset = offset + wireSize;
    return [...this.faults.splice(0), ...dropped];
  }
}
