// A format of one's own: lines of text, each ended by a newline.
//   node own-format.js

import { defineCodec } from '@frames/core';

const NEWLINE = 0x0a;
const utf8 = new TextDecoder();

const lines = defineCodec({
  name: 'lines',
  decode(cursor) {
    const length = cursor.find(NEWLINE, cursor.maxFrameSize + 1);
    if (length === undefined) return undefined;
    cursor.checkSize(length < 0 ? cursor.maxFrameSize + 1 : length);
    const line = utf8.decode(cursor.take(length));
    cursor.skip(1);
    return line;
  },
  encode(line, writer) {
    if (line.includes('\n')) throw new TypeError('a line must not hold a newline');
    writer.checkSize(writer.sizeOf(line));
    writer.bytes(line);
    writer.byte(NEWLINE);
  },
});

const bytes = lines.encodeAll(['first', 'café']);
for await (const line of lines.frames([bytes.subarray(0, 10), bytes.subarray(10)])) console.log(line);
