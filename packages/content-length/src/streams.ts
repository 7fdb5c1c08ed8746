import * as node from '@frames/core/node';
import { type CodecOptions, contentLength } from './codec.js';

/**
 * Creates a Transform from bytes to bodies. Pass the options of `contentLength`, or a codec.
 * @example socket.pipe(createDecodeStream()).on('data', (body) => console.log(body));
 */
export const createDecodeStream: node.CreateDecodeStream<CodecOptions | undefined, Uint8Array> =
  /* @__PURE__ */ node.defineDecodeStream(contentLength);

/**
 * Creates a Transform from bodies to bytes. Pass the options of `contentLength`, or a codec.
 * @example createEncodeStream().pipe(socket);
 */
export const createEncodeStream: node.CreateEncodeStream<CodecOptions | undefined> =
  /* @__PURE__ */ node.defineEncodeStream(contentLength);
