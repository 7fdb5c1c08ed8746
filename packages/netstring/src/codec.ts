//   5 : h e l l o ,
//   │ │ └───┬───┘ └ a comma
//   │ │     └ the payload
//   │ └ a colon
//   └ the payload's size in bytes, in decimal, with no leading zeros

import { type Codec, type CodecOptions, defineCodec, type Payload } from '@frames/core';
import { format } from './format.js';

export { type Codec, type CodecOptions, type Decoder, FrameError, type Payload } from '@frames/core';

/**
 * The netstring codec: `5:hello,`.
 * @example netstring().decodeAll(netstring().encode('hello')); // [bytes of 'hello']
 */
export function netstring(options?: CodecOptions): Codec<Uint8Array, Payload> {
  return defineCodec(format, options);
}
