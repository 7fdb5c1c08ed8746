import * as node from '@frames/core/node';
import { type BinaryMessageOptions, binaryMessage } from './codec.js';

/**
 * A Transform from bytes to frames.
 * @example socket.pipe(createDecodeStream({ lengthSize: 4 })).on('data', (frame) => console.log(frame));
 */
export function createDecodeStream(
  options: BinaryMessageOptions & node.StreamOptions,
): node.FrameStream<node.Buffered<Uint8Array>> {
  return node.createDecodeStream(binaryMessage(options), options);
}

/**
 * A Transform from frames to bytes.
 * @example createEncodeStream({ lengthSize: 4 }).pipe(socket);
 */
export function createEncodeStream(
  options: BinaryMessageOptions & node.StreamOptions,
): node.FrameStream<node.Buffered<Uint8Array>> {
  return node.createEncodeStream(binaryMessage(options), options);
}
