// An SCGI server. A request is one netstring of headers, and then a body that is not framed.
//   node scgi-server.js 4000        and in nginx:  include scgi_params; scgi_pass 127.0.0.1:4000;

import { createHash } from 'node:crypto';
import { createServer } from 'node:net';
import { netstring } from '@frames/netstring/codec';

const codec = netstring({ maxFrameSize: 64 * 1024 });

async function answer(socket) {
  const chunks = socket.iterator({ destroyOnReturn: false });
  async function nextChunk() {
    const { value, done } = await chunks.next();
    if (done) throw new Error('the request is cut off');
    return value;
  }

  const decoder = codec.decoder();
  let block;
  while (!block) {
    decoder.push(await nextChunk());
    block = decoder.read();
  }
  const headers = new Map(
    [...block.toString().matchAll(/([^\0]*)\0([^\0]*)\0/gy)].map((match) => match.slice(1)),
  );

  // The body's first bytes may have come with the headers.
  const start = decoder.rest();
  const hash = createHash('sha256').update(start);
  for (let size = start.length; size < Number(headers.get('CONTENT_LENGTH')); ) {
    const chunk = await nextChunk();
    hash.update(chunk);
    size += chunk.length;
  }
  const summary = `${headers.get('REQUEST_METHOD')} ${headers.get('REQUEST_URI')} ${hash.digest('hex')}`;
  socket.end(`Status: 200 OK\r\nContent-Type: text/plain\r\n\r\n${summary}\n`);
}

const server = createServer((socket) => answer(socket).catch(() => socket.destroy()));
server.listen(Number(process.argv[2] ?? 4000), '127.0.0.1', () =>
  console.log(`port ${server.address().port}`),
);
