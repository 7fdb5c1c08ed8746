import type { EventEmitter } from 'node:events';
import { type FrameError, frameError } from '../frame-error.js';
import type { Decoder } from '../read/decoder.js';
import { pipesListeners } from './pipes.js';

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
  if (!isHeard(emitter)) {
    process.emitWarning(error);
    return;
  }
  // A pipe that heard of it would destroy its source.
  const pipes = pipesListeners(emitter);
  for (const listener of pipes) emitter.off('error', listener);
  try {
    emitter.emit('error', error);
  } finally {
    for (const listener of pipes) emitter.on('error', listener);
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
