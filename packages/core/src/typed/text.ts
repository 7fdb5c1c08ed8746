import { isBytes, typeName } from '../bytes.js';
import type { Codec } from '../codec.js';
import { checkFlag, type OnSkip } from '../options.js';
import { type MapOptions, Misuse, mapPayloads } from './map-codec.js';
import { toText } from './utf8.js';

/** A codec whose frames are bytes or strings, and which takes a string. */
export type TextCarrier = Codec<Uint8Array | string, string>;

export interface TextOptions {
  /**
   * Replaces bad text with U+FFFD instead of failing: bytes that are not UTF-8 when reading, and half a surrogate pair
   * when writing. Default false.
   */
  lossy?: boolean | undefined;
  /** Called with the error for a frame that is not UTF-8. The decoder then skips the frame instead of failing. */
  onSkip?: OnSkip | undefined;
}

/**
 * Creates a codec for strings, which travel as UTF-8 in the frames of another codec.
 * @example text(netstring()).decodeAll(Buffer.from('2:hi,')); // ['hi']
 */
export function text(codec: TextCarrier, { lossy = false, onSkip }: TextOptions = {}): Codec<string> {
  checkFlag('lossy', lossy);
  const options: MapOptions<string, string, Uint8Array | string, string> = {
    decode: (frame) => textOf(frame, lossy),
    encode(message: string): string {
      if (typeof message !== 'string') throw new TypeError(`expected a string, got ${typeName(message)}`);
      if (!lossy && (message as { isWellFormed?(): boolean }).isWellFormed?.() === false) {
        throw new TypeError('the string holds half a surrogate pair, which UTF-8 cannot carry (lossy)');
      }
      return message;
    },
    onSkip,
  };
  return mapPayloads(codec, options, (_, cause) => missingOfCharacter(cause));
}

/** How many bytes the last character lacks, if that is why `toText` threw. */
export function missingOfCharacter(cause: unknown): number | undefined {
  return (cause as { missing?: number } | undefined)?.missing;
}

export function textOf(frame: Uint8Array | string, lossy: boolean): string {
  if (typeof frame === 'string') return frame;
  if (isBytes(frame)) return toText(frame, lossy);
  throw new Misuse(`expected a codec whose frames are bytes or strings, got a frame of ${typeName(frame)}`);
}
