import { isBytes, typeName } from '../bytes.js';
import type { Codec } from '../codec.js';
import { checkFlag, type OnSkip } from '../options.js';
import { Misuse, mapCodec } from './map-codec.js';
import { toText } from './utf8.js';

/** A codec whose frames are bytes or strings, and which takes a string. */
export type TextCarrier = Codec<Uint8Array | string, string>;

export interface TextOptions {
  /** Makes U+FFFD of bad UTF-8, and of half a surrogate pair that is sent, instead of an error. Default false. */
  lossy?: boolean | undefined;
  /** Makes a decoder report a frame that is not UTF-8 here and pass over it, instead of failing. */
  onSkip?: OnSkip | undefined;
}

/**
 * A codec for strings, as UTF-8 in the frames of another.
 * @example text(netstring()).decodeAll(Buffer.from('2:hi,')); // ['hi']
 */
export function text(codec: TextCarrier, { lossy = false, onSkip }: TextOptions = {}): Codec<string> {
  checkFlag('lossy', lossy);
  return mapCodec(codec, {
    decode: (frame) => textOf(frame, lossy),
    encode(message: string): string {
      if (typeof message !== 'string') throw new TypeError(`expected a string, got ${typeName(message)}`);
      if (!lossy && (message as { isWellFormed?(): boolean }).isWellFormed?.() === false) {
        throw new TypeError('the string holds half a surrogate pair, which UTF-8 cannot carry (lossy)');
      }
      return message;
    },
    onSkip,
  });
}

export function textOf(frame: Uint8Array | string, lossy: boolean): string {
  if (typeof frame === 'string') return frame;
  if (isBytes(frame)) return toText(frame, lossy);
  throw new Misuse(`expected a codec whose frames are bytes or strings, got a frame of ${typeName(frame)}`);
}
