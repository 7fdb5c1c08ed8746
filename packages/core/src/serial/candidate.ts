import type { Bytes, PayloadLike } from '../bytes.js';
import type { Cursor, Format } from '../format.js';
import { type FrameError, type FrameErrorCode, frameError } from '../frame-error.js';
import { overLimit } from '../sizes.js';

/**
 * The frame that may lie behind one marker. It is the cursor that the inner format reads from, to which the frame
 * starts after the marker. The outer cursor holds every byte from the marker on, in case the marker is a false one.
 */
export class Candidate implements Cursor {
  readonly maxFrameSize: number;
  state: unknown;
  line = 0;
  owed = 0;
  /** Where the marker lies in the stream. */
  readonly markerAt: number;
  /** How far past the marker's start the inner format has looked. */
  reach = 0;
  /** Whether the last try searched all that has arrived, in vain. */
  isSearching = false;
  /** The inner format's frame, while the checksum is awaited, and how far past the marker's start it ends. */
  frame: unknown = undefined;
  size = 0;

  private readonly outer: Cursor;
  private readonly name: string;
  private readonly markerSize: number;
  private readonly maxReach: number;
  /** How far past the marker's start the inner frame starts. */
  private start: number;
  private isOverBudget = false;
  private lastError: FrameError | undefined = undefined;

  /** The outer cursor is just past the marker. */
  constructor(outer: Cursor, name: string, state: unknown, maxReach: number) {
    this.outer = outer;
    this.name = name;
    this.state = state;
    this.maxReach = maxReach;
    this.maxFrameSize = outer.maxFrameSize;
    this.markerAt = outer.offset;
    this.start = this.markerSize = outer.consumed;
  }

  /** One try at the frame. As in a decoder, a format that has discarded something is called again. */
  read<Frame>(format: Pick<Format<Frame>, 'decode'>): Frame | undefined {
    this.isSearching = false;
    this.lastError = undefined;
    while (this.consumed > 0 || this.outer.has(1)) {
      const { start } = this;
      const frame = format.decode(this);
      if (this.isOverBudget) {
        throw this.error(
          'FRAME_TOO_LARGE',
          'found a long frame behind many false markers, expected fewer of them',
        );
      }
      if (this.owed > 0) throw new TypeError(`${this.name}: a body in pieces cannot follow a marker`);
      if (frame !== undefined || this.start === start) return frame;
      this.rewind();
    }
    return undefined;
  }

  get offset(): number {
    return this.markerAt + this.start;
  }

  get consumed(): number {
    return this.outer.consumed - this.start;
  }

  byte(): number | undefined {
    return this.#looksAt(1) ? this.outer.byte() : undefined;
  }

  uint(size: number, littleEndian?: boolean): number | undefined {
    return this.#looksAt(size) ? this.outer.uint(size, littleEndian) : undefined;
  }

  varint(): number | undefined {
    const value = this.outer.varint();
    return this.#looksAt(0) ? value : undefined;
  }

  take(size: number): Bytes | undefined {
    return this.outer.has(size) && this.#looksAt(size) ? this.outer.take(size) : undefined;
  }

  /** One byte at most. What a format read ahead would hold the checksum and the next marker. */
  takeSome(size: number): Bytes | undefined {
    return this.take(Math.min(size, 1));
  }

  has(size: number): boolean {
    return this.outer.has(size) && this.#looksAt(size);
  }

  skip(size: number): boolean {
    return this.has(size) && this.outer.skip(size);
  }

  find(sought: number | PayloadLike, within: number): number | undefined {
    const allowed = Math.min(within, Math.max(this.maxReach - this.outer.consumed, 0));
    const distance = this.outer.find(sought, allowed);
    this.isSearching ||= distance === undefined;
    if (distance === undefined) return undefined;
    if (distance < 0) this.#looksAt(allowed);
    return this.#looksAt(distance < 0 ? within : distance) ? distance : undefined;
  }

  findEnd(): number | undefined {
    return this.isOverBudget ? undefined : this.outer.findEnd();
  }

  findTimeout(): number | undefined {
    return this.isOverBudget ? undefined : this.outer.findTimeout();
  }

  rewind(): void {
    this.outer.rewind();
    this.outer.skip(this.start);
  }

  discard(): undefined {
    // The format has reported a bad frame and would go on to the next, which has a marker of its own.
    if (this.lastError) throw this.lastError;
    this.start = this.outer.consumed;
    // What is discarded is still held, so it needs a limit. One byte is for a delimiter that opens a frame.
    this.checkSize(this.start - this.markerSize - 1);
    this.checkpoint();
  }

  checkpoint(): void {
    this.outer.checkpoint();
  }

  checkSize(size: number): void {
    if (size > this.maxFrameSize) throw overLimit(this, size);
  }

  error(code: FrameErrorCode, message: string): FrameError {
    // A stream of false markers would spend most of its time on stack traces, which say nothing about the input.
    const { stackTraceLimit } = Error;
    Reflect.set(Error, 'stackTraceLimit', 0);
    try {
      this.lastError = frameError(code, message, this.name, this.offset);
    } finally {
      Reflect.set(Error, 'stackTraceLimit', stackTraceLimit);
    }
    return this.lastError;
  }

  /** Says whether the budget allows a look at the next `size` bytes, and counts them if it does. */
  #looksAt(size: number): boolean {
    const reach = this.outer.consumed + size;
    if (reach > this.maxReach) this.isOverBudget = true;
    else if (reach > this.reach) this.reach = reach;
    return !this.isOverBudget;
  }
}
