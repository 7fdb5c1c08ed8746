// A format of one's own: lines of text, each ended by CRLF or by the end of the input.
//   node own-format.js

import { defineCodec, toText } from '@frames/core';

const CRLF = Uint8Array.of(0x0d, 0x0a);

const lines = defineCodec({
  name: 'crlf',
  decode(cursor) {
    const length = cursor.find(CRLF, cursor.maxFrameSize + CRLF.length) ?? cursor.findEnd();
    if (length === undefined) return undefined;
    if (length < 0) throw cursor.error('FRAME_TOO_LARGE', 'found no CRLF within maxFrameSize, expected one');
    cursor.checkSize(length);
    const line = toText(cursor.take(length), true);
    cursor.skip(CRLF.length);
    return line;
  },
  encode(line, writer) {
    if (line.includes('\r\n')) throw new TypeError('a line must not hold a CRLF');
    writer.checkSize(writer.sizeOf(line));
    writer.bytes(line);
    writer.bytes(CRLF);
  },
});

const bytes = lines.encodeAll(['first', 'café']);
for await (const line of lines.frames([bytes.subarray(0, 11), bytes.subarray(11, -2)])) console.log(line);
