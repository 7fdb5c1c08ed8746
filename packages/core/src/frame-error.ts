export type FrameErrorCode = 'FRAME_MALFORMED' | 'FRAME_TOO_LARGE' | 'FRAME_TRUNCATED' | 'FRAME_QUEUE_FULL';

const BRAND = Symbol.for('@frames/FrameError');

/**
 * Bad input, or a frame past a limit.
 * @example
 * if (error instanceof FrameError) console.log(error.code, error.format, error.offset);
 */
export class FrameError extends Error {
  override readonly name = 'FrameError';
  readonly code: FrameErrorCode;
  /** The name of the format, such as `'netstring'`. */
  readonly format: string;
  /** Where the bad frame starts, in bytes from the start of the stream. */
  readonly offset: number;
  /** The line that it starts on, counted from 1, if the format counts lines. */
  declare line?: number;
  /** For input that was cut off: at least how many more bytes were needed. */
  declare missing?: number;
  /** The payload that was rejected, if it was in hand. It is not enumerable, so that logs do not fill with it. */
  declare payload?: unknown;

  constructor(code: FrameErrorCode, message: string, format: string, offset: number) {
    super(message);
    this.code = code;
    this.format = format;
    this.offset = offset;
    Object.defineProperty(this, BRAND, { value: true });
  }

  // One program may load core twice (ESM and CommonJS, or two versions), and `instanceof` must still hold.
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: `this` tells a subclass from FrameError itself
    return this === FrameError ? BRAND in Object(value) : super[Symbol.hasInstance](value);
  }
}

/**
 * A FrameError whose message names its format and offset.
 * @example throw frameError('FRAME_MALFORMED', 'found 0x00, expected a digit', 'netstring', 12);
 */
export function frameError(
  code: FrameErrorCode,
  message: string,
  format: string,
  offset: number,
): FrameError {
  return new FrameError(code, `${format} at offset ${offset}: ${message}`, format, offset);
}
