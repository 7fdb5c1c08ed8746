import { contentLength } from '@frames/content-length/codec';
import { type Codec, delimited, lines, mapCodec } from '@frames/lines/codec';
import { type BytesFormat, bytesFormat } from './bytes-format.js';
import { BLANK, type Flags, type Format } from './format.js';
import { bytesFromJson, bytesToJson } from './json-bytes.js';

export function linesFormat(flags: Flags): Format<string, string> {
  return {
    codec: lines(flags),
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
    findStart: (bytes) => after('\n', bytes),
  };
}

/** The `ndjson` codec gives values. A line is kept as text here, since parsing would round its large numbers. */
export function ndjsonFormat(flags: Flags): Format<string, string> {
  const format = linesFormat(flags);
  function checked(line: string): string {
    JSON.parse(line);
    return line;
  }
  const codec = mapCodec(format.codec as Codec<string>, {
    decode: (line) => (/^[ \t\r]*$/.test(line) ? BLANK : checked(line)),
    // In JSON a line end can only be white space.
    encode: (line: string) => checked(line).replace(/[\r\n]/g, ''),
  });
  return { ...format, codec: codec as Format<string, string>['codec'], isStrict: true };
}

export function delimitedFormat(flags: Flags): BytesFormat {
  const delimiter = unescaped(flags.delimiter);
  return {
    ...bytesFormat(delimited({ ...flags, delimiter })),
    findStart: (bytes) => after(delimiter, bytes),
  };
}

export function contentLengthFormat(flags: Flags): BytesFormat {
  return {
    ...bytesFormat(contentLength(flags)),
    isStrict: true,
    findStart: (bytes, from) => bytes.toString('latin1').toLowerCase().indexOf('content-length:', from),
  };
}

function after(end: string | Buffer, bytes: Buffer): number {
  const index = bytes.indexOf(end);
  return index < 0 ? index : index + end.length;
}

const ESCAPES: Record<string, number> = { '0': 0, t: 0x09, n: 0x0a, r: 0x0d, '\\': 0x5c };

/** An argument cannot hold a NUL, so the escapes of `printf` are read. */
function unescaped(text: string): Buffer {
  const parts = text.split(/\\(x[\da-fA-F]{2}|0\d*|.?)/).map((part, index) => {
    if (index % 2 === 0) return Buffer.from(part);
    const byte = /^x../.test(part) ? Number(`0${part}`) : ESCAPES[part];
    if (byte === undefined)
      throw new TypeError(`delimiter must use only \\0, \\t, \\n, \\r, \\\\ and \\xNN, got \\${part}`);
    return Buffer.of(byte);
  });
  return Buffer.concat(parts);
}
