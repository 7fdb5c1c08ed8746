// A Redis array, whose items are byte strings or other arrays. A checkpoint after each item keeps the time linear.
//
//   *2\r\n $1\r\n0\r\n *1\r\n $3\r\nkey\r\n        ['0', ['key']], as SCAN replies

import { defineCodec } from '@frames/core';

const CRLF = Uint8Array.of(0x0d, 0x0a);
const LONGEST_HEADER = '*4294967295\r\n'.length;
const MAX_DEPTH = 32;

/** Reads a line such as `*2` or `$3`. */
function readHeader(cursor) {
  const length = cursor.find(CRLF, LONGEST_HEADER);
  if (length === undefined) return undefined;
  const line = length < 0 ? '' : String.fromCharCode(...cursor.take(length));
  if (!/^[*$]\d+$/.test(line))
    throw cursor.error('FRAME_MALFORMED', 'found another line, expected * or $ and a count');
  cursor.skip(CRLF.length);
  return { isArray: line[0] === '*', count: Number(line.slice(1)) };
}

function readString(cursor, size) {
  if (!cursor.has(size + CRLF.length)) return undefined;
  const bytes = cursor.take(size);
  if (cursor.uint(2) !== 0x0d0a)
    throw cursor.error('FRAME_MALFORMED', 'found a longer string, expected CRLF');
  return bytes;
}

function decode(cursor) {
  // The arrays that are not yet full, outermost first. Recursion would lose its place each time that `decode` returns.
  cursor.state ??= [];
  const open = cursor.state;
  for (;;) {
    const header = readHeader(cursor);
    if (!header) return undefined;
    const { isArray, count } = header;
    if (cursor.consumed + (isArray ? 0 : count + CRLF.length) > cursor.maxFrameSize) {
      throw cursor.error(
        'FRAME_TOO_LARGE',
        'found an array over the limit, expected a smaller one (maxFrameSize)',
      );
    }
    if (isArray) {
      if (open.length === MAX_DEPTH)
        throw cursor.error('FRAME_TOO_LARGE', `found deeper arrays, expected ${MAX_DEPTH} levels at most`);
      open.push({ count, items: [] });
    } else {
      if (open.length === 0) throw cursor.error('FRAME_MALFORMED', 'found a string, expected an array');
      const bytes = readString(cursor, count);
      if (!bytes) return undefined;
      open.at(-1).items.push(bytes);
    }
    while (open.at(-1).items.length === open.at(-1).count) {
      const { items } = open.pop();
      if (open.length === 0) return items;
      open.at(-1).items.push(items);
    }
    cursor.checkpoint();
  }
}

function encode(array, writer) {
  let size = 0;
  function write(...parts) {
    for (const part of parts) {
      size += writer.sizeOf(part);
      writer.bytes(part);
    }
  }
  function writeArray(items) {
    write(`*${items.length}\r\n`);
    for (const item of items) {
      if (Array.isArray(item)) writeArray(item);
      else write(`$${writer.sizeOf(item)}\r\n`, item, CRLF);
    }
  }
  writeArray(array);
  writer.checkSize(size);
}

export const redisArray = (options) => defineCodec({ name: 'redis-array', decode, encode }, options);
