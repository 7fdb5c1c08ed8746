// The errors for text that is not a block of headers. It is most often a log that went to stdout, so each error quotes
// the text, and tells `onSkip` where the next header may start.

import {
  type Bytes,
  type Cursor,
  type FrameEnd,
  type FrameError,
  type FrameErrorCode,
  fileTypeOf,
  toText,
  withPayload,
} from '@frames/core';
import { LF } from './usual-header.js';

export interface NoiseState {
  /** Where a header was found inside text that was skipped. */
  guessedAt?: number;
}

const MAX_QUOTED = 200;

// How much of a long log line is held while its end is sought, and how much of that may be the start of a header.
const WINDOW = 4096;
const OVERLAP = 64;

// A log that does not end its line, or a body that is longer than it said, leaves the next header in mid-line.
const LENGTH_AT_LINE_END = /content-length:[ \t]*\d{1,15}[ \t]*\r?\n/gi;
const MESSAGE_START = /content-length:|^content-/im;

/** For a length that cannot be trusted. Nobody knows where its body ends, so it cannot be skipped. */
export function badLength(cursor: Cursor, line: string, expected: string): FrameError {
  return cursor.error('FRAME_MALFORMED', `found ${quote(line)}, expected ${expected}`);
}

/** For the lines behind the cursor. The first of them may have passed for headers, as `Error: no such file` does. */
export function notHeaders(cursor: Cursor, state: NoiseState, expected: string): FrameError {
  const bytes = peekFrame(cursor, cursor.consumed);
  const size = lastHeaderIn(bytes) || bytes.length;
  if (size < bytes.length) state.guessedAt = cursor.offset + size;
  const error = refuse(cursor, 'FRAME_MALFORMED', bytes, `, expected ${expected}`, size);
  return withPayload(error, payloadOf(bytes.subarray(0, size)));
}

/** For headers that have no empty line within `max` bytes. The cursor is behind the last whole line. */
export function tooLong(cursor: Cursor, state: NoiseState, max: number): FrameError {
  const expected = `headers that end within ${max} bytes`;
  if (cursor.consumed > 0) return notHeaders(cursor, state, expected);
  let { offset } = cursor;

  function passOverLine(): boolean {
    const size = cursor.find(LF, WINDOW);
    if (size === undefined) {
      const left = cursor.findEnd() ?? cursor.findTimeout();
      return left !== undefined && cursor.skip(left);
    }
    const headerAt = size < 0 ? undefined : lastHeaderIn(peekFrame(cursor, size + 1));
    cursor.skip(headerAt ?? (size < 0 ? WINDOW - OVERLAP : size + 1));
    offset += cursor.consumed;
    if (headerAt !== undefined) state.guessedAt = offset;
    return size >= 0;
  }

  return refuse(cursor, 'FRAME_MALFORMED', peekFrame(cursor, max), `, expected ${expected}`, passOverLine);
}

/** For the text behind the cursor, where the input ends or stalls. What a peer wrote last is most likely the reason. */
export function cutOff(cursor: Cursor): FrameError {
  const bytes = peekFrame(cursor, cursor.consumed);
  const text = toText(bytes, true);
  const lastLine = text.slice(text.lastIndexOf('\n') + 1).toLowerCase();
  const isMessage = MESSAGE_START.test(text) || (lastLine !== '' && 'content-'.startsWith(lastLine));
  const rest =
    cursor.findEnd() === undefined
      ? ', expected headers and an empty line within frameTimeout'
      : ' and the end of the input, expected headers and an empty line';
  const error = refuse(cursor, 'FRAME_TRUNCATED', bytes, rest, isMessage ? undefined : bytes.length);
  error.missing = 1;
  return withPayload(error, payloadOf(bytes));
}

function refuse(
  cursor: Cursor,
  code: FrameErrorCode,
  found: Bytes,
  rest: string,
  end: FrameEnd | undefined,
): FrameError {
  const fileType = fileTypeOf(found);
  if (!fileType) return cursor.error(code, `found ${quote(toText(found, true))}${rest}`, end);
  // If the whole input is something else, there is no header to go on at.
  const message = `found what looks like ${fileType}, expected headers such as Content-Length`;
  return cursor.error('FRAME_MALFORMED', message, cursor.offset === 0 ? undefined : end);
}

/** The frame's first bytes. The cursor is left at its start. */
function peekFrame(cursor: Cursor, size: number): Bytes {
  cursor.rewind();
  const bytes = cursor.take(size) as Bytes;
  cursor.rewind();
  return bytes;
}

/** Where the last Content-Length header starts. Going on from an earlier one would read lines again and again. */
function lastHeaderIn(bytes: Bytes): number | undefined {
  // One character for each byte, so that an index counts bytes.
  const text: string = Reflect.apply(String.fromCharCode, undefined, bytes);
  return [...text.matchAll(LENGTH_AT_LINE_END)].at(-1)?.index;
}

function payloadOf(bytes: Uint8Array): string {
  return toText(bytes, true).replace(/\r?\n$/, '');
}

/** Leaves out the middle of long text. Its end has the bad line, and its start has what led to that line. */
export function quote(text: string): string {
  if (text.length <= MAX_QUOTED) return JSON.stringify(text);
  return `${quote(text.slice(0, MAX_QUOTED / 2))} ... ${quote(text.slice(-MAX_QUOTED / 2))}`;
}
