import { createView } from '../bytes.js';
import type { Cursor } from '../format.js';
import { type FrameError, type FrameErrorCode, frameError, overLimit } from '../frame-error.js';
import { readVarint, readWideUint } from '../integers.js';
import { checkInteger } from '../options.js';
import { type Chunk, ChunkQueue, copyFrom, NO_BYTES } from './chunk-queue.js';

const NO_DELIMITER = -1;

/** A position in a queue of chunks. Each read has a short path for bytes that lie in the current chunk. */
export class ChunkCursor implements Cursor {
  readonly maxFrameSize: number;
  /** False while another try at a frame would only stop where the last one did. */
  ready = false;

  private readonly format: string;
  private readonly queue = new ChunkQueue();
  /** Where the frame starts in the queue's first chunk. */
  private frameStart = 0;

  // The current chunk, unpacked: `buffer` and `byteOffset` are too slow to fetch for each frame.
  private chunk = this.queue.head;
  private bytes = NO_BYTES;
  private buffer = NO_BYTES.buffer;
  private byteOffset = 0;
  private position = 0;
  private end = 0;

  // What the last try lacked. Waiting for it keeps the time linear when a frame comes in many chunks.
  private awaitedOffset = Infinity;
  private awaitedDelimiter = NO_DELIMITER;

  constructor(format: string, maxFrameSize: number) {
    this.format = format;
    this.maxFrameSize = maxFrameSize;
  }

  get offset(): number {
    return this.queue.head.offset + this.frameStart;
  }

  /** The number of bytes from the start of the frame on. */
  get buffered(): number {
    return this.queue.received - this.offset;
  }

  /** How many more bytes the last try needed at least. */
  get missing(): number {
    const known = this.awaitedDelimiter === NO_DELIMITER && this.awaitedOffset !== Infinity;
    return known ? this.awaitedOffset - this.queue.received : 1;
  }

  push(bytes: Uint8Array): void {
    this.queue.push(bytes);
    if (this.end === 0) this.dropReadChunks();
    if (
      this.awaitedOffset === Infinity ||
      this.awaitedOffset <= this.queue.received ||
      (this.awaitedDelimiter !== NO_DELIMITER && bytes.includes(this.awaitedDelimiter))
    ) {
      this.stopWaiting();
      this.ready = true;
    }
  }

  /** Ends the frame here, and starts the next. */
  commit(): void {
    const { position } = this;
    if (position < this.end && position > this.frameStart && this.chunk === this.queue.head)
      this.frameStart = position;
    else this.commitAtChunkEdge();
  }

  rewind(): void {
    if (this.chunk !== this.queue.head) this.enter(this.queue.head);
    this.position = this.frameStart;
  }

  byte(): number | undefined {
    if (this.position === this.end && !this.enterNext()) return undefined;
    return this.bytes[this.position++];
  }

  uint(size: number, littleEndian = false): number | undefined {
    const { bytes, position } = this;
    if (size < 1 || size > 4 || size > this.end - position) return readWideUint(this, size, littleEndian);
    this.position = position + size;
    // Unrolled, as this is on the path of every fixed-size header.
    const step = littleEndian ? 1 : -1;
    const lowest = littleEndian ? position : position + size - 1;
    let value = bytes[lowest] as number;
    if (size > 1) value |= (bytes[lowest + step] as number) << 8;
    if (size > 2) value |= (bytes[lowest + 2 * step] as number) << 16;
    if (size > 3) value |= (bytes[lowest + 3 * step] as number) << 24;
    return value >>> 0;
  }

  varint(): number | undefined {
    const { bytes, position } = this;
    if (this.end - position < 2) return readVarint(this);
    const first = bytes[position] as number;
    if (first < 0x80) {
      this.position = position + 1;
      return first;
    }
    const second = bytes[position + 1] as number;
    if (second >= 0x80) return readVarint(this);
    this.position = position + 2;
    return (first & 0x7f) | (second << 7);
  }

  has(size: number): boolean {
    return size <= this.end - this.position || this.hasAcrossChunks(size);
  }

  take(size: number): Uint8Array | undefined {
    const position = this.position;
    if (size <= this.end - position) {
      this.position = position + size;
      return createView(this.buffer, this.byteOffset + position, size);
    }
    return this.takeAcrossChunks(size);
  }

  takeSome(size: number): Uint8Array | undefined {
    if (this.position === this.end && !this.enterNext()) return undefined;
    return this.take(Math.min(size, this.end - this.position));
  }

  skip(size: number): boolean {
    if (!this.has(size)) return false;
    let position = this.position + size;
    let chunk = this.chunk;
    for (; position > chunk.bytes.length; chunk = chunk.next as Chunk) position -= chunk.bytes.length;
    if (chunk !== this.chunk) this.enter(chunk);
    this.position = position;
    return true;
  }

  find(byte: number, within: number): number | undefined {
    let passed = 0;
    let start = this.position;
    for (let chunk: Chunk | undefined = this.chunk; chunk; chunk = chunk.next, start = 0) {
      const { bytes } = chunk;
      const end = Math.min(bytes.length, start + within - passed);
      for (let index = start; index < end; index++) if (bytes[index] === byte) return passed + index - start;
      passed += end - start;
      if (passed === within) return -1;
    }
    // Only one delimiter can be awaited, so a format that seeks two is tried again on any byte.
    const seeksAnother = this.awaitedDelimiter !== NO_DELIMITER && this.awaitedDelimiter !== byte;
    this.awaitedDelimiter = byte;
    this.hasAcrossChunks(seeksAnother ? passed + 1 : Math.min(within, Number.MAX_SAFE_INTEGER));
    return undefined;
  }

  checkSize(size: number): void {
    if (size > this.maxFrameSize) throw overLimit(this, size);
  }

  error(code: FrameErrorCode, message: string): FrameError {
    return frameError(code, message, this.format, this.offset);
  }

  private hasAcrossChunks(size: number): boolean {
    const needed = this.chunk.offset + this.position + checkInteger('size', size, 0, Infinity);
    if (needed <= this.queue.received) return true;
    this.awaitedOffset = Math.min(this.awaitedOffset, needed);
    return false;
  }

  private takeAcrossChunks(size: number): Uint8Array | undefined {
    if (!this.hasAcrossChunks(size)) return undefined;
    if (this.position === this.end && this.enterNext()) return this.take(size);
    const copy = copyFrom(this.chunk, this.position, size);
    this.skip(size);
    return copy;
  }

  private enterNext(): boolean {
    if (!this.hasAcrossChunks(1)) return false;
    this.enter(this.chunk.next as Chunk);
    return true;
  }

  private enter(chunk: Chunk): void {
    this.chunk = chunk;
    this.bytes = chunk.bytes;
    this.buffer = chunk.bytes.buffer;
    this.byteOffset = chunk.bytes.byteOffset;
    this.position = 0;
    this.end = chunk.bytes.length;
  }

  private commitAtChunkEdge(): void {
    if (this.position < this.end && this.chunk === this.queue.head) {
      throw new TypeError(`${this.format}: decode returned a frame without reading a byte`);
    }
    this.dropReadChunks();
  }

  private dropReadChunks(): void {
    if (this.position === this.end && !this.enterNext()) {
      this.queue.clear();
      this.enter(this.queue.head);
      this.ready = false;
    }
    this.queue.dropBefore(this.chunk);
    this.frameStart = this.position;
    this.stopWaiting();
  }

  private stopWaiting(): void {
    this.awaitedOffset = Infinity;
    this.awaitedDelimiter = NO_DELIMITER;
  }
}
