import { type Bytes, type Cursor, type FrameError, toText } from '@frames/core';
import { readUsualHeader } from './usual-header.js';

/** Its state has the length that this frame's headers have given so far. */
export type HeaderCursor = Cursor<{ length?: number | undefined }>;

const LF = 0x0a;
const CR = 0x0d;
/** For all of a frame's headers, with their line ends and the empty line. */
const MAX_HEADERS_SIZE = 8192;
const MAX_QUOTED = 200;

// A name is an HTTP token. That is strict enough to stop at most lines of a log, with no wait for an empty line.
const HEADER = /^[\w!#$%&'*+.^`|~-]+:/;
const LENGTH_NAME = /^content-length:/i;
const DECIMAL_LENGTH = /^content-length:[ \t]*(\d+)[ \t]*$/i;

/** Reads to the start of the body, and gives its length. */
export function readHeaders(cursor: HeaderCursor): number | undefined {
  if (cursor.consumed === 0) {
    const length = readUsualHeader(cursor);
    if (length !== undefined) return length;
    cursor.rewind();
  }
  cursor.state ??= {};
  const { state } = cursor;
  if (cursor.consumed === 0) state.length = undefined;
  for (;;) {
    const line = readLine(cursor);
    if (line === undefined) return undefined;
    if (line === '') break;
    state.length = readHeader(line, cursor, state.length);
    cursor.checkpoint();
  }
  if (state.length !== undefined) return state.length;
  throw malformed(cursor, quoteFrame(cursor, 0), 'a Content-Length header ahead of the empty line');
}

function readLine(cursor: Cursor): string | undefined {
  const room = MAX_HEADERS_SIZE - cursor.consumed;
  const size = cursor.find(LF, room);
  if (size === undefined) {
    // What a peer wrote as it died is most likely the reason.
    const left = cursor.findEnd();
    if (left === undefined) return undefined;
    const message = `found ${quoteFrame(cursor, left)} and the end of the input, expected headers and an empty line`;
    throw cursor.error('FRAME_TRUNCATED', message);
  }
  if (size < 0) {
    throw malformed(cursor, quoteFrame(cursor, room), `headers that end within ${MAX_HEADERS_SIZE} bytes`);
  }
  const bytes = cursor.take(size + 1) as Bytes;
  const end = size > 0 && bytes[size - 1] === CR ? size - 1 : size;
  return end === 0 ? '' : toText(bytes, true).slice(0, end - bytes.length);
}

/** Gives the length that this header or an earlier one has. */
function readHeader(line: string, cursor: Cursor, earlier: number | undefined): number | undefined {
  const digits = DECIMAL_LENGTH.exec(line)?.[1];
  if (digits === undefined) {
    if (LENGTH_NAME.test(line)) throw malformed(cursor, quote(line), 'a length in decimal digits');
    if (!HEADER.test(line)) throw malformed(cursor, quoteFrame(cursor, 0), 'headers such as Content-Length');
    return earlier;
  }
  const length = Number(digits);
  if (earlier !== undefined && earlier !== length) {
    throw malformed(cursor, quote(line), `the same length as in an earlier header, ${earlier}`);
  }
  if (!Number.isSafeInteger(length)) {
    const expected = `at most ${cursor.maxFrameSize} (maxFrameSize)`;
    throw cursor.error('FRAME_TOO_LARGE', `found ${quote(line)}, expected ${expected}`);
  }
  return length;
}

function malformed(cursor: Cursor, found: string, expected: string): FrameError {
  return cursor.error('FRAME_MALFORMED', `found ${found}, expected ${expected}`);
}

/** Quotes the frame from its start to `more` bytes past the cursor. A log's first line may pass for a header. */
function quoteFrame(cursor: Cursor, more: number): string {
  const size = cursor.consumed + more;
  cursor.rewind();
  return quote(toText(cursor.take(size) as Bytes, true));
}

/** Long text loses its middle, as the line at fault is the last and what led to it the first. */
function quote(text: string): string {
  if (text.length <= MAX_QUOTED) return JSON.stringify(text);
  return `${quote(text.slice(0, MAX_QUOTED / 2))} ... ${quote(text.slice(-MAX_QUOTED / 2))}`;
}
