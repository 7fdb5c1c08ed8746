// Syslog over TCP with octet counting (RFC 6587 and RFC 5425), as `logger --tcp --octet-count` sends it.
//
//   19 <13>1 - - - - - - a
//   │  └ the message, which may hold line ends
//   └ its size in bytes, in decimal with no leading zero, and a space
//
// To read a socket: for await (const message of text(syslog()).frames(socket)) console.log(message);

import { defineCodec } from '@frames/core';

const SPACE = 0x20;
const ZERO = 0x30;
const MAX_DIGITS = 15;

function decode(cursor) {
  let size = 0;
  for (let byte = cursor.byte(); byte !== SPACE || size === 0; byte = cursor.byte()) {
    if (byte === undefined) return undefined;
    const digit = byte - ZERO;
    if (digit < (size === 0 ? 1 : 0) || digit > 9 || cursor.consumed > MAX_DIGITS) {
      throw cursor.error(
        'FRAME_MALFORMED',
        `found the byte 0x${byte.toString(16)}, expected a size and a space`,
      );
    }
    size = size * 10 + digit;
  }
  cursor.checkSize(size, size); // With the second argument, onSkip can pass over a message that is too large.
  return cursor.take(size);
}

function encode(message, writer) {
  const size = writer.sizeOf(message);
  if (size === 0) throw new TypeError('a syslog message must not be empty');
  writer.checkSize(size);
  writer.bytes(`${size} `);
  writer.bytes(message);
}

export const syslog = (options) => defineCodec({ name: 'syslog', decode, encode }, options);
