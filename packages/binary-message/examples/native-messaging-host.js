// A browser extension's native messaging host: JSON on stdin and stdout, behind a 4-byte length.
//   printf '\x0d\0\0\0{"text":"hi"}' | node native-messaging-host.js

import { endianness } from 'node:os';
import { binaryMessage } from '@frames/binary-message/codec';

const codec = binaryMessage({ lengthSize: 4, littleEndian: endianness() === 'LE' });

for await (const frame of codec.frames(process.stdin)) {
  const { text } = JSON.parse(frame);
  process.stdout.write(codec.encode(JSON.stringify({ text: text.toUpperCase() })));
}
