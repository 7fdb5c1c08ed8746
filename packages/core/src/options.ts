import { typeName } from './bytes.js';

export interface CodecOptions {
  /** The largest payload in bytes, inclusive, in both directions. Default 16 MiB; `Infinity` for no limit. */
  maxFrameSize?: number | undefined;
}

/**
 * Returns `value` if it is a whole number from `min` to `max`, and throws a TypeError or RangeError if not.
 * @example const channels = checkInteger('channels', options.channels, 1, 256);
 */
export function checkInteger(name: string, value: unknown, min: number, max: number): number {
  if (typeof value !== 'number') throw new TypeError(`${name} must be a number, got ${typeName(value)}`);
  if (value >= min && value <= max && Math.floor(value) === value) return value;
  throw new RangeError(`${name} must be a whole number from ${min} to ${max}, got ${value}`);
}

/**
 * The checked `maxFrameSize` of some options, or its default.
 * @example maxFrameSizeOf({}); // 16777216
 */
export function maxFrameSizeOf(options: CodecOptions = {}, fallback: number = 16 * 1024 * 1024): number {
  if (typeof options !== 'object' || options === null) {
    throw new TypeError(`options must be an object, got ${typeName(options)}`);
  }
  const { maxFrameSize = fallback } = options;
  return Math.min(checkInteger('maxFrameSize', maxFrameSize, 0, Infinity), Number.MAX_SAFE_INTEGER);
}
