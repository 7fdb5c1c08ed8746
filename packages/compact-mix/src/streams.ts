import * as node from '@frames/core/node';
import { type CompactMixOptions, compactMix, type Row } from './codec.js';

/**
 * Creates a Transform from bytes to rows. Pass the options of `compactMix`, or a codec.
 * @example socket.pipe(createDecodeStream({ channels: 2 })).on('data', (row) => console.log(row));
 */
export const createDecodeStream: node.CreateDecodeStream<CompactMixOptions, Row> =
  /* @__PURE__ */ node.defineDecodeStream(compactMix);

/**
 * Creates a Transform from rows to bytes. Pass the options of `compactMix`, or a codec.
 * @example createEncodeStream({ channels: 2 }).pipe(socket);
 */
export const createEncodeStream: node.CreateEncodeStream<CompactMixOptions> =
  /* @__PURE__ */ node.defineEncodeStream(compactMix);
