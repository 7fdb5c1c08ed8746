// Connections on real transports: TLS that starts in mid-stream, and a child's stdio.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { Duplex } from 'node:stream';
import tls from 'node:tls';
import { framed, json, netstring, text } from '@frames/netstring';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { dial, here, listen, start } from './peers.js';

async function collect(connection) {
  const messages = [];
  for await (const message of connection) messages.push(message);
  return messages;
}

describe('a switch to TLS', () => {
  const codec = text(netstring());
  const LONG = 'é'.repeat(200_000);
  // A pre-shared key spares the test a certificate.
  const psk = Buffer.alloc(32, 1);
  const suite = { ciphers: 'PSK-AES128-GCM-SHA256', maxVersion: 'TLSv1.2' };
  const secureClient = (socket) =>
    tls.connect({
      socket,
      ...suite,
      pskCallback: () => ({ psk, identity: 'test' }),
      checkServerIdentity() {},
    });

  async function secureServer(socket) {
    const server = tls.createServer({ ...suite, pskCallback: () => psk });
    const secured = once(server, 'secureConnection');
    server.emit('connection', socket);
    return (await secured)[0];
  }

  async function openPair() {
    const server = createServer();
    const accepted = once(server, 'connection');
    const near = dial(await listen(server));
    const [far] = await accepted;
    onTestFinished(() => void far.destroy());
    return [near, far];
  }

  async function expectSecureTalk(clientSocket, serverSocket) {
    const client = framed(clientSocket, codec);
    client.send('secret');
    client.send(LONG);
    const ended = client.end();
    const replies = collect(client);
    const server = framed(await secureServer(serverSocket), codec);
    for await (const message of server) await server.send(message.toUpperCase());
    await ended;
    expect(await replies).toEqual(['SECRET', LONG.toUpperCase()]);
  }

  test('both ends release their sockets after the go-ahead', async () => {
    const [near, far] = await openPair();
    const [client, server] = [framed(near, codec), framed(far, codec)];
    await client.send('STARTTLS');
    expect(await server.receive()).toBe('STARTTLS');
    await server.send('go ahead');
    expect(await server.release()).toBe(far);
    expect(await client.receive()).toBe('go ahead');
    expect(await client.release()).toBe(near);
    await expectSecureTalk(secureClient(near), far);
  });

  test('a ClientHello that came after the command, and was read ahead, reaches TLS', async () => {
    const [near, far] = await openPair();
    const [client, server] = [framed(near, codec), framed(far, codec)];
    await client.send('STARTTLS');
    expect(await server.receive()).toBe('STARTTLS');
    const secure = secureClient(await client.release());
    await vi.waitFor(() => expect(far.bytesRead).toBeGreaterThan(codec.encode('STARTTLS').length), {
      timeout: 20_000,
    });
    expect(far.readableLength).toBe(0);
    await expectSecureTalk(secure, await server.release());
  });

  test('a ClientHello in the same write as the command reaches TLS', async () => {
    const [near, far] = await openPair();
    let command = codec.encode('STARTTLS');
    const joiner = new Duplex({
      read() {},
      write(chunk, _encoding, done) {
        near.write(Buffer.concat([command, chunk]), done);
        command = Buffer.alloc(0);
      },
      final: (done) => near.end(done),
    });
    near.on('data', (chunk) => joiner.push(chunk)).on('end', () => joiner.push(null));
    const secure = secureClient(joiner);
    const server = framed(far, codec);
    expect(await server.receive()).toBe('STARTTLS');
    const socket = await server.release();
    expect(socket.readableLength).toBeGreaterThan(0);
    await expectSecureTalk(secure, socket);
  });
});

describe("a child's stdio", () => {
  function open() {
    const child = start(process.execPath, [here('peers/adder.js')]);
    const exited = once(child, 'exit');
    return {
      child,
      exited,
      connection: framed({ readable: child.stdout, writable: child.stdin }, json(netstring())),
    };
  }

  test('carries more than the pipes hold, both ways at once, and the child exits at the end', async () => {
    const { connection, exited } = open();
    const numbers = Array.from({ length: 50_000 }, (_, index) => index);
    const replies = collect(connection);
    for (const number of numbers) await connection.send({ add: [number, 1] });
    await connection.end();
    expect(await replies).toEqual(numbers.map((number) => ({ sum: number + 1 })));
    expect(await exited).toEqual([0, null]);
  });

  test("gives a failing child's last words, though it has exited", async () => {
    const { connection, child, exited } = open();
    child.stdin.write('11:{"add":[7]},oops');
    expect(await exited).toEqual([1, null]);
    expect(await collect(connection)).toEqual([{ sum: 7 }, { error: 'FRAME_MALFORMED' }]);
  });

  test('refuses a send to a child that was killed', async () => {
    const { connection, child, exited } = open();
    await connection.send({ add: [1, 2] });
    expect(await connection.receive()).toEqual({ sum: 3 });
    child.kill('SIGKILL');
    await exited;
    await expect(connection.send({ add: [] }).then(connection.flush)).rejects.toMatchObject({
      code: expect.stringMatching(/^(CONNECTION_CLOSED|EPIPE|ERR_STREAM_DESTROYED)$/),
    });
  });
});

test('a connection on stdio that is destroyed after EPIPE raises nothing more', async () => {
  const script = `
    import { framed, netstring } from '@frames/netstring';
    const connection = framed({ readable: process.stdin, writable: process.stdout }, netstring());
    try {
      for (;;) await connection.send('x'.repeat(100));
    } catch (error) {
      connection.destroy(error);
      process.exitCode = 7;
    }`;
  const child = spawn(process.execPath, ['--input-type=module', '-e', script], { cwd: here('.') });
  onTestFinished(() => child.kill());
  child.stdout.once('data', () => child.stdout.destroy());
  const [errors, [status]] = await Promise.all([child.stderr.toArray(), once(child, 'exit')]);
  expect([errors.join(''), status]).toEqual(['', 7]);
});
