// The errors for text that is not a block of headers. It is most often a log that went to stdout, so each error quotes
// the text, and tells `onSkip` where the next header may start.

import {
  type Bytes,
  type Cursor,
  type FrameEnd,
  type FrameError,
  type FrameErrorCode,
  fileTypeOf,
  skipTo,
  toText,
  withPayload,
} from '@frames/core';
import { LF } from './usual-header.js';

export interface NoiseState {
  /** Where a header was found inside text that was skipped. */
  guessedAt?: number;
}

const SHORTEST_HEADER = 'content-length:0\n'.length;
const MAX_QUOTED = 200;

// While a long log line is passed over, this many bytes are kept back, as they may be the start of a header.
const OVERLAP = 64;

// A log that does not end its line, or a body that is longer than it said, leaves the next header in mid-line.
const LENGTH_AT_LINE_END = /content-length:[ \t]*\d{1,15}[ \t]*\r?\n/gi;
const MESSAGE_START = /content-length:|^content-/im;

/** For a length that cannot be trusted. Nobody knows where its body ends, so it cannot be skipped. */
export function badLength(cursor: Cursor, line: string, expected: string): FrameError {
  return cursor.error('FRAME_MALFORMED', `found ${quote(line)}, expected ${expected}`);
}

/** For the lines read so far. Earlier ones may have looked like headers, as `Error: no such file` does. */
export function notHeaders(cursor: Cursor, state: NoiseState, expected: string): FrameError {
  const bytes = peekFrame(cursor, cursor.consumed);
  const size = lastHeaderIn(bytes) || bytes.length;
  if (size < bytes.length) state.guessedAt = cursor.offset + size;
  const text = toText(bytes, true);
  const error = refuse(cursor, 'FRAME_MALFORMED', bytes, `${quote(text)}, expected ${expected}`, size);
  return withPayload(
    error,
    withoutLineEnd(size < bytes.length ? toText(bytes.subarray(0, size), true) : text),
  );
}

/** For headers that have no empty line within `max` bytes. The cursor is behind the last whole line. */
export function tooLong(cursor: Cursor, state: NoiseState, max: number): FrameError {
  const expected = `headers that end within ${max} bytes`;
  if (cursor.consumed > 0) return notHeaders(cursor, state, expected);
  let { offset } = cursor;

  /** The distance to the next line, or to a header at the end of this one. */
  function findRestart(within: number): number | undefined {
    const size = cursor.find(LF, within + OVERLAP);
    if (size === undefined || size < 0) return size;
    const headerAt = lastHeaderIn(peekFrame(cursor, size + 1));
    if (headerAt !== undefined) state.guessedAt = offset + headerAt;
    return headerAt ?? size + 1;
  }

  function passOverLine(): boolean {
    const stop = skipTo(cursor, findRestart);
    offset += cursor.consumed;
    return stop !== undefined;
  }

  const bytes = peekFrame(cursor, max);
  return refuse(
    cursor,
    'FRAME_MALFORMED',
    bytes,
    `${quote(toText(bytes, true))}, expected ${expected}`,
    passOverLine,
  );
}

/** For headers that the end of the input or a timeout cuts off. It quotes them, as they may be a dying peer's last log. */
export function unfinishedHeaders(cursor: Cursor): FrameError {
  const bytes = peekFrame(cursor, cursor.consumed);
  const text = toText(bytes, true);
  const lastLine = text.slice(text.lastIndexOf('\n') + 1).toLowerCase();
  const isMessage = MESSAGE_START.test(text) || (lastLine !== '' && 'content-'.startsWith(lastLine));
  const rest =
    cursor.findEnd() === undefined
      ? ', expected headers and an empty line within frameTimeout'
      : ' and the end of the input, expected headers and an empty line';
  const error = refuse(
    cursor,
    'FRAME_TRUNCATED',
    bytes,
    quote(text) + rest,
    isMessage ? undefined : bytes.length,
  );
  error.missing = 1;
  return withPayload(error, withoutLineEnd(text));
}

function refuse(
  cursor: Cursor,
  code: FrameErrorCode,
  bytes: Bytes,
  found: string,
  end: FrameEnd | undefined,
): FrameError {
  const fileType = fileTypeOf(bytes);
  if (!fileType) return cursor.error(code, `found ${found}`, end);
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
  if (bytes.length < SHORTEST_HEADER) return undefined;
  // One character for each byte, so that an index counts bytes.
  const text: string = Reflect.apply(String.fromCharCode, undefined, bytes);
  return [...text.matchAll(LENGTH_AT_LINE_END)].at(-1)?.index;
}

function withoutLineEnd(text: string): string {
  return text.endsWith('\n') ? text.slice(0, text.endsWith('\r\n') ? -2 : -1) : text;
}

/** Leaves out the middle of long text. Its end has the bad line, and its start has what led to that line. */
export function quote(text: string): string {
  if (text.length <= MAX_QUOTED) return JSON.stringify(text);
  return `${quote(text.slice(0, MAX_QUOTED / 2))} ... ${quote(text.slice(-MAX_QUOTED / 2))}`;
}
