export * from './codec.js';
export { pack } from './pack.js';
export { createDecodeStream, createEncodeStream } from './streams.js';
export { unpack } from './unpack.js';
