import { contentLength } from '@frames/content-length/codec';
import { delimited, json, lines, mapCodec } from '@frames/lines/codec';
import { type BytesFormat, bytesFormat } from './bytes-format.js';
import { after, BLANK, type Flags, type Format } from './format.js';
import { bytesFromJson, bytesToJson } from './json-bytes.js';
import { unescaped } from './unescape.js';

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
    findStart: flags.cr ? after('\r\n', '\r', '\n') : after('\n'),
  };
}

/**
 * The `ndjson` codec gives values, and parsing rounds large numbers. So here `json` only checks each line, which gives
 * the library's errors, and the line's own text is carried around it.
 */
export function ndjsonFormat(flags: Flags): Format<string, string> {
  const format = linesFormat(flags);
  let current = '';
  const isBlank = (): boolean => /^[ \t\r]*$/.test(current);
  const remembered = mapCodec(format.codec, {
    decode(line): string {
      current = line;
      return isBlank() ? 'null' : line;
    },
    encode: (_: string) => current,
  });
  const codec = mapCodec(json(remembered), {
    decode: () => (isBlank() ? BLANK : current),
    encode(line: string): null {
      JSON.parse(line);
      // In JSON a line end can only be white space.
      current = line.replace(/[\r\n]/g, '');
      return null;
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
    findStart: (bytes, from) => bytes.toString('latin1').toLowerCase().indexOf('content-length:', from),
  };
}
