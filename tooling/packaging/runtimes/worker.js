// Runs in workerd. A request for /name/port runs that check against the test's TCP server, and gives its result.

import { connect } from 'cloudflare:sockets';
import { framed, netstring, text } from './netstring.js';

const codec = text(netstring());
const codeOf = (promise) => promise.catch(({ code, name }) => code ?? name);

async function ask(connection, frame) {
  await connection.send(frame);
  return connection.receive({ timeout: 10_000 });
}

/** Ends the connection while a read is waiting. The request stays until the server has seen that. */
async function finishWith(method, socket, address) {
  const connection = framed(socket, codec);
  await ask(connection, 'a');
  const waiting = codeOf(connection.receive());
  await connection[method]();
  await ask(framed(connect(address), codec), 'has the first socket ended?');
  return waiting;
}

async function release(socket, hasReadWaiting) {
  const connection = framed(socket, codec);
  await connection.sendBytes('1:a,5:he');
  await connection.receive();
  if (hasReadWaiting) await codeOf(connection.receive({ timeout: 20 }));
  const next = framed(await connection.release(), codec);
  await next.sendBytes('llo,1:b,');
  await next.end();
  return Array.fromAsync(next);
}

const checks = {
  close: (socket, address) => finishWith('close', socket, address),
  destroy: (socket, address) => finishWith('destroy', socket, address),
  release: (socket) => release(socket, false),
  releaseDuringRead: (socket) => release(socket, true),

  async stalled(socket) {
    const connection = framed(socket, codec);
    connection.sendBytes(new Uint8Array(1 << 25));
    return codeOf(connection.close({ timeout: 100 }));
  },

  async startTls(socket) {
    const connection = framed(socket, codec);
    await ask(connection, 'STARTTLS');
    await connection.release();
    const secure = framed(socket.startTls(), codec);
    const reply = await ask(secure, 'secret');
    await secure.close();
    return reply;
  },

  async answer(socket) {
    const connection = framed(socket, codec);
    for await (const frame of connection) {
      await scheduler.wait(20);
      await connection.send(frame.toUpperCase());
      await connection.flush();
    }
    await connection.close();
    return 'done';
  },

  async talk(socket) {
    const connection = framed(socket, codec);
    let replies = '';
    for (const frame of 'abcdefghij') replies += await ask(connection, frame);
    await connection.close();
    return replies;
  },

  async batching() {
    let writes = 0;
    const writable = new WritableStream({ write: () => void writes++ });
    const connection = framed({ readable: new IdentityTransformStream().readable, writable }, codec);
    for (let count = 0; count < 1000; count++) await connection.send('a');
    await connection.close();
    return writes;
  },
};

export default {
  async fetch({ url }) {
    const [, name, port] = new URL(url).pathname.split('/');
    const address = `127.0.0.1:${port}`;
    const socket = connect(address, {
      secureTransport: name === 'startTls' ? 'starttls' : 'off',
    });
    return Response.json(await checks[name](socket, address).catch((error) => error.stack));
  },
};
