// An SCGI server. A request is one netstring of headers, and then a body that is not framed.
//   node scgi-server.js 4000        and in nginx:  include scgi_params; scgi_pass 127.0.0.1:4000;

import { createHash } from 'node:crypto';
import { createServer } from 'node:net';
import { framed, netstring, text } from '@frames/netstring/codec';

const codec = text(netstring({ maxFrameSize: 64 * 1024 }), { lossy: true });

async function answer(client) {
  const block = await client.receive();
  if (block === undefined) return;
  const headers = new Map(Array.from(block.matchAll(/([^\0]*)\0([^\0]*)\0/gy), (match) => match.slice(1)));

  const hash = createHash('sha256');
  for await (const piece of client.receiveStream(Number(headers.get('CONTENT_LENGTH')))) hash.update(piece);

  const summary = `${headers.get('REQUEST_METHOD')} ${headers.get('REQUEST_URI')} ${hash.digest('hex')}`;
  await client.sendBytes(`Status: 200 OK\r\nContent-Type: text/plain\r\n\r\n${summary}\n`);
}

const server = createServer((socket) => {
  const client = framed(socket, codec, { idleTimeout: 30_000, frameTimeout: 30_000 });
  answer(client)
    .finally(() => client.close({ timeout: 5000 }))
    .catch((error) => console.error(error.message));
});
server.listen(Number(process.argv[2] ?? 4000), '127.0.0.1', () =>
  console.log(`port ${server.address().port}`),
);
