// JSON requests and replies over TCP.
//   node json-messages.js

import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { multibuffer } from '@frames/multibuffer/codec';

const codec = multibuffer({ maxFrameSize: 1024 });

const server = createServer({ allowHalfOpen: true }, async (socket) => {
  try {
    for await (const frame of codec.frames(socket)) {
      const { a, b } = JSON.parse(frame);
      socket.write(codec.encode(JSON.stringify({ sum: a + b })));
    }
    socket.end();
  } catch (error) {
    console.error(error.message);
  }
});
await once(server.listen(0, '127.0.0.1'), 'listening');

const socket = connect(server.address().port, '127.0.0.1');
socket.end(codec.encodeAll(['{ "a": 1, "b": 2 }', '{ "a": 30, "b": 12 }']));
for await (const frame of codec.frames(socket)) console.log(JSON.parse(frame).sum);
server.close();
