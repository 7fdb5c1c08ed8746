//   05 68 65 6c 6c 6f
//   │  └─────┬──────┘
//   │        └ the payload
//   └ the payload's size as a varint: 7 bits a byte, low bits first, top bit set on all but the last
//
// This is also how protobuf delimits messages.

import {
  type Codec,
  type CodecOptions,
  type Cursor,
  defineCodec,
  type Payload,
  type Writer,
} from '@frames/core';

export { type Codec, type CodecOptions, type Decoder, FrameError, type Payload } from '@frames/core';

function decode(cursor: Cursor): Uint8Array | undefined {
  const length = cursor.varint();
  if (length === undefined) return undefined;
  cursor.checkSize(length);
  return cursor.take(length);
}

function encode(payload: Payload, writer: Writer): void {
  const length = writer.sizeOf(payload);
  writer.checkSize(length);
  writer.varint(length);
  writer.bytes(payload);
}

/**
 * The codec for payloads behind a varint length.
 * @example multibuffer().encode('hi'); // 02 68 69
 */
export function multibuffer(options?: CodecOptions): Codec<Uint8Array, Payload> {
  return defineCodec({ name: 'multibuffer', decode, encode }, options);
}
