import { adoptBuffer } from '@frames/core';
import { compactMix, FrameError, framed, mapCodec, marked, oneOf, requests } from './codec.js';
import { pack } from './drop-in/pack.js';
import { unpack } from './drop-in/unpack.js';
import { createDecodeStream, createEncodeStream } from './streams.js';

export * from './codec.js';
export { pack } from './drop-in/pack.js';
export { unpack } from './drop-in/unpack.js';
export { createDecodeStream, createEncodeStream } from './streams.js';

adoptBuffer(Buffer);

// The original is CommonJS, where a default import gives the whole module. A spread would defeat tree shaking.
export default {
  pack,
  unpack,
  // The cast keeps `Uint8Array<…>`, which TypeScript before 5.7 cannot read, out of the declarations.
  createDecodeStream: createDecodeStream as typeof createDecodeStream,
  createEncodeStream,
  FrameError,
  compactMix,
  framed,
  mapCodec,
  marked,
  oneOf,
  requests,
};
