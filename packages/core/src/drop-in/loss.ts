import type { EventEmitter } from 'node:events';
import { type Readable, Stream, type Writable } from 'node:stream';
import { type FrameError, frameError } from '../frame-error.js';
import type { Decoder } from '../read/decoder.js';

/**
 * Tells of a loss that the original module kept quiet about: as `'error'` if the program listens,
 * and as a process warning if not, so that a program that ran before does not crash now.
 * @example reportLoss(stream, error);
 */
export function reportLoss(emitter: EventEmitter, error: Error): void {
  if (emitter.listenerCount('error') > 0) emitter.emit('error', error);
  else process.emitWarning(error);
}

/**
 * Takes off the `'error'` listener that `pipe` puts on its destination. That listener unpipes at the first
 * error, though a drop-in may go on, and it would pass for the program's own. A destroyed stream is still unpiped.
 * @example keepPiped(this);
 */
export function keepPiped(destination: Writable): void {
  destination.on('pipe', (source: object) => {
    const [first] = destination.listeners('error');
    const pipesAsNodeDoes = source instanceof Stream || 'unpipe' in source;
    if (pipesAsNodeDoes && first?.name.startsWith('onerror')) destination.off('error', first as () => void);
  });
}

/** Written by `markSourceDeath`, so that the news waits its turn behind the dead source's data. */
export const SOURCE_DIED: Buffer = Buffer.alloc(0);

/**
 * Writes SOURCE_DIED to `destination` if a source piped to it closes without ending, which `pipe` does not pass on.
 * @example markSourceDeath(this);
 */
export function markSourceDeath(destination: Writable): void {
  const onClose = function (this: Readable): void {
    if (!this.readableEnded && destination.writable) destination.write(SOURCE_DIED);
  };
  destination.on('pipe', (source: Readable) => {
    // With `{ end: false }`, which shows only in this listener's name, the next source may go on where this one stops.
    const endsWithSource = source.listeners('end').at(-1)?.name.startsWith('onend');
    if (endsWithSource) source.on('close', onClose);
  });
  destination.on('unpipe', (source: Readable) => source.removeListener('close', onClose));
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

/**
 * What a stream still had queued when it was destroyed, a chunk for each write. Take its listeners off first.
 * @example for (const chunk of salvage(source)) output.write(chunk);
 */
export function* salvage(source: NodeJS.ReadableStream): Generator<string | Buffer> {
  // Unless the stream is flowing, `read` joins the chunks.
  source.resume();
  for (let chunk = source.read(); chunk !== null; chunk = source.read()) yield chunk;
}
