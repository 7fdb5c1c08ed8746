// A chat server: each line that a client sends goes to every client. SIGTERM shuts it down gracefully.
//   node broadcast-server.js 4000        and then:  nc 127.0.0.1 4000

import { createServer } from 'node:net';
import { framed, lines } from '@frames/lines/codec';

const codec = lines({ maxFrameSize: 16 * 1024, allowUnterminated: false });
const limits = { frameTimeout: 5000, maxQueuedBytes: 256 * 1024 };
const clients = new Set();

function broadcast(line) {
  // The line is encoded once. No send is awaited, so one slow client holds up no other: maxQueuedBytes drops it.
  const bytes = codec.encode(line);
  for (const client of clients) client.sendBytes(bytes);
}

const server = createServer({ noDelay: true }, async (socket) => {
  const client = framed(socket, codec, limits);
  clients.add(client);
  client.send('welcome');
  try {
    for await (const line of client) broadcast(line);
  } catch (error) {
    if (server.listening) console.log(`dropped a client: ${error.code}`);
  }
  clients.delete(client);
  await client.close({ timeout: 5000 }).catch(() => {});
});
server.listen(Number(process.argv[2] ?? 4000), '127.0.0.1', () =>
  console.log(`port ${server.address().port}`),
);

process.once('SIGTERM', async () => {
  server.close();
  broadcast('goodbye');
  await Promise.allSettled(Array.from(clients, (client) => client.close({ timeout: 5000 })));
  console.log('closed');
});
