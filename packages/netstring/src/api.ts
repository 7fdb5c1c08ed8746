export * from './codec.js';
export { nsLength, nsPayload, nsPayloadLength, nsWrite, nsWriteLength } from './functions.js';
export { type DataSource, Stream } from './stream.js';
export { createDecodeStream, createEncodeStream } from './streams.js';
