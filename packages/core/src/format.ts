import type { Bytes, PayloadLike } from './bytes.js';
import type { FrameError, FrameErrorCode } from './frame-error.js';

/** What the cursor and the writer both know of the frame at hand. */
export interface FrameContext {
  readonly maxFrameSize: number;
  /** Where this frame starts in the stream. */
  readonly offset: number;
  /** Throws FRAME_TOO_LARGE if a payload of `size` bytes is over `maxFrameSize`. */
  checkSize(size: number): void;
  /** Makes an error for this frame, for the caller to throw. Say what was found and what was expected. */
  error(code: FrameErrorCode, message: string): FrameError;
}

/**
 * Where a bad frame ends, so that `onSkip` can pass over it: this many bytes past the cursor, or wherever a function
 * says. That moves past what it can and returns whether it has reached the end. Until then, what it has passed is
 * dropped and it is called again.
 */
export type FrameEnd = number | ((cursor: Cursor) => boolean);

/**
 * Reads buffered input as if it were one piece. A read gives `undefined` when its bytes have not all arrived.
 * A size that is negative, fractional or NaN is a RangeError.
 */
export interface Cursor<State = unknown> extends FrameContext {
  /** How many bytes of this frame lie behind the cursor. */
  readonly consumed: number;
  /** The format's own, one for each stream. It starts as `undefined`, and lasts from frame to frame. */
  state: State | undefined;
  /** A format that counts lines sets this, and its errors then name the line. It starts as 0. */
  line: number;
  /**
   * A format that passes a body on in pieces sets this to the number of bytes still to come. If the input ends while it
   * is above 0, that is FRAME_TRUNCATED. It starts as 0.
   */
  owed: number;
  byte(): number | undefined;
  /** An unsigned integer of `size` bytes, big-endian by default. Past 2^53 − 1 it is FRAME_TOO_LARGE. */
  uint(size: number, littleEndian?: boolean): number | undefined;
  /** An unsigned LEB128 integer of up to 10 bytes. Past 2^53 − 1 it is FRAME_TOO_LARGE. */
  varint(): number | undefined;
  /** The next `size` bytes: a view if they lie in one chunk, and a copy if not. */
  take(size: number): Bytes | undefined;
  /** A view of 1 to `size` bytes, as many as the chunk at hand has. For passing a body on in pieces. */
  takeSome(size: number): Bytes | undefined;
  /** Whether `size` more bytes have arrived. */
  has(size: number): boolean;
  /** Moves past `size` bytes if they have arrived, and says whether they had. */
  skip(size: number): boolean;
  /** How many bytes lie ahead of a byte or a sequence, or −1 if it is not wholly among the next `within`. Does not move. */
  find(sought: number | PayloadLike, within: number): number | undefined;
  /** How many bytes lie ahead of the end of the input, or `undefined` while more may come. Does not move. */
  findEnd(): number | undefined;
  /**
   * How many bytes lie ahead, if this frame has run out of a connection's `frameTimeout`; otherwise `undefined`. A format
   * that can find the next frame drops what it gives up, and the connection goes on. Does not move.
   */
  findTimeout(): number | undefined;
  /** Moves back to the start of this frame. */
  rewind(): void;
  /** Drops the bytes behind the cursor, so that the frame starts here. Return its result to start `decode` afresh. */
  discard(): undefined;
  /** Makes the next try at this frame start here. Keep what has been read so far in `state`. */
  checkpoint(): void;
  /** With `end`, a frame that is too large can be skipped. */
  checkSize(size: number, end?: FrameEnd): void;
  /** With `end`, a frame that throws this error can be skipped. */
  error(code: FrameErrorCode, message: string, end?: FrameEnd): FrameError;
}

/** Writes a frame. A value that does not fit its field is FRAME_TOO_LARGE. */
export interface Writer extends FrameContext {
  byte(value: number): void;
  /** An unsigned integer of `size` bytes, big-endian by default. */
  uint(value: number, size: number, littleEndian?: boolean): void;
  varint(value: number): void;
  bytes(payload: PayloadLike): void;
  /** A payload's size in bytes. Writes nothing. */
  sizeOf(payload: PayloadLike): number;
}

/** A wire format: how to read one frame and how to write one. */
export interface Format<Frame, Input = Frame> {
  /** Becomes the `format` of its errors. */
  name: string;
  /**
   * Reads one frame, or returns `undefined` as soon as a read does. It is called again from the start
   * of the frame, or its last checkpoint, once that read can succeed.
   */
  decode(cursor: Cursor): Frame | undefined;
  /** Writes one frame. It may be called twice, to measure and then to write, and must do the same both times. */
  encode(frame: Input, writer: Writer): void;
}
