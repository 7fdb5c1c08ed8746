// A Redis command: an array of byte strings. A checkpoint after each one keeps the time linear.
//
//   *2\r\n $3\r\nGET\r\n $1\r\nk\r\n

import { defineCodec } from '@frames/core';

const CRLF = Uint8Array.of(0x0d, 0x0a);
const LONGEST_HEADER = '*4294967295\r\n'.length;

/** Reads a line such as `*2` or `$3`. */
function readCount(cursor, mark) {
  const length = cursor.find(CRLF, LONGEST_HEADER);
  if (length === undefined) return undefined;
  const line = length < 0 ? '' : String.fromCharCode(...cursor.take(length));
  if (line[0] !== mark || !/^.\d+$/.test(line)) {
    throw cursor.error('FRAME_MALFORMED', `found another line, expected ${mark} and a count`);
  }
  cursor.skip(CRLF.length);
  return Number(line.slice(1));
}

function decode(cursor) {
  if (!cursor.state) {
    const count = readCount(cursor, '*');
    if (count === undefined) return undefined;
    cursor.state = { count, items: [] };
    cursor.checkpoint();
  }
  const { count, items } = cursor.state;
  while (items.length < count) {
    const size = readCount(cursor, '$');
    if (size === undefined) return undefined;
    if (cursor.consumed + size + CRLF.length > cursor.maxFrameSize) {
      throw cursor.error('FRAME_TOO_LARGE', 'found an array over maxFrameSize, expected a smaller one');
    }
    if (!cursor.has(size + CRLF.length)) return undefined;
    items.push(cursor.take(size));
    if (cursor.uint(2) !== 0x0d0a)
      throw cursor.error('FRAME_MALFORMED', 'found a longer string, expected CRLF');
    cursor.checkpoint();
  }
  cursor.state = undefined;
  return items;
}

function encode(items, writer) {
  let size = 0;
  const write = (payload) => {
    size += writer.sizeOf(payload);
    writer.bytes(payload);
  };
  write(`*${items.length}\r\n`);
  for (const item of items) for (const part of [`$${writer.sizeOf(item)}\r\n`, item, CRLF]) write(part);
  writer.checkSize(size);
}

export const redisArray = (options) => defineCodec({ name: 'redis-array', decode, encode }, options);
