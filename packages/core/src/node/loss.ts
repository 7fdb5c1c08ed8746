import type { EventEmitter } from 'node:events';
import { type Readable, Stream, type Writable } from 'node:stream';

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

/**
 * Ends `destination` if a source piped to it dies in the middle of a frame. `pipe` passes on only a clean end,
 * so the cut would go unreported.
 * @example endIfSourceDies(this, () => decoder.buffered > 0);
 */
export function endIfSourceDies(destination: Writable, isMidFrame: () => boolean): void {
  const onClose = function (this: Readable): void {
    if (this.readableEnded || !destination.writable) return;
    // An empty write calls back once the writes ahead of it are done.
    destination.write(Buffer.alloc(0), () => {
      if (destination.writable && isMidFrame()) destination.end();
    });
  };
  destination.on('pipe', (source: Readable) => source.on('close', onClose));
  destination.on('unpipe', (source: Readable) => source.removeListener('close', onClose));
}
