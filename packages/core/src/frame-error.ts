export type FrameErrorCode = 'FRAME_MALFORMED' | 'FRAME_TOO_LARGE' | 'FRAME_TRUNCATED' | 'FRAME_QUEUE_FULL';

const BRAND = Symbol.for('@frames/FrameError');

/**
 * The error for bad input, or for a frame that is over a limit. Check `code` to tell which.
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
  /** The line on which the bad frame starts, counted from 1. Only formats that count lines set it. */
  declare line?: number;
  /** If the input ended too soon, the least number of bytes that were still needed. */
  declare missing?: number;
  /**
   * What was rejected, such as a line that is not JSON, if the decoder had all of it. Usually bytes or a string.
   * It is not enumerable, so logging the error does not print it.
   */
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
 * Creates a FrameError whose message starts with the format and the offset. A character that cannot be seen is
 * written as an escape, so the message is one line, and is safe to print even if it quotes the input.
 * @example throw frameError('FRAME_MALFORMED', 'found 0x00, expected a digit', 'netstring', 12);
 */
export function frameError(
  code: FrameErrorCode,
  message: string,
  format: string,
  offset: number,
): FrameError {
  return new FrameError(code, `${format} at offset ${offset}: ${visible(`${message}`)}`, format, offset);
}

/**
 * Gives an error its `payload`, as a property that is not enumerable.
 * @example throw withPayload(cursor.error('FRAME_MALFORMED', 'found a bad body, expected a good one'), body);
 */
export function withPayload<Made extends FrameError>(error: Made, payload: unknown): Made {
  return Object.defineProperty(error, 'payload', { value: payload, configurable: true, writable: true });
}

// Controls, format characters, half surrogate pairs, blanks other than the space, and all else that draws nothing.
const INVISIBLE = /(?! )[\p{Cc}\p{Cf}\p{Cs}\p{Z}\p{Default_Ignorable_Code_Point}]/gu;

function visible(text: string): string {
  return text.replace(INVISIBLE, (character) => {
    if (character < ' ') return JSON.stringify(character).slice(1, -1);
    const code = (character.codePointAt(0) as number).toString(16);
    return code.length > 4 ? `\\u{${code}}` : `\\u${code.padStart(4, '0')}`;
  });
}
