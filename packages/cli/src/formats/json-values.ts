// Any value as JSON. Binary protocols are full of bytes and 64-bit integers, which JSON lacks, so those get a key:
//
//   {"$bytes":{"text":"hi"}}    {"$bytes":{"base64":"/w=="}}    {"$bigint":"12"}

import { isUint8Array } from 'node:util/types';
import { bufferOf, bytesFromJson, bytesToJson, isObject, type JsonObject } from './json-bytes.js';

export function valueToJson(value: unknown): string {
  // `this[key]` is the value as it was before Buffer's own toJSON.
  function replace(this: JsonObject, key: string, item: unknown): unknown {
    const original = this[key];
    if (isUint8Array(original)) return { $bytes: bytesToJson(bufferOf(original)) };
    if (typeof item === 'bigint') return { $bigint: `${item}` };
    return item instanceof Map || item instanceof Set ? [...item] : item;
  }
  return JSON.stringify(value, replace) ?? JSON.stringify(String(value));
}

export function valueFromJson(json: unknown): unknown {
  if (Array.isArray(json)) return json.map(valueFromJson);
  if (!isObject(json)) return json;
  const entries = Object.entries(json);
  if (entries.length === 1 && isObject(json.$bytes)) return bytesFromJson(json.$bytes);
  if (entries.length === 1 && typeof json.$bigint === 'string') return BigInt(json.$bigint);
  return Object.fromEntries(entries.map(([key, item]) => [key, valueFromJson(item)]));
}
