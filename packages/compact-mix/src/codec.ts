//   07 61 62 63          with 2 channels: 7 = 3 × 2 + 1, so 3 bytes on channel 1
//   │  └──┬───┘
//   │     └ the data, never empty
//   └ a varint: length × 2^shift + channel, where shift is the bit length of channels − 1

import {
  type Bytes,
  type Codec,
  type CodecOptions,
  type Cursor,
  checkInteger,
  defineCodec,
  type PayloadLike,
  type Writer,
} from '@frames/core';

export {
  type Bytes,
  type Checksum,
  type Codec,
  type Connection,
  type ConnectionOptions,
  type Decoder,
  FrameError,
  framed,
  type MarkedOptions,
  mapCodec,
  marked,
  type OneOfOptions,
  oneOf,
  type Payload,
  type PayloadLike,
  type Peer,
  type Requests,
  requests,
} from '@frames/core';

export interface CompactMixOptions extends CodecOptions {
  /** How many channels share the stream. This is not written to the stream, so both ends must agree on it. */
  channels: number;
}

export interface Row<Data = Bytes> {
  channel: number;
  data: Data;
}

/**
 * The codec for several channels of bytes in one stream.
 * @example compactMix({ channels: 2 }).encode({ channel: 1, data: 'abc' }); // 07 61 62 63
 */
export function compactMix(options: CompactMixOptions): Codec<Row<Bytes>, Row<PayloadLike>> {
  const channels = checkInteger('channels', options?.channels, 1, 2 ** 31);
  const shift = 32 - Math.clz32(channels - 1);
  // Multiplying keeps a header exact past 2^31, where shifting would not.
  const scale = 2 ** shift;

  function decode(cursor: Cursor): Row<Bytes> | undefined {
    const header = cursor.varint();
    if (header === undefined) return undefined;
    const channel = header & (scale - 1);
    const length = (header - channel) / scale;
    if (length === 0) throw cursor.error('FRAME_MALFORMED', 'found a length of zero, expected at least 1');
    if (channel >= channels) {
      throw cursor.error(
        'FRAME_MALFORMED',
        `found channel ${channel}, expected 0 to ${channels - 1} (channels)`,
      );
    }
    cursor.checkSize(length, length);
    const data = cursor.take(length);
    return data && { channel, data };
  }

  function encode({ channel, data }: Row<PayloadLike>, writer: Writer): void {
    checkInteger('channel', channel, 0, channels - 1);
    const length = writer.sizeOf(data);
    if (length === 0) throw new RangeError('data must not be empty: compact-mix has no empty row');
    writer.checkSize(length);
    writer.varint(length * scale + channel);
    writer.bytes(data);
  }

  return defineCodec({ name: 'compact-mix', decode, encode }, options);
}
