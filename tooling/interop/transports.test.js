// Connections on other people's transports, mocks and test runners.

import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import net from 'node:net';
import { join } from 'node:path';
import * as api from '@frames/netstring';
import Mitm from 'mitm';
import { SerialPort } from 'serialport';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { createWebSocketStream, WebSocket, WebSocketServer } from 'ws';
import { describeConnection } from '../contract/connection.js';
import { scratchFolder } from '../contract/helpers.js';
import { cable, openPort } from './cable.js';
import { here, listen } from './peers.js';

const { framed, netstring } = api;
const require = createRequire(import.meta.url);

async function webSockets() {
  const server = createServer();
  const accepted = once(new WebSocketServer({ server }), 'connection');
  const client = new WebSocket(`ws://127.0.0.1:${await listen(server)}`);
  const [[socket]] = await Promise.all([accepted, once(client, 'open')]);
  const cut = () => [client, socket].map((each) => each.terminate());
  onTestFinished(() => void cut());
  return { sockets: [client, socket], cut };
}

async function webSocketStreams() {
  const { sockets, cut } = await webSockets();
  const isClosed = (index) => sockets[index].readyState === WebSocket.CLOSED;
  return { ends: sockets.map((socket) => createWebSocketStream(socket)), cut, isClosed };
}

async function serialPorts() {
  const { paths, unplug } = await cable();
  const ends = paths.map(openPort);
  await Promise.all(ends.map((port) => once(port, 'open')));
  // serialport notices a hang-up only while it polls. A read that comes after one gets no bytes, and it retries for ever.
  const isSettled = (end) => end.isPaused() || end.port.poller.eventNames().length > 0;
  const cut = () => vi.waitUntil(() => ends.every(isSettled), { timeout: 10_000 }).then(unplug);
  return { ends, cut, isClosed: (index) => !ends[index].isOpen };
}

describeConnection('createWebSocketStream', webSocketStreams, api);
describeConnection('serialport', serialPorts, api);

test('a bare WebSocket is refused, with what to use instead', async () => {
  const { sockets } = await webSockets();
  expect(() => framed(sockets[0], netstring())).toThrow(/got a WebSocket: pass ws's createWebSocketStream/);
});

describe('a serial port', () => {
  test.each(['open', 'opening'])(
    'that is %s is unlocked by the time that it is disposed of',
    async (state) => {
      const [path] = (await cable()).paths;
      const port = openPort(path);
      if (state === 'open') await once(port, 'open');
      const connection = framed(port, netstring());
      connection.destroy();
      await connection[Symbol.asyncDispose]();
      const again = openPort(path);
      await once(again, 'open');
      expect(port.isOpen).toBe(false);
      again.close();
    },
  );

  test('that cannot be opened fails the calls, and can be disposed of', async () => {
    const connection = framed(openPort(join(scratchFolder(), 'absent')), netstring());
    connection.send('a');
    await expect(connection.receive()).rejects.toThrow(/absent/);
    await connection[Symbol.asyncDispose]();
  });

  describe('that tells only its callback that it cannot be opened', () => {
    const absent = () => ({ path: join(scratchFolder(), 'absent'), baudRate: 9600 });
    const ways = {
      'while it is opening': () => framed(new SerialPort(absent(), () => {}), netstring()),
      async 'once it has failed'() {
        const port = await new Promise((resolve) => {
          const failing = new SerialPort(absent(), () => resolve(failing));
        });
        return framed(port, netstring());
      },
      'just before open()'() {
        const port = new SerialPort({ ...absent(), autoOpen: false });
        const connection = framed(port, netstring());
        port.open(() => {});
        return connection;
      },
    };
    const FAILED = { code: 'CONNECTION_CLOSED', message: expect.stringMatching(/could not be opened/) };

    describe.each(Object.entries(ways))('and is passed %s', (_, open) => {
      test('fails receive', async () => {
        await expect((await open()).receive()).rejects.toMatchObject(FAILED);
      });

      test('fails close if a frame was sent', async () => {
        const connection = await open();
        connection.send('a');
        await expect(connection.close()).rejects.toMatchObject(FAILED);
      });

      test('can be closed', async () => {
        await expect((await open()).close()).resolves.toBeUndefined();
      });
    });
  });

  test('that the program opens later carries what was sent meanwhile', async () => {
    const { paths } = await cable();
    const peer = openPort(paths[1]);
    await once(peer, 'open');
    const port = new SerialPort({ path: paths[0], baudRate: 115_200, autoOpen: false });
    const [near, far] = [port, peer].map((each) => framed(each, netstring()));
    near.send('a');
    await expect(near.flush({ timeout: 50 })).rejects.toMatchObject({ name: 'TimeoutError' });
    port.open();
    expect(String(await far.receive())).toBe('a');
    await Promise.all([near.close(), far.close()]);
  });

  test('that is unplugged gives the cause', async () => {
    const { ends, cut } = await serialPorts();
    const [connection] = ends.map((port) => framed(port, netstring()));
    cut();
    await expect(connection.receive()).rejects.toMatchObject({
      code: 'CONNECTION_CLOSED',
      cause: { disconnected: true },
    });
  });
});

test('under mitm, whose sockets keep each chunk, every peer gets its own bytes', async () => {
  const mitm = Mitm();
  onTestFinished(() => mitm.disable());
  const sizes = Array.from({ length: 200 }, (_, index) => (index % 50 === 49 ? 100_000 : 1024));
  async function run(seed) {
    const socket = net.connect(1, '127.0.0.1');
    const connection = framed(socket, netstring());
    const scratch = Buffer.alloc(100_000);
    for (const [index, size] of sizes.entries())
      await connection.send(scratch.subarray(0, size).fill(seed + index));
    await connection.flush();
    const peer = framed(socket.serverSocket, netstring());
    for (const [index, size] of sizes.entries())
      expect(await peer.receive()).toEqual(Buffer.alloc(size, seed + index));
  }
  await Promise.all([1, 2, 3].map(run));
});

test.each([
  ['process.exit()', "await connection.send('a'); connection.send('b'); process.exit();"],
  ['an uncaught exception', "setTimeout(() => { connection.send('a'); connection.send('b'); throw 1; });"],
  [
    "a send from an 'exit' listener",
    "connection.send('a'); process.on('exit', () => connection.send('b')); process.exit();",
  ],
])('frames leave before %s', (_, ending) => {
  const script = `
    import { framed, netstring } from '@frames/netstring';
    const connection = framed({ readable: process.stdin, writable: process.stdout }, netstring());
    ${ending}`;
  const { stdout } = spawnSync(process.execPath, ['--input-type=module', '-e', script], { cwd: here('.') });
  expect(String(stdout)).toBe('1:a,1:b,');
});

test("frames leave under Jest's fake timers, switched on before or after the package is loaded", () => {
  const folder = scratchFolder();
  const load = `const { framed, netstring } = require(${JSON.stringify(require.resolve('@frames/netstring'))});`;
  const body = `
    const net = require('node:net');
    test('echo', async () => {
      const server = net.createServer((echo) => echo.pipe(echo));
      await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
      const connection = framed(net.connect(server.address().port, '127.0.0.1'), netstring());
      await connection.send('a');
      expect(String(await connection.receive())).toBe('a');
      (await connection.release()).destroy();
      server.close();
    });`;
  writeFileSync(join(folder, 'before.test.js'), `jest.useFakeTimers(); ${load} ${body}`);
  writeFileSync(join(folder, 'after.test.js'), `${load} jest.useFakeTimers(); ${body}`);
  const config = JSON.stringify({ rootDir: folder, transform: {}, cacheDirectory: join(folder, 'cache') });
  const { stderr } = spawnSync(here('node_modules/.bin/jest'), ['-i', '--forceExit', '--config', config]);
  expect(String(stderr)).toMatch(/Tests: +2 passed, 2 total/);
});
