import * as node from '@frames/core/node';
import { type SequencerOptions, sequencer } from './codec.js';

/**
 * Creates a Transform that takes one message in each write, in any order, and gives the payloads in order.
 * Pass the options of `sequencer`, or a codec.
 * @example messages.pipe(createDecodeStream()).on('data', (payload) => console.log(payload));
 */
export const createDecodeStream: node.CreateDecodeStream<SequencerOptions | undefined, Uint8Array> =
  /* @__PURE__ */ node.defineDecodeStream(sequencer);

/**
 * Creates a Transform from payloads to numbered messages. Pass the options of `sequencer`, or a codec.
 * A codec keeps one count for all that it encodes, so use one codec for each peer.
 * @example createEncodeStream().on('data', (message) => udp.send(message));
 */
export const createEncodeStream: node.CreateEncodeStream<SequencerOptions | undefined> =
  /* @__PURE__ */ node.defineEncodeStream(sequencer);
