import { allocate, type Bytes, NO_BYTES, viewOf } from '../bytes.js';
import type { Format } from '../format.js';
import { recipeOf } from '../recipe.js';
import { type Encoder, interleave } from '../write/encoder.js';
import { ByteWriter, type Loan } from '../write/writer.js';

/** A batch of this many bytes is written without waiting for the turn to end. */
export const BATCH_SIZE = 65_536;

// The extra eighth is for the frame that takes a batch over its size.
const FULL_BUFFER_SIZE = 73_728;

/** One buffer that a socket has given back, for any connection's next full batch. Fresh memory is slow to touch. */
let spare: Bytes | undefined;

const AS_THEY_ARE: Pick<Format<unknown>, 'name' | 'encode'> = {
  name: 'bytes',
  encode: (bytes, writer) => writer.bytes(bytes as Bytes),
};

/** Encodes frames straight into the buffer of the next write. Between batches it holds none. */
export class Batch<Input> {
  /** How many bytes were ever added. */
  added = 0;
  /** How many of them are in this batch. */
  size = 0;
  readonly getsChunksBack: boolean;
  private readonly format: typeof AS_THEY_ARE;
  private readonly prepare: ((frame: Input) => unknown) | undefined;
  private readonly writer: ByteWriter;
  /** Large payloads that are left where they are, if the transport allows that. */
  private readonly loans: Loan[] | undefined;
  private buffer = NO_BYTES;
  private filled = 0;
  /** The next batch is likely to be about as large as the last. */
  private lastSize = 0;

  constructor(codec: Pick<Encoder<Input>, 'encode'>, getsChunksBack: boolean) {
    this.getsChunksBack = getsChunksBack;
    const recipe = recipeOf<unknown, Input>(codec);
    this.format = recipe?.format ?? AS_THEY_ARE;
    this.prepare = recipe ? recipe.prepare : (frame) => codec.encode(frame);
    this.writer = new ByteWriter(this.format.name, recipe?.options.maxFrameSize ?? Infinity);
    // What a mapping makes is not the caller's, who could not know to leave it alone.
    this.loans = getsChunksBack && !this.prepare ? [] : undefined;
  }

  /** The buffer, if it is worth keeping once this batch is written. */
  get reusable(): Bytes | undefined {
    return this.getsChunksBack && this.buffer.length === FULL_BUFFER_SIZE ? this.buffer : undefined;
  }

  /** If it throws, the batch is as it was. A batch with a loan is full, and must be taken before the next frame. */
  add(input: Input): void {
    const frame = this.prepare ? this.prepare(input) : input;
    const { writer, loans } = this;
    try {
      this.encode(frame);
      const end = writer.position;
      if (end > this.buffer.length) {
        this.grow(end);
        this.encode(frame);
        writer.checkEnd(end);
      }
    } catch (error) {
      loans?.splice(0);
      if (this.size === 0) this.clear();
      throw error;
    }
    let size = writer.position - this.filled;
    if (loans?.length) for (const { payload } of loans) size += payload.length;
    this.filled = writer.position;
    this.size += size;
    this.added += size;
  }

  /** Gives the batch, as one chunk unless it has loans. */
  take(): Bytes[] {
    const bytes = this.filled === this.buffer.length ? this.buffer : viewOf(this.buffer, 0, this.filled);
    const chunks = this.loans?.length ? interleave(bytes, this.loans.splice(0)).filter(hasBytes) : [bytes];
    this.lastSize = this.filled;
    this.clear();
    return chunks;
  }

  clear(): void {
    this.size = this.filled = 0;
    this.buffer = NO_BYTES;
    this.writer.reset();
  }

  private encode(frame: unknown): void {
    const { writer, loans } = this;
    if (loans?.length) loans.length = 0;
    writer.loans = loans;
    writer.offset = this.added;
    writer.position = this.filled;
    this.format.encode(frame, writer);
  }

  private grow(needed: number): void {
    const likely = Math.min(this.filled > 0 ? 2 * needed : this.lastSize, BATCH_SIZE);
    const size = needed >= likely ? needed : likely + (likely >> 3);
    const buffer = size === FULL_BUFFER_SIZE && this.getsChunksBack ? takeSpare() : allocate(size);
    if (this.filled > 0) buffer.set(viewOf(this.buffer, 0, this.filled));
    this.buffer = buffer;
    this.writer.aimAt(buffer, this.filled);
  }
}

/** Keeps a batch's buffer that the transport is done with. */
export function recycle(buffer: Bytes): void {
  spare = buffer;
}

function takeSpare(): Bytes {
  const buffer = spare ?? allocate(FULL_BUFFER_SIZE);
  spare = undefined;
  return buffer;
}

function hasBytes(chunk: Bytes): boolean {
  return chunk.length > 0;
}
