// A line of JSON Lines. JSON can spend six characters on a byte, so the line of a large frame is made in pieces.

import { isUtf8 } from 'node:buffer';
import { bytesToJson, isObject, type JsonObject } from '../formats/json-bytes.js';
import { PIECE_SIZE, slicesOf, textPiecesOf } from './pieces.js';

/** Like `bytesToJson`, but large bytes stay a Buffer, for `jsonLine` to convert a piece at a time. */
export function payloadToJson(bytes: Buffer): JsonObject {
  if (bytes.length <= PIECE_SIZE) return bytesToJson(bytes);
  return isUtf8(bytes) ? { text: bytes } : { base64: bytes };
}

/** `size` is that of the frame or the bytes which the line shows. */
export function jsonLine(line: JsonObject, size: number): Iterable<string> {
  return size <= PIECE_SIZE ? [`${stringify(line)}\n`] : longLine(line);
}

function* longLine(line: JsonObject): Generator<string> {
  yield* piecesOf(line);
  yield '\n';
}

function* piecesOf(value: unknown, key?: string): Generator<string> {
  if (typeof value === 'string' || Buffer.isBuffer(value)) {
    yield '"';
    if (typeof value !== 'string' && key === 'base64') {
      for (const slice of slicesOf(value)) yield slice.toString('base64');
    } else for (const text of textPiecesOf(value)) yield stringify(text).slice(1, -1);
    yield '"';
  } else if (isObject(value)) {
    const entries = Object.entries(value).filter(([, item]) => item !== undefined);
    yield '{';
    for (const [index, [name, item]] of entries.entries()) {
      yield `${index > 0 ? ',' : ''}${stringify(name)}:`;
      yield* piecesOf(item, name);
    }
    yield '}';
  } else yield stringify(value);
}

// JSON allows these as they are, but terminals act on some, and line readers split on others.
const UNSAFE = /[\x7f-\x9f\u2028\u2029]/g;
const escapes: Record<string, string> = {};

function escapeOf(character: string): string {
  escapes[character] ??= `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return escapes[character];
}

const stringify = (value: unknown): string => JSON.stringify(value).replace(UNSAFE, escapeOf);
