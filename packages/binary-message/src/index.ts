import { adoptBuffer } from '@frames/core';
import {
  binaryMessage,
  checksummed,
  FrameError,
  fixedSize,
  framed,
  json,
  mapCodec,
  marked,
  oneOf,
  requests,
  text,
} from './codec.js';
import * as extractors from './drop-in/extractors.js';
import { MessageParser } from './drop-in/parser.js';
import { createDecodeStream, createEncodeStream } from './streams.js';

export * from './codec.js';
export * from './drop-in/extractors.js';
export { createDecodeStream, createEncodeStream };

adoptBuffer(Buffer);

/**
 * A Writable that emits a `'message'` for each size-prefixed message. Under `require` this class is the module,
 * so every export is also a static of it.
 * @example new Parser(Parser.HeaderExtractorUInt16BE).on('message', (message) => console.log(message));
 */
export class Parser extends MessageParser {
  static readonly HeaderExtractorInt8 = extractors.HeaderExtractorInt8;
  static readonly HeaderExtractorUInt8 = extractors.HeaderExtractorUInt8;
  static readonly HeaderExtractorInt16LE = extractors.HeaderExtractorInt16LE;
  static readonly HeaderExtractorUInt16LE = extractors.HeaderExtractorUInt16LE;
  static readonly HeaderExtractorInt16BE = extractors.HeaderExtractorInt16BE;
  static readonly HeaderExtractorUInt16BE = extractors.HeaderExtractorUInt16BE;
  static readonly HeaderExtractorInt32LE = extractors.HeaderExtractorInt32LE;
  static readonly HeaderExtractorUInt32LE = extractors.HeaderExtractorUInt32LE;
  static readonly HeaderExtractorInt32BE = extractors.HeaderExtractorInt32BE;
  static readonly HeaderExtractorUInt32BE = extractors.HeaderExtractorUInt32BE;
  static readonly binaryMessage = binaryMessage;
  static readonly fixedSize = fixedSize;
  static readonly FrameError = FrameError;
  static readonly framed = framed;
  static readonly json = json;
  static readonly mapCodec = mapCodec;
  static readonly marked = marked;
  static readonly oneOf = oneOf;
  static readonly checksummed = checksummed;
  static readonly requests = requests;
  static readonly text = text;
  // The cast keeps `Uint8Array<…>`, which TypeScript before 5.7 cannot read, out of the declarations.
  static readonly createDecodeStream = createDecodeStream as typeof createDecodeStream;
  static readonly createEncodeStream = createEncodeStream;
  static readonly Parser = Parser;
}

export default Parser;
