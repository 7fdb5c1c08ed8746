// Most of the originals are built on readable-stream 1 to 3, and the rest on Node's streams.

import type { Duplex, Readable, Writable } from 'node:stream';
import { completePolyfill } from '../node/platform.js';
import { surviveBadWrites } from './bad-writes.js';
import { flowWhenDestroyed } from './destroying.js';
import { wrappable } from './wrap.js';

/**
 * A subclass of `Base`, for a drop-in whose original is built on readable-stream.
 * @example class Emitter extends likeReadableStream(Transform) {}
 */
export function likeReadableStream<Base extends { prototype: Readable }>(Base: Base): Base {
  const Class = wrappable(Base);
  completePolyfill(Class.prototype);
  flowWhenDestroyed(Class.prototype);
  if ('write' in Class.prototype) surviveBadWrites(Class as unknown as typeof Duplex, 'readable-stream');
  return Class;
}

/**
 * A subclass of `Base`, for a drop-in whose original is built on Node's streams.
 * @example class Parser extends likeNodeStream(Writable) {}
 */
export function likeNodeStream<Base extends { prototype: Writable }>(Base: Base): Base {
  const Class = class extends (Base as unknown as typeof Writable) {};
  completePolyfill(Class.prototype);
  surviveBadWrites(Class, 'node');
  return Class as unknown as Base;
}
