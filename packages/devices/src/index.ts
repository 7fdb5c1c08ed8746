export { createDecodeStream, createEncodeStream } from '@frames/core/node';
export * from './codec.js';
