import * as node from '@frames/core/node';
import { type LinesOptions, lines } from './codec.js';

/**
 * Creates a Transform from bytes to lines. Pass the options of `lines`, or a codec such as `ndjson()`.
 * @example socket.pipe(createDecodeStream()).on('data', (line) => console.log(line));
 */
export const createDecodeStream: node.CreateDecodeStream<LinesOptions | undefined, string> =
  /* @__PURE__ */ node.defineDecodeStream(lines);

/**
 * Creates a Transform from lines to bytes. Pass the options of `lines`, or a codec such as `ndjson()`.
 * @example createEncodeStream().pipe(socket);
 */
export const createEncodeStream: node.CreateEncodeStream<LinesOptions | undefined> =
  /* @__PURE__ */ node.defineEncodeStream(lines);
