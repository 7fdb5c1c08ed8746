import { allocate, viewOf } from '../bytes.js';

/** A link in the queue. `offset` is the position of its first byte in the whole stream. */
export interface Chunk {
  bytes: Uint8Array;
  offset: number;
  next: Chunk | undefined;
}

export const NO_BYTES: Uint8Array = allocate(0);

// A chunk costs a few hundred bytes to hold, so a run of them that is this small is merged into one.
const RUN_CHUNKS = 64;
const RUN_BYTES = 32 * 1024;

/** The chunks that are not yet read to their end, oldest first. It is never without one, if only an empty one. */
export class ChunkQueue {
  head: Chunk = { bytes: NO_BYTES, offset: 0, next: undefined };
  /** How many bytes were ever pushed. */
  received = 0;
  #tail = this.head;
  #beforeRun = this.head;
  #runChunks = 0;

  push(bytes: Uint8Array): void {
    const chunk = { bytes, offset: this.received, next: undefined };
    this.#tail.next = chunk;
    this.#tail = chunk;
    this.received += bytes.length;
    if (++this.#runChunks === RUN_CHUNKS) this.#closeRun();
  }

  /** Lets go of every chunk ahead of this one. */
  dropBefore(chunk: Chunk): void {
    this.head = chunk;
    if (this.#beforeRun.offset <= chunk.offset) this.#beforeRun = chunk;
    if (chunk === this.#tail) this.#runChunks = 0;
  }

  /** Lets go of every byte. */
  clear(): void {
    this.#tail.bytes = NO_BYTES;
    this.#tail.offset = this.received;
    this.dropBefore(this.#tail);
  }

  #closeRun(): void {
    const first = this.#beforeRun.next as Chunk;
    const size = this.received - first.offset;
    if (size < RUN_BYTES) {
      first.bytes = copyFrom(first, 0, size);
      first.next = undefined;
      this.#tail = first;
      this.#runChunks = 1;
    } else {
      this.#beforeRun = this.#tail;
      this.#runChunks = 0;
    }
  }
}

/** Copies `size` bytes that start at `position` in `first` and go on into the chunks behind it. */
export function copyFrom(first: Chunk, position: number, size: number): Uint8Array {
  const copy = allocate(size);
  for (
    let chunk = first, start = position, filled = 0;
    filled < size;
    chunk = chunk.next as Chunk, start = 0
  ) {
    const { bytes } = chunk;
    const count = Math.min(bytes.length - start, size - filled);
    copy.set(count === bytes.length ? bytes : viewOf(bytes, start, start + count), filled);
    filled += count;
  }
  return copy;
}
