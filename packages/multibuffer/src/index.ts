import { adoptBuffer } from '@frames/core';
import {
  checksummed,
  FrameError,
  framed,
  json,
  mapCodec,
  marked,
  multibuffer,
  oneOf,
  requests,
  text,
} from './codec.js';
import { encode, pack, readPartial, unpack } from './drop-in/functions.js';
import { createDecodeStream, createEncodeStream } from './streams.js';

export * from './codec.js';
export { encode, pack, readPartial, unpack } from './drop-in/functions.js';
export { createDecodeStream, createEncodeStream } from './streams.js';

if (typeof Buffer === 'function') adoptBuffer(Buffer);

// The original is CommonJS, where a default import gives the whole module. A spread would defeat tree shaking.
export default {
  encode,
  pack,
  readPartial,
  unpack,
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
  multibuffer,
  requests,
  text,
};
