// The only file that knows about `Buffer`. Where it exists every output is one; elsewhere, a Uint8Array.

/** What an encoder takes: bytes, or a string to be written as UTF-8. */
export type Payload = Uint8Array | string;

type ViewClass = new (buffer: ArrayBufferLike, byteOffset: number, length: number) => Uint8Array;

// Read from globalThis, so that a bundler sees no reason to add a polyfill.
const NodeBuffer = globalThis.Buffer as typeof Buffer | undefined;

// Node's species builds a Buffer with none of the argument checks in `subarray` and `from`.
const Species = (NodeBuffer as { [Symbol.species]?: ViewClass } | undefined)?.[Symbol.species];
const View: ViewClass | undefined = !NodeBuffer ? Uint8Array : Species === NodeBuffer ? undefined : Species;

export const createView: (buffer: ArrayBufferLike, byteOffset: number, length: number) => Uint8Array = View
  ? (buffer, byteOffset, length) => new View(buffer, byteOffset, length)
  : (buffer, byteOffset, length) => (NodeBuffer as typeof Buffer).from(buffer, byteOffset, length);

/**
 * A Buffer wherever Buffer exists. The memory may be uninitialised: the caller must fill all of it.
 * @example allocate(4).fill(0xff);
 */
export const allocate: (size: number) => Uint8Array = NodeBuffer
  ? (size) => NodeBuffer.allocUnsafe(size)
  : (size) => new Uint8Array(size);

const encodeText: (text: string) => Uint8Array = NodeBuffer
  ? (text) => NodeBuffer.from(text)
  : (text) => new TextEncoder().encode(text);

export const measureText: (text: string) => number = NodeBuffer
  ? (text) => NodeBuffer.byteLength(text)
  : (text) => encodeText(text).length;

/** Returns the number of bytes written. */
export const writeText: (target: Uint8Array, text: string, position: number) => number = NodeBuffer
  ? (target, text, position) => (target as Buffer).write(text, position)
  : (target, text, position) => new TextEncoder().encodeInto(text, target.subarray(position)).written;

/** Names a value's type for an error message. */
export function typeName(value: unknown): string {
  return typeof value === 'object' ? Object.prototype.toString.call(value).slice(8, -1) : typeof value;
}

/**
 * Whether `value` is a Uint8Array, from this realm or another.
 * @example isBytes(Buffer.of(1)); // true
 */
export function isBytes(value: unknown): value is Uint8Array {
  return value instanceof Uint8Array || (ArrayBuffer.isView(value) && typeName(value) === 'Uint8Array');
}

/**
 * Gives bytes as they are and a string as UTF-8. Anything else is a TypeError.
 * @example toBytes('é').length; // 2
 */
export function toBytes(payload: Payload): Uint8Array {
  if (isBytes(payload)) return payload;
  if (typeof payload === 'string') return encodeText(payload);
  throw new TypeError(`expected a Uint8Array or a string, got ${typeName(payload)}`);
}

/**
 * Like `subarray` with positions in range, but faster, and a Buffer wherever Buffer exists.
 * @example viewOf(message, 8); // all but the first 8 bytes
 */
export function viewOf(bytes: Uint8Array, start = 0, end: number = bytes.length): Uint8Array {
  return createView(bytes.buffer, bytes.byteOffset + start, end - start);
}

/**
 * Returns `chunk` if it is a Uint8Array, and throws a TypeError if not.
 * @example const message = checkBytes(input);
 */
export function checkBytes(chunk: unknown): Uint8Array {
  if (isBytes(chunk)) return chunk;
  throw new TypeError(`expected a Uint8Array, got ${typeName(chunk)}`);
}
