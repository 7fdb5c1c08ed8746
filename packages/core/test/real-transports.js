// The transports that Node has of its own, each as `describeConnection` takes it.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import http2 from 'node:http2';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import tls from 'node:tls';
import { onTestFinished } from 'vitest';
import { scratchFolder } from '../../../tooling/contract/helpers.js';
import { socketPair } from './transports.js';

const ofStreams = (ends, cut) => ({ ends, cut, isClosed: (index) => ends[index].destroyed });
const destroyAll = (streams) => () => streams.map((stream) => stream.destroy());

async function unixServer() {
  const path = join(scratchFolder(), 'socket');
  const server = createServer({ allowHalfOpen: true });
  await once(server.listen(path), 'listening');
  return [path, once(server, 'connection').then(([socket]) => server.close() && socket)];
}

/** A request and the server's stream for it, with the TCP sockets under them. */
export async function http2Pair(onRequest) {
  const sockets = await socketPair();
  const server = http2.createServer(onRequest);
  server.emit('connection', sockets[1]);
  const session = http2
    .connect('http://127.0.0.1', { createConnection: () => sockets[0] })
    .on('error', () => {});
  const request = session.request({ ':method': 'POST' });
  const [stream] = await once(server, 'stream');
  if (!onRequest) stream.respond();
  return { request, stream, sockets };
}

export const realTransports = {
  async TCP() {
    const ends = await socketPair();
    return ofStreams(ends, destroyAll(ends));
  },

  async TLS() {
    // A pre-shared key spares the test a certificate.
    const psk = Buffer.alloc(32, 1);
    const suite = { ciphers: 'PSK-AES128-GCM-SHA256', maxVersion: 'TLSv1.2' };
    const sockets = await socketPair();
    const server = tls.createServer({ ...suite, pskCallback: () => psk });
    server.emit('connection', sockets[1]);
    const identify = () => ({ psk, identity: 'test' });
    const client = tls.connect({
      socket: sockets[0],
      ...suite,
      pskCallback: identify,
      checkServerIdentity() {},
    });
    const [[accepted]] = await Promise.all([once(server, 'secureConnection'), once(client, 'secureConnect')]);
    return ofStreams([client, accepted], destroyAll(sockets));
  },

  async 'Unix socket'() {
    const [path, accepted] = await unixServer();
    const ends = [connect(path), await accepted];
    return ofStreams(ends, destroyAll(ends));
  },

  async 'HTTP/2 stream'() {
    const { request, stream, sockets } = await http2Pair();
    return ofStreams([request, stream], destroyAll(sockets));
  },

  /** The child passes its stdio on to a socket, which is the other end. */
  async "child's stdio"() {
    const [path, accepted] = await unixServer();
    const relay = `
      const socket = require('node:net').connect({ path: process.argv[1], allowHalfOpen: true });
      process.stdin.pipe(socket).on('end', () => process.stdout.end()).pipe(process.stdout);`;
    const child = spawn(process.execPath, ['-e', relay, path], { stdio: ['pipe', 'pipe', 'ignore'] });
    onTestFinished(() => void child.kill('SIGKILL'));
    const socket = await accepted;
    return {
      ends: [{ readable: child.stdout, writable: child.stdin }, socket],
      isClosed: (index) => (index ? socket.destroyed : child.stdout.destroyed && !child.stdin.writable),
      cut: () => child.kill('SIGKILL'),
    };
  },

  'Web Streams'() {
    const controllers = [];
    const [up, down] = [0, 1].map(
      () => new TransformStream({ start: (controller) => void controllers.push(controller) }),
    );
    const ends = [
      { readable: down.readable, writable: up.writable },
      { readable: up.readable, writable: down.writable },
    ];
    return {
      ends,
      isClosed: (index) => !ends[index].readable.locked && !ends[index].writable.locked,
      cut: () => controllers.map((controller) => controller.error()),
    };
  },
};
