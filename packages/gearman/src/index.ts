import { adoptBuffer } from '@frames/core';
import {
  adminTypes,
  FrameError,
  framed,
  gearman,
  isType,
  mapCodec,
  marked,
  oneOf,
  request,
  requests,
  response,
  types,
} from './codec.js';
import { Emitter } from './drop-in/emitter.js';
import { Parser } from './drop-in/parser.js';
import { typesById, withDefaultTypeData, withOnlyTypeData, withTypeData } from './drop-in/type-data.js';
import { createDecodeStream, createEncodeStream } from './streams.js';

export * from './codec.js';
export { Emitter, type EmitterOptions } from './drop-in/emitter.js';
export type { EmitterPacket } from './drop-in/loose-packet.js';
export { Parser, type ParserOptions, type StreamedPacket } from './drop-in/parser.js';
export {
  type CustomTypes,
  type TypeData,
  typesById,
  withDefaultTypeData,
  withOnlyTypeData,
  withTypeData,
} from './drop-in/type-data.js';
export { createDecodeStream, createEncodeStream } from './streams.js';

adoptBuffer(Buffer);

// The original is CommonJS, where a default import gives the whole module. A spread would defeat tree shaking.
export default {
  Emitter,
  Parser,
  typesById,
  withDefaultTypeData,
  withOnlyTypeData,
  withTypeData,
  // The cast keeps `Uint8Array<…>`, which TypeScript before 5.7 cannot read, out of the declarations.
  createDecodeStream: createDecodeStream as typeof createDecodeStream,
  createEncodeStream,
  FrameError,
  adminTypes,
  framed,
  gearman,
  isType,
  mapCodec,
  marked,
  oneOf,
  request,
  requests,
  response,
  types,
};
