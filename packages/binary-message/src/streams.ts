import * as node from '@frames/core/node';
import { type BinaryMessageOptions, binaryMessage } from './codec.js';

/**
 * Creates a Transform from bytes to frames. Pass the options of `binaryMessage`, or a codec.
 * @example socket.pipe(createDecodeStream({ lengthSize: 4 })).on('data', (frame) => console.log(frame));
 */
export const createDecodeStream: node.CreateDecodeStream<BinaryMessageOptions, Uint8Array> =
  /* @__PURE__ */ node.defineDecodeStream(binaryMessage);

/**
 * Creates a Transform from frames to bytes. Pass the options of `binaryMessage`, or a codec.
 * @example createEncodeStream({ lengthSize: 4 }).pipe(socket);
 */
export const createEncodeStream: node.CreateEncodeStream<BinaryMessageOptions> =
  /* @__PURE__ */ node.defineEncodeStream(binaryMessage);
