import * as node from '@frames/core/node';
import { type CodecOptions, contentLength } from './codec.js';

/**
 * A Transform from bytes to frames.
 * @example socket.pipe(createDecodeStream()).on('data', (frame) => console.log(frame));
 */
export function createDecodeStream(
  options?: CodecOptions & node.StreamOptions,
): node.FrameStream<node.Buffered<Uint8Array>> {
  return node.createDecodeStream(contentLength(options), options);
}

/**
 * A Transform from frames to bytes.
 * @example createEncodeStream().pipe(socket);
 */
export function createEncodeStream(
  options?: CodecOptions & node.StreamOptions,
): node.FrameStream<node.Buffered<Uint8Array>> {
  return node.createEncodeStream(contentLength(options), options);
}
