// `Readable.wrap` destroys itself, and drops what it holds, when its source emits 'close' or 'error'. Most of the
// originals emitted neither where a drop-in does, so a drop-in has to tell wrap's listeners from the program's.

import type { EventEmitter } from 'node:events';
import { defineMethod } from './methods.js';
import type { Listener } from './pipes.js';

/** The last events that every version of `wrap` listens for, in order. No stream emits 'destroy'. */
const EVENTS_OF_A_WRAP: unknown[] = ['error', 'close', 'destroy'];
/** How many of those events a stream's latest listeners have matched. */
const MATCHED = /* @__PURE__ */ Symbol('matched');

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
  if (MATCHED in Class.prototype) return;
  Object.defineProperty(Class.prototype, MATCHED, { value: 0, writable: true });
  const inherited: EventEmitter = Object.getPrototypeOf(Class.prototype);
  function on(this: Wrapped, event: string | symbol, listener: Listener): EventEmitter {
    const matched = this[MATCHED];
    if (event === EVENTS_OF_A_WRAP[0]) this[MATCHED] = 1;
    else if (matched) this[MATCHED] = event === EVENTS_OF_A_WRAP[matched] ? matched + 1 : 0;
    if (this[MATCHED] === EVENTS_OF_A_WRAP.length) adoptListeners(this);
    return inherited.on.call(this, event, listener);
  }
  defineMethod(Class.prototype, 'on', on);
}

/**
 * A subclass with `allowWrap` applied. Unlike a static block, a pure call lets a bundler drop an unused class.
 * @example class Stream extends wrappable(EventEmitter) {}
 */
export function wrappable<Base extends { prototype: EventEmitter }>(Base: Base): Base {
  const Class = class extends (Base as unknown as typeof EventEmitter) {};
  allowWrap(Class);
  return Class as unknown as Base;
}

function adoptListeners(stream: Wrapped): void {
  const [onError, onClose] = ['error', 'close'].map((event) => stream.listeners(event).at(-1) as Listener);
  if (!onError || !onClose) return;
  ownedByAWrap.add(onError);
  stream.prependOnceListener('end', () => stream.off('close', onClose));
}
