import { isUtf8 } from 'node:buffer';

export type JsonObject = Record<string, unknown>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

export function bytesToJson(bytes: Buffer): { text: string } | { base64: string } {
  return isUtf8(bytes) ? { text: bytes.toString() } : { base64: bytes.toString('base64') };
}

export function bytesFromJson({ text, base64 }: JsonObject): Buffer {
  if (typeof text === 'string' && base64 === undefined) {
    if (/\p{Surrogate}/u.test(text))
      throw new TypeError('"text" holds half of a surrogate pair: use "base64"');
    return Buffer.from(text);
  }
  if (typeof base64 !== 'string' || text !== undefined)
    throw new TypeError('expected one string, "text" or "base64"');
  // Buffer.from passes over what it cannot read, so the result is checked.
  const bytes = Buffer.from(base64, 'base64');
  if (bytes.toString('base64') !== base64.padEnd(Math.ceil(base64.length / 4) * 4, '=')) {
    throw new TypeError('"base64" is not base64');
  }
  return bytes;
}

/** Throws for an unknown key. Otherwise a misspelt key would silently leave a field empty. */
export function checkKeys(object: JsonObject, known: readonly string[]): void {
  const unknown = Object.keys(object).find((key) => !known.includes(key));
  if (unknown === undefined) return;
  throw new TypeError(`found the key ${JSON.stringify(unknown)}, expected ${known.join(', ') || 'none'}`);
}
