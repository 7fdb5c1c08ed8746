export * from './codec.js';
export { encode, pack, readPartial, unpack } from './functions.js';
export { createDecodeStream, createEncodeStream } from './streams.js';
