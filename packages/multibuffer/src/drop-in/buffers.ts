// browserify gives each module a Buffer without making it a global, so core does not see it. The original's
// callers count on Buffers there too.

import * as core from '@frames/core';

const isHiddenFromCore = typeof Buffer === 'function' && Buffer !== Reflect.get(globalThis, 'Buffer');

export const allocate: typeof core.allocate = isHiddenFromCore ? (size) => Buffer.alloc(size) : core.allocate;

export const viewOf: (bytes: Uint8Array, start: number, end: number) => Uint8Array = isHiddenFromCore
  ? (bytes, start, end) => Buffer.from(bytes.buffer, bytes.byteOffset + start, end - start)
  : core.viewOf;

export function asBuffers(views: Uint8Array[]): Buffer[] {
  return (isHiddenFromCore ? views.map((view) => viewOf(view, 0, view.length)) : views) as Buffer[];
}

/** Bytes from whatever the original could read: an array of bytes and a `bl` list as well as a payload. */
export function bytesOf(input: unknown): Uint8Array {
  return input instanceof Uint8Array ? input : convert(input);
}

function convert(input: unknown): Uint8Array {
  if (core.isBytes(input)) return input;
  if (Array.isArray(input)) return Uint8Array.from(input);
  const { copy, slice } = Object(input);
  return core.toBytes(copy && slice ? slice.call(input) : input);
}
