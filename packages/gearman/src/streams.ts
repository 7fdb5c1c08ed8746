import * as node from '@frames/core/node';
import { type GearmanOptions, gearman, type Packet } from './codec.js';

/**
 * A Transform from bytes to frames.
 * @example socket.pipe(createDecodeStream()).on('data', (frame) => console.log(frame));
 */
export function createDecodeStream(
  options?: GearmanOptions & node.StreamOptions,
): node.FrameStream<node.Buffered<Packet>> {
  return node.createDecodeStream(gearman(options), options);
}

/**
 * A Transform from frames to bytes.
 * @example createEncodeStream().pipe(socket);
 */
export function createEncodeStream(
  options?: GearmanOptions & node.StreamOptions,
): node.FrameStream<node.Buffered<Uint8Array>> {
  return node.createEncodeStream(gearman(options), options);
}
