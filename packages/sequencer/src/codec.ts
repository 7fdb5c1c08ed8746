//   ba be ba be  00 00 00 07  68 69
//   └────┬────┘  └────┬────┘  └─┬─┘
//        │            │         └ the payload: the rest of the message
//        │            └ the sequence number, big-endian; it wraps at 2^32
//        └ the instance id, big-endian
//
// There is no length, so the transport must keep message boundaries: UDP, a WebSocket, or another codec.

import {
  type Bytes,
  type BytesLike,
  iterate,
  type PayloadLike,
  type Source,
  toWebStream,
  type WebStreamPair,
} from '@frames/core';
import { MessageDecoder, type SequencerDecoder } from './message-decoder.js';
import { Sender } from './sender.js';
import { type SequencerOptions, settingsOf } from './settings.js';

export { type Bytes, FrameError, type Payload, type PayloadLike } from '@frames/core';
export type { SequencerDecoder } from './message-decoder.js';
export type { SequencerOptions } from './settings.js';

export interface SequencerCodec {
  /** Returns the payload with the next number. The codec keeps the count, so use one codec for each peer. */
  encode(payload: PayloadLike): Bytes;
  /** Each `push` is one message, and `read` gives the payloads in order. `end` throws if one is missing. */
  decoder(): SequencerDecoder;
  /** Takes messages in any order, and yields their payloads in sequence. */
  frames(messages: Source<BytesLike>): AsyncIterableIterator<Bytes>;
  decodeWebStream(): WebStreamPair<BytesLike, Bytes>;
  /** Each stream has a count of its own, from `sequenceStart`. */
  encodeWebStream(): WebStreamPair<PayloadLike, Bytes>;
}

/**
 * The codec that numbers messages and puts them back in order.
 * @example sequencer({ instanceID: 1 }).encode('hi'); // 00 00 00 01 00 00 00 00 68 69
 */
export function sequencer(options?: SequencerOptions): SequencerCodec {
  const settings = settingsOf(options);
  const sender = new Sender(settings);
  const decoder = (): MessageDecoder => new MessageDecoder(settings);
  return {
    encode: (payload) => sender.encode(payload),
    decoder,
    frames: (messages) => iterate(decoder(), messages),
    decodeWebStream: () => toWebStream(decoder()),
    encodeWebStream: () => toWebStream(new Sender(settings)),
  };
}
