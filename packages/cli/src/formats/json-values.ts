// Any value as JSON. Binary protocols are full of bytes, 64-bit integers and NaNs, which JSON lacks, so those get a key:
//
//   {"$bytes":{"text":"hi"}}    {"$bytes":{"base64":"/w=="}}    {"$bigint":"12"}    {"$number":"NaN"}

import { isAnyArrayBuffer, isDataView, isTypedArray, isUint8Array } from 'node:util/types';
import { bytesFromJson, bytesToJson, isObject, type JsonObject } from './json-bytes.js';

/** JSON.stringify would write these as null, or as 0. */
const NUMBERS = ['NaN', 'Infinity', '-Infinity', '-0'];

/** The value as a Buffer, if it is bytes of any kind. */
export function bytesIn(value: unknown): Buffer | undefined {
  if (isAnyArrayBuffer(value)) return Buffer.from(value);
  const isView = isUint8Array(value) || isDataView(value);
  return isView ? Buffer.from(value.buffer, value.byteOffset, value.byteLength) : undefined;
}

export function valueToJson(value: unknown): string {
  // `this[key]` is the value as it was before Buffer's own toJSON.
  function replace(this: JsonObject, key: string, item: unknown): unknown {
    const bytes = bytesIn(this[key]);
    if (bytes) return { $bytes: bytesToJson(bytes) };
    if (typeof item === 'bigint') return { $bigint: `${item}` };
    if (Object.is(item, -0)) return { $number: '-0' };
    if (typeof item === 'number' && !Number.isFinite(item)) return { $number: `${item}` };
    return item instanceof Map || item instanceof Set || isTypedArray(item) ? [...item] : item;
  }
  return JSON.stringify(value, replace) ?? JSON.stringify(String(value));
}

export function valueFromJson(json: unknown): unknown {
  if (Array.isArray(json)) return json.map(valueFromJson);
  if (!isObject(json)) return json;
  const entries = Object.entries(json);
  if (entries.length === 1 && isObject(json.$bytes)) return bytesFromJson(json.$bytes);
  if (entries.length === 1 && typeof json.$bigint === 'string') return BigInt(json.$bigint);
  if (entries.length === 1 && NUMBERS.includes(json.$number as string)) return Number(json.$number);
  return Object.fromEntries(entries.map(([key, item]) => [key, valueFromJson(item)]));
}
