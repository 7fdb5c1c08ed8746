import * as node from '@frames/core/node';
import { type SlipOptions, slip } from './codec.js';

/**
 * Creates a Transform from bytes to frames. Pass the options of `slip`, or a codec such as `json(slip())`.
 * @example port.pipe(createDecodeStream({ onSkip: console.warn })).on('data', (frame) => console.log(frame));
 */
export const createDecodeStream: node.CreateDecodeStream<SlipOptions | undefined, Uint8Array> =
  /* @__PURE__ */ node.defineDecodeStream(slip);

/**
 * Creates a Transform from frames to bytes. Pass the options of `slip`, or a codec such as `json(slip())`.
 * @example createEncodeStream().pipe(port);
 */
export const createEncodeStream: node.CreateEncodeStream<SlipOptions | undefined> =
  /* @__PURE__ */ node.defineEncodeStream(slip);
