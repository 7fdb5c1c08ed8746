import type { EventEmitter } from 'node:events';
import { type FrameError, frameError } from '../frame-error.js';
import type { Decoder } from '../read/decoder.js';
import { type Listener, pipesListeners } from './pipes.js';
import { wrapsListeners } from './wrap.js';

/**
 * Whether the program listens for `'error'`. A pipe's listener does not count.
 * @example if (isHeard(stream)) stream.destroy(error);
 */
export function isHeard(emitter: EventEmitter): boolean {
  return emitter.listenerCount('error') > pipesListeners(emitter).length;
}

/**
 * Tells of a loss that the original module kept quiet about: as `'error'` if the program listens,
 * and as a process warning if not, so that a program that ran before does not crash now.
 * @example reportLoss(stream, error);
 */
export function reportLoss(emitter: EventEmitter, error: Error): void {
  // A wrapper would drop what it holds, and nothing shows whether the program listens to it.
  reportPast([...pipesListeners(emitter), ...wrapsListeners(emitter)], emitter, error);
}

/**
 * As `reportLoss`, for an error that the original emitted too, and that `Readable.wrap` therefore passes on.
 * @example reportFault(parser, error);
 */
export function reportFault(emitter: EventEmitter, error: Error): void {
  // A pipe that heard of it would destroy its source.
  reportPast(pipesListeners(emitter), emitter, error);
}

function reportPast(bystanders: Listener[], emitter: EventEmitter, error: Error): void {
  if (emitter.listenerCount('error') === bystanders.length) {
    process.emitWarning(error);
    return;
  }
  for (const listener of bystanders) emitter.off('error', listener);
  try {
    emitter.emit('error', error);
  } finally {
    for (const listener of bystanders) emitter.on('error', listener);
  }
}

/**
 * Empties a decoder whose source has died, so that another can start afresh. Gives the error if bytes were left.
 * @example const error = dropCutFrame(decoder, 'netstring');
 */
export function dropCutFrame(decoder: Decoder<unknown>, format: string): FrameError | undefined {
  const { offset, buffered } = decoder;
  if (buffered === 0) return undefined;
  decoder.rest();
  const message = `the source closed after byte ${buffered} of a frame, expected the rest`;
  return frameError('FRAME_TRUNCATED', message, format, offset);
}
