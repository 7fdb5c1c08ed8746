import { checkBytes } from '../bytes.js';
import type { Format } from '../format.js';
import { type CodecOptions, maxFrameSizeOf } from '../options.js';
import type { Stage } from '../stage.js';
import { ChunkCursor } from './cursor.js';

/** Turns chunks into frames, with no I/O. Once it has failed, `read` and `end` throw the same error for ever. */
export interface Decoder<Frame> extends Stage<Uint8Array, Frame> {
  /** Where the next frame starts in the stream. */
  readonly offset: number;
  /** The number of bytes pushed and not yet read. */
  readonly buffered: number;
  /** Stores a chunk, which the caller must then leave alone. Never parses. */
  push(chunk: Uint8Array): void;
  /** The next frame, or `undefined` until more bytes arrive. */
  read(): Frame | undefined;
  /** Hands over the unread bytes, for a switch of protocol. After a failure they start with the bad frame. */
  rest(): Uint8Array;
  /** Call it after draining: throws FRAME_TRUNCATED if bytes are left. */
  end(): void;
}

type Reader<Frame> = Pick<Format<Frame>, 'name' | 'decode'>;

class CursorDecoder<Frame> implements Decoder<Frame> {
  private readonly format: Reader<Frame>;
  private readonly cursor: ChunkCursor;
  private failure: { error: unknown } | undefined;

  constructor(format: Reader<Frame>, maxFrameSize: number) {
    this.format = format;
    this.cursor = new ChunkCursor(format.name, maxFrameSize);
  }

  get offset(): number {
    return this.cursor.offset;
  }

  get buffered(): number {
    return this.cursor.buffered;
  }

  push(chunk: Uint8Array): void {
    if (checkBytes(chunk).length > 0 && !this.failure) this.cursor.push(chunk);
  }

  read(): Frame | undefined {
    const cursor = this.cursor;
    if (!cursor.ready) {
      if (this.failure) throw this.failure.error;
      return undefined;
    }
    try {
      const frame = this.format.decode(cursor);
      if (frame === undefined) this.wait();
      else cursor.commit();
      return frame;
    } catch (error) {
      throw this.fail(error);
    }
  }

  rest(): Uint8Array {
    const rest = this.cursor.take(this.buffered) as Uint8Array;
    this.cursor.commit();
    return rest;
  }

  end(): void {
    if (this.failure) throw this.failure.error;
    const { buffered, missing, ready } = this.cursor;
    if (buffered === 0) return;
    const message = ready
      ? `found ${buffered} unread bytes at the end of the input, expected read() to have drained them`
      : `the input ends after byte ${buffered} of a frame, expected at least ${missing} more`;
    throw this.fail(this.cursor.error('FRAME_TRUNCATED', message));
  }

  private wait(): void {
    this.cursor.rewind();
    this.cursor.ready = false;
  }

  private fail(error: unknown): unknown {
    this.wait();
    this.failure = { error };
    return error;
  }
}

/**
 * A decoder alone, for a format that is only ever read.
 * @example const decoder = createDecoder({ name: 'u32', decode: (cursor) => cursor.uint(4) });
 */
export function createDecoder<Frame>(
  format: Pick<Format<Frame>, 'name' | 'decode'>,
  options?: CodecOptions,
): Decoder<Frame> {
  return new CursorDecoder(format, maxFrameSizeOf(options));
}
