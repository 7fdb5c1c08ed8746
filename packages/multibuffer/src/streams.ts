import * as node from '@frames/core/node';
import { type CodecOptions, multibuffer } from './codec.js';

/**
 * Creates a Transform from bytes to frames. Pass the options of `multibuffer`, or a codec.
 * @example socket.pipe(createDecodeStream()).on('data', (frame) => console.log(frame));
 */
export const createDecodeStream: node.CreateDecodeStream<CodecOptions | undefined, Uint8Array> =
  /* @__PURE__ */ node.defineDecodeStream(multibuffer);

/**
 * Creates a Transform from frames to bytes. Pass the options of `multibuffer`, or a codec.
 * @example createEncodeStream().pipe(socket);
 */
export const createEncodeStream: node.CreateEncodeStream<CodecOptions | undefined> =
  /* @__PURE__ */ node.defineEncodeStream(multibuffer);
