import type { Payload } from './bytes.js';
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

/** Reads buffered input as if it were one piece. A read gives `undefined` when its bytes have not all arrived. */
export interface Cursor extends FrameContext {
  byte(): number | undefined;
  /** An unsigned integer of `size` bytes, big-endian by default. Past 2^53 − 1 it is FRAME_TOO_LARGE. */
  uint(size: number, littleEndian?: boolean): number | undefined;
  /** An unsigned LEB128 integer of up to 10 bytes. Past 2^53 − 1 it is FRAME_TOO_LARGE. */
  varint(): number | undefined;
  /** The next `size` bytes: a view if they lie in one chunk, and a copy if not. */
  take(size: number): Uint8Array | undefined;
  /** A view of 1 to `size` bytes, as many as the chunk at hand has. For passing a body on in pieces. */
  takeSome(size: number): Uint8Array | undefined;
  /** Whether `size` more bytes have arrived. */
  has(size: number): boolean;
  /** Moves past `size` bytes if they have arrived, and says whether they had. */
  skip(size: number): boolean;
  /** How many bytes lie ahead of the next `byte`, or −1 if it is not among the next `within`. Does not move. */
  find(byte: number, within: number): number | undefined;
  /** Moves back to the start of this frame. */
  rewind(): void;
}

/** Writes a frame. A value that does not fit its field is FRAME_TOO_LARGE. */
export interface Writer extends FrameContext {
  byte(value: number): void;
  /** An unsigned integer of `size` bytes, big-endian by default. */
  uint(value: number, size: number, littleEndian?: boolean): void;
  varint(value: number): void;
  bytes(payload: Payload): void;
  /** A payload's size in bytes. Writes nothing. */
  sizeOf(payload: Payload): number;
}

/** A wire format: how to read one frame and how to write one. */
export interface Format<Frame, Input = Frame> {
  /** Becomes the `format` of its errors. */
  name: string;
  /**
   * Reads one frame, or returns `undefined` as soon as a read does. It is called again from the start
   * of the frame once that read can succeed, so it needs no state.
   */
  decode(cursor: Cursor): Frame | undefined;
  /** Writes one frame. It is called twice, to measure and then to write, and must do the same both times. */
  encode(frame: Input, writer: Writer): void;
}
