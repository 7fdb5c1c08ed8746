import { allocate, type Bytes, NO_BYTES, viewOf } from '../bytes.js';
import type { Format } from '../format.js';
import { recipeOf } from '../recipe.js';
import type { Encoder } from '../write/encoder.js';
import { ByteWriter } from '../write/writer.js';

/** A batch of this many bytes is written without waiting for the turn to end. */
export const BATCH_SIZE = 65_536;

const AS_THEY_ARE: Pick<Format<unknown>, 'name' | 'encode'> = {
  name: 'bytes',
  encode: (bytes, writer) => writer.bytes(bytes as Bytes),
};

/** Encodes frames straight into the buffer of the next write. Between batches it holds none. */
export class Batch<Input> {
  size = 0;
  /** How many bytes earlier batches had. */
  before = 0;
  private readonly format: typeof AS_THEY_ARE;
  private readonly prepare: ((frame: Input) => unknown) | undefined;
  private readonly writer: ByteWriter;
  private buffer = NO_BYTES;
  /** The next batch is likely to be about as large as the last. */
  private lastSize = 0;

  constructor(codec: Pick<Encoder<Input>, 'encode'>) {
    const recipe = recipeOf<unknown, Input>(codec);
    this.format = recipe?.format ?? AS_THEY_ARE;
    this.prepare = recipe ? recipe.prepare : (frame) => codec.encode(frame);
    this.writer = new ByteWriter(this.format.name, recipe?.options.maxFrameSize ?? Infinity);
  }

  /** If it throws, the batch is as it was. */
  add(input: Input): void {
    const frame = this.prepare ? this.prepare(input) : input;
    const writer = this.writer;
    const start = this.size;
    writer.offset = this.before + start;
    writer.position = start;
    try {
      this.format.encode(frame, writer);
      const end = writer.position;
      if (end > this.buffer.length) {
        this.grow(end);
        this.format.encode(frame, writer);
        writer.checkEnd(end);
      }
      this.size = end;
    } finally {
      if (this.size === 0) this.clear();
    }
  }

  take(): Bytes {
    const bytes = viewOf(this.buffer, 0, this.size);
    this.before += this.size;
    this.lastSize = this.size;
    this.clear();
    return bytes;
  }

  clear(): void {
    this.size = 0;
    this.buffer = NO_BYTES;
    this.writer.reset();
  }

  private grow(needed: number): void {
    const likely = Math.min(this.size > 0 ? 2 * needed : this.lastSize, BATCH_SIZE);
    // The extra eighth is for the frame that takes a batch over its size.
    const buffer = allocate(Math.max(needed, likely + (likely >> 3)));
    if (this.size > 0) buffer.set(viewOf(this.buffer, 0, this.size));
    this.buffer = buffer;
    this.writer.aimAt(buffer, this.size);
  }
}
