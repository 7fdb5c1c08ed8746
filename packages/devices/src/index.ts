export * from './codec.js';
export { createDecodeStream, createEncodeStream } from './streams.js';
