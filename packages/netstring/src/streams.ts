import * as node from '@frames/core/node';
import { type CodecOptions, netstring } from './codec.js';

/**
 * Creates a Transform from bytes to frames. Pass the options of `netstring`, or a codec.
 * @example socket.pipe(createDecodeStream()).on('data', (frame) => console.log(frame));
 */
export const createDecodeStream: node.CreateDecodeStream<CodecOptions | undefined, Uint8Array> =
  /* @__PURE__ */ node.defineDecodeStream(netstring);

/**
 * Creates a Transform from frames to bytes. Pass the options of `netstring`, or a codec.
 * @example createEncodeStream().pipe(socket);
 */
export const createEncodeStream: node.CreateEncodeStream<CodecOptions | undefined> =
  /* @__PURE__ */ node.defineEncodeStream(netstring);
