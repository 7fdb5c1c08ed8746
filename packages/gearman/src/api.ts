export * from './codec.js';
export { Emitter, type EmitterOptions } from './emitter.js';
export type { EmitterPacket } from './loose-packet.js';
export { Parser, type ParserOptions, type StreamedPacket } from './parser.js';
export { createDecodeStream, createEncodeStream } from './streams.js';
export {
  type CustomTypes,
  type TypeData,
  typesById,
  withDefaultTypeData,
  withOnlyTypeData,
  withTypeData,
} from './type-data.js';
