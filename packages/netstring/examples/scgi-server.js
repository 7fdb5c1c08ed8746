// An SCGI server. A request is one netstring of headers, and then a body that is not framed.
//   node scgi-server.js 4000        and in nginx:  include scgi_params; scgi_pass 127.0.0.1:4000;

import { createHash } from 'node:crypto';
import { createServer } from 'node:net';
import { framed, netstring, text } from '@frames/netstring/codec';

const codec = text(netstring({ maxFrameSize: 64 * 1024 }), { lossy: true });

async function* bodyOf(socket, length) {
  const chunks = socket.iterator({ destroyOnReturn: false });
  for (let left = length; left > 0; ) {
    const { value, done } = await chunks.next();
    if (done) throw new Error('the body is cut off');
    yield value.subarray(0, left);
    left -= value.length;
  }
  await chunks.return();
}

async function answer(connection) {
  const block = await connection.receive();
  if (block === undefined) throw new Error('there is no request');
  const headers = new Map(Array.from(block.matchAll(/([^\0]*)\0([^\0]*)\0/gy), (match) => match.slice(1)));

  // The socket comes back with any of the body that arrived with the headers, and its errors are ours again.
  const socket = await connection.release();
  socket.on('error', (error) => console.error(error.message));
  const hash = createHash('sha256');
  for await (const chunk of bodyOf(socket, Number(headers.get('CONTENT_LENGTH')))) hash.update(chunk);

  const summary = `${headers.get('REQUEST_METHOD')} ${headers.get('REQUEST_URI')} ${hash.digest('hex')}`;
  socket.end(`Status: 200 OK\r\nContent-Type: text/plain\r\n\r\n${summary}\n`, () => socket.destroy());
}

const server = createServer({ allowHalfOpen: true }, (socket) => {
  answer(framed(socket, codec)).catch(() => socket.destroy());
});
server.listen(Number(process.argv[2] ?? 4000), '127.0.0.1', () =>
  console.log(`port ${server.address().port}`),
);
