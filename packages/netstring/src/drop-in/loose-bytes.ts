import { isBytes, type Payload, toBytes } from '@frames/core';

/** Bytes from whatever the original could read: an array of bytes and a `bl` list as well as a payload. */
export function bytesOf(input: Payload, encoding?: BufferEncoding): Uint8Array {
  return input instanceof Uint8Array ? input : convert(input, encoding);
}

function convert(input: Payload, encoding: BufferEncoding | undefined): Uint8Array {
  if (isBytes(input)) return input;
  if (typeof input === 'string') return Buffer.from(input, encoding || 'utf8');
  if (Array.isArray(input)) return Buffer.from(input);
  const list = input as Partial<Buffer> | undefined;
  return toBytes(list?.copy && list.slice ? list.slice() : input);
}
