import { adoptBuffer } from '@frames/core';
import {
  checksummed,
  FrameError,
  framed,
  json,
  mapCodec,
  marked,
  netstring,
  oneOf,
  requests,
  text,
} from './codec.js';
import { nsLength, nsPayload, nsPayloadLength, nsWrite, nsWriteLength } from './drop-in/functions.js';
import { Stream } from './drop-in/stream.js';
import { createDecodeStream, createEncodeStream } from './streams.js';

export * from './codec.js';
export { nsLength, nsPayload, nsPayloadLength, nsWrite, nsWriteLength } from './drop-in/functions.js';
export { type DataSource, Stream } from './drop-in/stream.js';
export { createDecodeStream, createEncodeStream } from './streams.js';

adoptBuffer(Buffer);

// The original is CommonJS, where a default import gives the whole module. A spread would defeat tree shaking.
export default {
  nsLength,
  nsPayload,
  nsPayloadLength,
  nsWrite,
  nsWriteLength,
  Stream,
  // The cast keeps `Uint8Array<…>`, which TypeScript before 5.7 cannot read, out of the declarations.
  createDecodeStream: createDecodeStream as typeof createDecodeStream,
  createEncodeStream,
  FrameError,
  framed,
  json,
  mapCodec,
  marked,
  oneOf,
  checksummed,
  netstring,
  requests,
  text,
};
