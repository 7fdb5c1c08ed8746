import { contentLength } from '@frames/content-length/codec';
import { delimited, json, lines, mapCodec } from '@frames/lines/codec';
import { type BytesFormat, bytesFormat } from './bytes-format.js';
import { after, BLANK, type Flags, type Format } from './format.js';
import { bytesFromJson, bytesToJson, isJson } from './json-bytes.js';
import { unescaped } from './unescape.js';

export function linesFormat(flags: Flags): Format<string, string> {
  return {
    // A file's last line may lack its end, but a line that a silence cuts short is damaged.
    codec: lines({ ...flags, allowUnterminated: !('gap' in flags) }),
    show(line) {
      const payload = Buffer.from(line);
      return { size: payload.length, payload };
    },
    fromJson(line) {
      const payload = bytesToJson(bytesFromJson(line));
      if ('text' in payload) return payload.text;
      throw new TypeError('a line must be UTF-8. For other bytes, use the format delimited');
    },
    fromText: (line) => line,
    findStart: flags.cr ? after('\r\n', '\r', '\n') : after('\n'),
  };
}

/**
 * The `ndjson` codec gives values, and parsing rounds large numbers, so here a frame is the line's own text. A good
 * line is quoted, and comes out of `json` as that string. A bad one goes in as it is, to get the library's error.
 */
export function ndjsonFormat(flags: Flags): Format<string, string> {
  const format = linesFormat(flags);
  const isBlank = (line: string): boolean => /^[ \t\r]*$/.test(line);
  const quoted = mapCodec(format.codec, {
    decode: (line) => (isBlank(line) || isJson(line) ? JSON.stringify(line) : line),
    encode: (text: string): string => JSON.parse(text),
  });
  const codec = mapCodec(json<string>(quoted), {
    decode: (line) => (isBlank(line) ? BLANK : line),
    encode(line: string): string {
      JSON.parse(line);
      // In JSON a line end can only be white space.
      return line.replace(/[\r\n]/g, '');
    },
  });
  return { ...format, codec: codec as Format<string, string>['codec'], isStrict: true };
}

export function delimitedFormat(flags: Flags): BytesFormat {
  const delimiter = [
    unescaped('delimiter', flags.delimiter),
    ...(flags.orDelimiter ?? []).map((text) => unescaped('orDelimiter', text)),
  ];
  return { ...bytesFormat(delimited({ ...flags, delimiter })), findStart: after(...delimiter) };
}

export function contentLengthFormat(flags: Flags): BytesFormat {
  return {
    ...bytesFormat(contentLength(flags)),
    isStrict: true,
    findStart: findHeader,
  };
}

const HEADER = 'content-length:';

/** Goes from colon to colon, and stops at the first match, as a chunk may hold thousands of bad headers. */
function findHeader(bytes: Buffer, from: number): number {
  for (let end = from + HEADER.length - 1; ; ) {
    end = bytes.indexOf(':', end) + 1;
    if (end === 0) return -1;
    const start = end - HEADER.length;
    if (bytes.toString('latin1', start, end).toLowerCase() === HEADER) return start;
  }
}
