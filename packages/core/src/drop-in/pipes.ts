// `pipe` listens for 'error' on its destination. That listener is not the program's, and it stops the flow.

import type { EventEmitter } from 'node:events';
import { Stream, type Writable } from 'node:stream';

export type Listener = (...args: unknown[]) => void;

const ownedByAPipe = new WeakSet<object>();

/** The `'error'` listeners that a pipe added and still needs. */
export function pipesListeners(emitter: EventEmitter): Listener[] {
  return (emitter.listeners('error') as Listener[]).filter((listener) => ownedByAPipe.has(listener));
}

/**
 * Sets aside the `'error'` listener that `pipe` puts on its destination. That listener unpipes at the first
 * error, though a drop-in may go on, and it would pass for the program's own. A destroyed stream is still unpiped.
 * @example keepPiped(this);
 */
export function keepPiped(destination: Writable): void {
  onPipe(destination, (source) => {
    const listeners = destination.listeners('error') as Listener[];
    if (listeners.length === 0) return;
    // Node's pipe and its copies put their listener first. It only unpipes, and throws if there is no other.
    if (source instanceof Stream || 'unpipe' in source) destination.off('error', listeners[0] as Listener);
    // streamx's goes last, and has to stay: it hears the error with which streamx destroys a destination.
    else ownedByAPipe.add(listeners.at(-1) as Listener);
  });
}

/**
 * Calls back for each `'pipe'` event that a real pipe emits. A wrapper may pass one on too, and adds no listeners,
 * whereas a pipe has just begun to watch its destination for room and for closing.
 */
export function onPipe(destination: Writable, callback: (source: EventEmitter) => void): void {
  let lastAdded: unknown[] = [];
  destination.on('newListener', (event) => {
    // No pipe listens for 'pipe', so what came before was the stream's own setting up.
    lastAdded = event === 'pipe' ? [] : [...lastAdded.slice(-3), event];
  });
  destination.on('pipe', (source: EventEmitter) => {
    const added = lastAdded;
    lastAdded = [];
    if (added.includes('close') && (added.includes('drain') || added.includes('unpipe'))) callback(source);
  });
}
