//   Content-Length: 8␍␊      the body's size in bytes, in decimal; the name in any case
//   Content-Type: ...␍␊      other headers are passed over
//   ␍␊                       an empty line; any line may end in a bare LF
//   {"id":1}                 the body
//
// This is the base protocol of the Language Server and Debug Adapter protocols.

import {
  type Bytes,
  type Codec,
  type CodecOptions,
  defineCodec,
  type JsonOptions,
  json as jsonOf,
  type PayloadLike,
  type Writer,
} from '@frames/core';
import { AsciiRun } from './ascii-run.js';
import { type HeaderCursor, readHeaders } from './headers.js';
import { writeUsualHeader } from './usual-header.js';

export {
  type Bytes,
  type Codec,
  type CodecOptions,
  type Connection,
  type Decoder,
  FrameError,
  framed,
  mapCodec,
  type Payload,
  type PayloadLike,
  text,
} from '@frames/core';

const name = 'content-length';

/** The options of each codec that `contentLength` has made. */
const made = /* @__PURE__ */ new WeakMap<object, CodecOptions>();

function decode(cursor: HeaderCursor): Bytes | undefined {
  const length = readHeaders(cursor);
  if (length === undefined) return undefined;
  cursor.checkSize(length, length);
  return cursor.take(length);
}

function decodeForParsing(cursor: HeaderCursor<{ run?: AsciiRun }>): string | Bytes | undefined {
  const length = readHeaders(cursor);
  if (length === undefined) return undefined;
  cursor.state ??= {};
  cursor.state.run ??= new AsciiRun();
  return cursor.state.run.take(cursor, length);
}

function encode(body: PayloadLike, writer: Writer): void {
  const length = writer.sizeOf(body);
  writer.checkSize(length);
  writeUsualHeader(length, writer);
  writer.bytes(body);
}

/**
 * The codec for bodies behind a Content-Length header.
 * @example json(contentLength()).encode({ id: 1 }); // Content-Length: 8␍␊␍␊{"id":1}
 */
export function contentLength(options?: CodecOptions): Codec<Bytes, PayloadLike> {
  const codec = defineCodec({ name, decode, encode }, options);
  made.set(codec, { maxFrameSize: options?.maxFrameSize, onSkip: options?.onSkip });
  return codec;
}

/**
 * A codec for JSON values in the frames of another. It is core's `json`, but reads small bodies of this format faster.
 * @example json(contentLength(), { schema: z.object({ id: z.number() }) });
 */
export const json: typeof jsonOf = (codec: Parameters<typeof jsonOf>[0], options?: JsonOptions) => {
  const limits = made.get(codec);
  return jsonOf(limits ? defineCodec({ name, decode: decodeForParsing, encode }, limits) : codec, options);
};
