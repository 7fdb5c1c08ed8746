import type { Codec } from '@frames/core';
import * as node from '@frames/core/node';

/**
 * Creates a Transform from bytes to the frames of a codec.
 * @example port.pipe(createDecodeStream(nmea())).on('data', (sentence) => console.log(sentence));
 */
export function createDecodeStream<Frame>(
  codec: Pick<Codec<Frame, never>, 'decoder'>,
  options?: node.StreamOptions,
): node.FrameStream<node.Buffered<Frame>> {
  if (typeof codec?.decoder !== 'function')
    throw new TypeError('createDecodeStream needs a codec, such as nmea()');
  return node.createDecodeStream(codec, options);
}

/**
 * Creates a Transform from the frames of a codec to bytes.
 * @example createEncodeStream(nmea()).pipe(port);
 */
export function createEncodeStream<Input>(
  codec: Pick<Codec<unknown, Input>, 'encoder'>,
  options?: node.StreamOptions,
): node.FrameStream<node.Buffered<Uint8Array>> {
  if (typeof codec?.encoder !== 'function')
    throw new TypeError('createEncodeStream needs a codec, such as nmea()');
  return node.createEncodeStream(codec, options);
}
