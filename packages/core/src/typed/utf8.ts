import { decodeLossily, toBytes } from '../bytes.js';

/**
 * Reads UTF-8, keeping a byte-order mark. Bad bytes are a TypeError, or with `lossy` become U+FFFD.
 * @example toText(Uint8Array.of(0xc3, 0xa9)); // 'é'
 */
export function toText(bytes: Uint8Array, lossy = false): string {
  const text = decodeLossily(bytes);
  if (lossy || !text.includes('\ufffd')) return text;
  // The sender may have written that character itself, in which case the text turns back into the same bytes.
  const again = toBytes(text);
  const at = again.findIndex((byte, index) => byte !== bytes[index]);
  if (at < 0) return text;
  throw new TypeError(`the bytes are not UTF-8 near byte ${Math.min(at, bytes.length - 1)} (lossy)`);
}
