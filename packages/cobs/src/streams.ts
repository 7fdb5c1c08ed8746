import * as node from '@frames/core/node';
import { type CobsOptions, cobs } from './codec.js';

/**
 * Creates a Transform from bytes to frames. Pass the options of `cobs`, or a codec such as `json(cobs())`.
 * @example port.pipe(createDecodeStream({ onSkip: console.warn })).on('data', (frame) => console.log(frame));
 */
export const createDecodeStream: node.CreateDecodeStream<CobsOptions | undefined, Uint8Array> =
  /* @__PURE__ */ node.defineDecodeStream(cobs);

/**
 * Creates a Transform from frames to bytes. Pass the options of `cobs`, or a codec such as `json(cobs())`.
 * @example createEncodeStream().pipe(port);
 */
export const createEncodeStream: node.CreateEncodeStream<CobsOptions | undefined> =
  /* @__PURE__ */ node.defineEncodeStream(cobs);
