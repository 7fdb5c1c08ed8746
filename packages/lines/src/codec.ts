//   ef bb bf 6f 6e 65 0d 0a 74 77 6f 0a 65 6e 64
//   └──┬───┘ └──┬───┘ └─┬─┘ └──┬───┘ │  └──┬───┘
//      │       one    CRLF    two    LF    └ the last line needs no end
//      └ a byte-order mark, dropped if it starts the stream
//
// NDJSON is one JSON value on each line. A delimited frame is any bytes, and then the delimiter.

import {
  type Bytes,
  type Codec,
  type CodecOptions,
  checkFlag,
  defineCodec,
  type JsonOptions,
  json,
  type PayloadLike,
  type Writer,
} from '@frames/core';
import { delimitedFormat } from './delimited.js';
import { type LineCursor, readLine } from './read-line.js';
import { checkWellFormed, looksLikeUtf16, utf16Found } from './unicode.js';
import { checkLine, writeLine } from './write-line.js';

export {
  type Bytes,
  type Codec,
  type CodecOptions,
  type Connection,
  type Decoder,
  FrameError,
  framed,
  json,
  mapCodec,
  type Payload,
  type PayloadLike,
  text,
} from '@frames/core';

export interface LinesOptions extends CodecOptions {
  /** Ends each line that is written with CRLF. Both ends are always read. Default false. */
  crlf?: boolean | undefined;
  /** Makes U+FFFD of bad UTF-8, and of half a surrogate pair that is sent, instead of an error. Default false. */
  lossy?: boolean | undefined;
  /** Makes a decoder report a line that is too long or not UTF-8 here and pass over it, instead of failing. */
  onSkip?: CodecOptions['onSkip'];
}

export interface NdjsonOptions<Frame = unknown, Input = unknown>
  extends LinesOptions,
    JsonOptions<Frame, Input> {
  /** Makes a decoder report a line that is too long, not JSON or does not fit here and pass over it, instead of failing. */
  onSkip?: CodecOptions['onSkip'];
}

export interface DelimitedOptions extends CodecOptions {
  /** What ends each frame: one byte or more, or a string as UTF-8. */
  delimiter: PayloadLike;
}

/**
 * The codec for lines of UTF-8 text, as strings without their ends.
 * @example lines().decodeAll(Buffer.from('one\r\ntwo')); // ['one', 'two']
 */
export function lines(options?: LinesOptions): Codec<string> {
  const crlf = checkFlag('crlf', options?.crlf);
  const lossy = checkFlag('lossy', options?.lossy);
  const decode = (cursor: LineCursor): string | undefined => readLine(cursor, lossy, 'UTF-8 (lossy)');
  function encode(line: string, writer: Writer): void {
    checkLine(line, writer.offset === 0, crlf);
    if (!lossy) checkWellFormed(line, ' (lossy)');
    writeLine(line, writer, crlf);
  }
  return defineCodec({ name: 'lines', decode, encode }, options);
}

/**
 * The codec for JSON values, one on each line. A schema gives both types, unless you name them.
 * @example ndjson().decodeAll(Buffer.from('{"id":1}\n\n[2]\n')); // [{ id: 1 }, [2]]
 */
export function ndjson<Frame = unknown, Input = Frame>(
  options?: NdjsonOptions<Frame, Input>,
): Codec<Frame, Input>;
export function ndjson<Frame, Input = Frame>(options: NdjsonOptions<Frame>): Codec<Frame, Input>;
export function ndjson(options?: NdjsonOptions): Codec<unknown> {
  const crlf = checkFlag('crlf', options?.crlf);
  const lossy = checkFlag('lossy', options?.lossy);
  const decode = (cursor: LineCursor): string | undefined => readJsonLine(cursor, lossy);
  // JSON.stringify escapes all that `checkLine` and `checkWellFormed` look for.
  const encode = (line: string, writer: Writer): void => writeLine(line, writer, crlf);
  return json(defineCodec({ name: 'ndjson', decode, encode }, options), options);
}

/**
 * The codec for bytes that end in a delimiter, which the last frame needs too.
 * @example delimited({ delimiter: '\0' }).encode('hi'); // 68 69 00
 */
export function delimited(options: DelimitedOptions): Codec<Bytes, PayloadLike> {
  return defineCodec(delimitedFormat(options?.delimiter), options);
}

function readJsonLine(cursor: LineCursor, lossy: boolean): string | undefined {
  const line = readLine(cursor, lossy, 'UTF-8');
  if (line === undefined) return undefined;
  if (line.length > 1 && line.charCodeAt(0) > 0x20 && line.charCodeAt(1) !== 0) return line;
  if (/^[ \t\r]*$/.test(line)) return cursor.discard();
  // ASCII in UTF-16 is valid UTF-8, but never valid JSON.
  if (looksLikeUtf16(line)) throw cursor.error('FRAME_MALFORMED', utf16Found('UTF-8'), 0);
  return line;
}
