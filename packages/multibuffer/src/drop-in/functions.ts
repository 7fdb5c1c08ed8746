import { checkInteger, type Payload } from '@frames/core';
import { multibuffer } from '../codec.js';

// These work on bytes that are already in memory, so a limit would protect nothing.
const codec = multibuffer({ maxFrameSize: Infinity });

/**
 * One payload behind its length, with `extra` zero bytes ahead of both for the caller to overwrite.
 * @example encode(Buffer.from('hi')); // <Buffer 02 68 69>
 */
export function encode(payload: Payload, extra?: number | null): Buffer {
  return extra ? pack([payload], extra) : (codec.encode(payload) as Buffer);
}

/**
 * Many payloads in one Buffer, with `extra` zero bytes ahead of each.
 * @example pack([Buffer.from('a'), Buffer.from('b')]); // <Buffer 01 61 01 62>
 */
export function pack(payloads: readonly Payload[], extra?: number | null): Buffer {
  if (!extra) return codec.encodeAll(payloads) as Buffer;
  // An empty frame is a single zero byte.
  const padding: Payload[] = new Array(checkInteger('extra', extra, 0, 2 ** 32 - 1)).fill('');
  return codec.encodeAll(payloads.flatMap((payload) => [...padding, payload])) as Buffer;
}

/**
 * Views of all the payloads in `packed`. Throws if it is cut off.
 * @example unpack(Buffer.from('01610162', 'hex')); // [<Buffer 61>, <Buffer 62>]
 */
export function unpack(packed: Uint8Array): Buffer[] {
  return codec.decodeAll(packed) as Buffer[];
}

/**
 * The first payload and the bytes after it (`null` if there are none), or `[null, packed]` if it is incomplete.
 * @example readPartial(Buffer.from('016102', 'hex')); // [<Buffer 61>, <Buffer 02>]
 */
export function readPartial<Bytes extends Uint8Array>(
  packed: Bytes,
): [first: Buffer, rest: Buffer | null] | [first: null, rest: Bytes] {
  const decoder = codec.decoder();
  decoder.push(packed);
  const first = decoder.read() as Buffer | undefined;
  if (!first) return [null, packed];
  return [first, decoder.buffered > 0 ? (decoder.rest() as Buffer) : null];
}
