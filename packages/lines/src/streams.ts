import * as node from '@frames/core/node';
import { type LinesOptions, lines } from './codec.js';

/**
 * A Transform from bytes to lines.
 * @example process.stdin.pipe(createDecodeStream()).on('data', (line) => console.log(line));
 */
export function createDecodeStream(options?: LinesOptions & node.StreamOptions): node.FrameStream<string> {
  return node.createDecodeStream(lines(options), options);
}

/**
 * A Transform from lines to bytes.
 * @example createEncodeStream({ crlf: true }).pipe(socket);
 */
export function createEncodeStream(
  options?: LinesOptions & node.StreamOptions,
): node.FrameStream<node.Buffered<Uint8Array>> {
  return node.createEncodeStream(lines(options), options);
}
