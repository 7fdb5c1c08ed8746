import * as node from '@frames/core/node';
import { type SequencerOptions, sequencer } from './codec.js';
import { Sender } from './sender.js';
import { settingsOf } from './settings.js';

/**
 * A Transform from messages in any order, one a write, to their payloads in order.
 * @example messages.pipe(createDecodeStream()).on('data', (payload) => console.log(payload));
 */
export function createDecodeStream(
  options?: SequencerOptions & node.StreamOptions,
): node.FrameStream<node.Buffered<Uint8Array>> {
  return node.createDecodeStream(sequencer(options), options, 'messages');
}

/**
 * A Transform from payloads to numbered messages.
 * @example createEncodeStream().on('data', (message) => udp.send(message));
 */
export function createEncodeStream(
  options?: SequencerOptions & node.StreamOptions,
): node.FrameStream<node.Buffered<Uint8Array>> {
  return node.createEncodeStream({ encoder: () => new Sender(settingsOf(options)) }, options, 'messages');
}
