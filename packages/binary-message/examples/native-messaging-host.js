// A browser extension's native messaging host: JSON on stdin and stdout, behind a 4-byte length.
//   printf '\x0d\0\0\0{"text":"hi"}' | node native-messaging-host.js

import { endianness } from 'node:os';
import { binaryMessage, framed, json } from '@frames/binary-message/codec';

// The limit is what Chrome may send. It accepts replies of at most 1 MiB.
const codec = binaryMessage({ lengthSize: 4, littleEndian: endianness() === 'LE', maxFrameSize: 67108864 });
const browser = framed({ readable: process.stdin, writable: process.stdout }, json(codec));

for await (const { text } of browser) await browser.send({ text: text.toUpperCase() });
