import * as node from '@frames/core/node';
import { type CompactMixOptions, compactMix, type Row } from './codec.js';

/**
 * A Transform from bytes to frames.
 * @example socket.pipe(createDecodeStream({ channels: 2 })).on('data', (frame) => console.log(frame));
 */
export function createDecodeStream(
  options: CompactMixOptions & node.StreamOptions,
): node.FrameStream<node.Buffered<Row>> {
  return node.createDecodeStream(compactMix(options), options);
}

/**
 * A Transform from frames to bytes.
 * @example createEncodeStream({ channels: 2 }).pipe(socket);
 */
export function createEncodeStream(
  options: CompactMixOptions & node.StreamOptions,
): node.FrameStream<node.Buffered<Uint8Array>> {
  return node.createEncodeStream(compactMix(options), options);
}
