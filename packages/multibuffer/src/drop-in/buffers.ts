import { isBytes, toBytes } from '@frames/core';

/** As in the original, the result is not from Node's pool, so that its `buffer` holds nothing else. */
export const allocate: (size: number) => Uint8Array =
  typeof Buffer === 'function' && 'allocUnsafeSlow' in Buffer
    ? (size) => Buffer.allocUnsafeSlow(size)
    : (size) => new Uint8Array(size);

/** Bytes from whatever the original could read: an array of bytes and a `bl` list as well as a payload. */
export function bytesOf(input: unknown): Uint8Array {
  return input instanceof Uint8Array ? input : convert(input);
}

function convert(input: unknown): Uint8Array {
  if (isBytes(input)) return input;
  if (Array.isArray(input)) return Uint8Array.from(input);
  const { copy, slice } = Object(input);
  return toBytes(copy && slice ? slice.call(input) : input);
}
