// JSON requests and replies over TCP.
//   node json-messages.js

import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { framed, json, multibuffer } from '@frames/multibuffer/codec';

const codec = json(multibuffer({ maxFrameSize: 1024 }));

const server = createServer(async (socket) => {
  const client = framed(socket, codec);
  try {
    for await (const { a, b } of client) await client.send({ sum: a + b });
  } catch (error) {
    console.error(error.message);
    client.destroy();
  }
});
await once(server.listen(0, '127.0.0.1'), 'listening');

const connection = framed(connect(server.address().port, '127.0.0.1'), codec);
await connection.send({ a: 1, b: 2 });
await connection.send({ a: 30, b: 12 });
await connection.end();
for await (const { sum } of connection) console.log(sum);
server.close();
