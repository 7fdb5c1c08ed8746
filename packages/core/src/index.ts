export { iterate } from './adapters/iterate.js';
export type { Source } from './adapters/source.js';
export { toWebStream, type WebStreamPair } from './adapters/web-stream.js';
export {
  adoptBuffer,
  allocate,
  type Bytes,
  type BytesLike,
  checkBytes,
  isBytes,
  type Payload,
  type PayloadLike,
  toBytes,
  viewOf,
} from './bytes.js';
export { type Codec, defineCodec } from './codec.js';
export type { Connection, ReceiveManyOptions } from './connection/connection.js';
export { framed } from './connection/framed.js';
export type { ConnectionOptions } from './connection/limits.js';
export {
  type Peer,
  type RequestOptions,
  type Requests,
  type RequestsOptions,
  requests,
} from './connection/requests/requests.js';
export type { Released, Transport } from './connection/transports/transport.js';
export type { WaitOptions } from './connection/waiting/waiting.js';
export { Fifo } from './fifo.js';
export type { Cursor, Format, FrameContext, FrameEnd, Writer } from './format.js';
export { FrameError, type FrameErrorCode, frameError, withoutStack, withPayload } from './frame-error.js';
export { type CodecOptions, checkFlag, checkInteger, maxFrameSizeOf } from './options.js';
export { createDecoder, type Decoder } from './read/decoder.js';
export { skipTo } from './read/skip-to.js';
export type { Checksum } from './serial/checksum.js';
export { type ChecksummedOptions, checksummed } from './serial/checksummed.js';
export { type MarkedOptions, marked } from './serial/marked.js';
export { type OneOfOptions, oneOf } from './serial/one-of.js';
export { defineStuffedCodec, type StuffedOptions, type Stuffing } from './serial/stuffed.js';
export type { Stage } from './stage.js';
export { fileTypeOf } from './typed/file-type.js';
export { type JsonOptions, json, type Schema } from './typed/json.js';
export { type MapOptions, mapCodec } from './typed/map-codec.js';
export { type TextOptions, text } from './typed/text.js';
export { createTextCoder, type EncodingOptions, type TextCoder } from './typed/text-coder.js';
export { toText } from './typed/utf8.js';
export { createEncoder, type Encoder } from './write/encoder.js';
