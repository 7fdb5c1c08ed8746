// `Readable.wrap` destroys itself, and drops what it holds, when its source emits 'close' or 'error'. Most of the
// originals emitted neither where a drop-in does, so a drop-in has to tell wrap's listeners from the program's.

import type { EventEmitter } from 'node:events';
import type { Listener } from './pipes.js';

/** The last events that every version of `wrap` listens for, in order. No stream emits 'destroy'. */
const EVENTS_OF_A_WRAP: unknown[] = ['error', 'close', 'destroy'];
/** How many of those events a stream's latest listeners have matched. */
const MATCHED = Symbol('matched');

type Wrapped = EventEmitter & { [MATCHED]?: number };

const ownedByAWrap = new WeakSet<object>();

/** The `'error'` listeners that `Readable.wrap` added. */
export function wrapsListeners(emitter: EventEmitter): Listener[] {
  return (emitter.listeners('error') as Listener[]).filter((listener) => ownedByAWrap.has(listener));
}

/**
 * Lets `Readable.wrap` read a stream of this class to its end: the wrapper does not hear the `'close'` that follows.
 * @example class Body extends Readable { static { allowWrap(this); } }
 */
export function allowWrap(Class: { prototype: EventEmitter }): void {
  const inherited: EventEmitter = Object.getPrototypeOf(Class.prototype);
  function on(this: Wrapped, event: string | symbol, listener: Listener): EventEmitter {
    const matched = this[MATCHED];
    if (event === EVENTS_OF_A_WRAP[0]) this[MATCHED] = 1;
    else if (matched) this[MATCHED] = event === EVENTS_OF_A_WRAP[matched] ? matched + 1 : 0;
    if (this[MATCHED] === EVENTS_OF_A_WRAP.length) adoptListeners(this);
    return inherited.on.call(this, event, listener);
  }
  Object.defineProperty(Class.prototype, 'on', { value: on, writable: true, configurable: true });
}

function adoptListeners(stream: Wrapped): void {
  const [onError, onClose] = ['error', 'close'].map((event) => stream.listeners(event).at(-1) as Listener);
  if (!onError || !onClose) return;
  ownedByAWrap.add(onError);
  stream.prependOnceListener('end', () => stream.off('close', onClose));
}
