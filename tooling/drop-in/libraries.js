// The stream libraries that the originals' users have, and the ways in which a stream of theirs may end.

import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

const passThroughOf = (name) => (objectMode) => new (require(name).PassThrough)({ objectMode });
const through2 = (name) => (objectMode) => require(name)({ objectMode });

/** `diesForCertain`: its state shows that it will emit no more. `outlivesDestroy`: `destroy()` drops nothing. */
export const LIBRARIES = {
  native: { create: passThroughOf('node:stream'), diesForCertain: true },
  'readable-stream 1': { create: passThroughOf('readable-stream-1'), outlivesDestroy: true },
  'readable-stream 2': { create: passThroughOf('readable-stream-2') },
  'readable-stream 3': { create: passThroughOf('readable-stream-3'), diesForCertain: true },
  'readable-stream 4': { create: passThroughOf('readable-stream-4'), diesForCertain: true },
  'through2 0.6': { create: through2('through2-0.6'), outlivesDestroy: true },
  'through2 2': { create: through2('through2-2'), outlivesDestroy: true },
  streamx: { create: passThroughOf('streamx') },
  Minipass: { create: (objectMode) => new (require('minipass').Minipass)({ objectMode }) },
};

export const FAILURE = new Error('the source failed');

/** A stream of readable-stream 1 has no `destroy`; the modules built on it emit these events themselves. */
function destroy(source, error) {
  if (source.destroy) return source.destroy(error);
  if (error) process.nextTick(() => source.emit('error', error));
  process.nextTick(() => source.emit('close'));
}

function endAndDestroy(source) {
  source.end();
  destroy(source);
}

/** `isCut`: the input stops inside its last frame. `waits`: the rest has been read by then. */
export const ENDINGS = {
  ends: { finish: (source) => source.end() },
  'ends and is destroyed at once': { finish: endAndDestroy },
  'ends too soon': { finish: (source) => source.end(), isCut: true },
  'is destroyed': { finish: (source) => destroy(source), isCut: true, waits: true },
  fails: { finish: (source) => destroy(source, FAILURE), isCut: true, waits: true },
  'fails with a backlog': { finish: (source) => destroy(source, FAILURE), isCut: true },
};
