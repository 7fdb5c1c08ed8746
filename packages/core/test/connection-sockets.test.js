// What is particular to Node's streams and sockets, and to other runtimes' ways.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { Duplex, PassThrough } from 'node:stream';
import { framed, mapCodec, text } from '@frames/core';
import { netstring } from '@frames/netstring/codec';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { next, record, settle } from '../../../tooling/contract/helpers.js';
import { kinds, socketPair, watch } from './transports.js';

const codec = text(netstring());
const boom = new Error('boom');
const CLOSED = { code: 'CONNECTION_CLOSED' };
const readAll = async (stream) => String(Buffer.concat(await stream.toArray()));

describe('a default socket', () => {
  test('delivers replies after the peer has half-closed, and ends once the program has the end', async () => {
    const [client, socket] = await socketPair();
    const connection = framed(socket, codec);
    client.end('1:a,1:b,');
    await next(socket, 'end');
    await settle();
    for await (const frame of connection) {
      await settle();
      await connection.send(frame.toUpperCase());
    }
    await connection.send('same turn');
    expect(await readAll(client)).toBe('1:A,1:B,9:same turn,');
    await vi.waitFor(() => expect(socket.closed).toBe(true));
  });

  test('tells of a reply that came too late, though nobody awaited it', async () => {
    const [client, socket] = await socketPair();
    const connection = framed(socket, codec);
    client.end();
    await connection.receive();
    await settle();
    connection.send('late');
    for (const name of ['flush', 'end', 'receive'])
      await expect(connection[name]()).rejects.toMatchObject(CLOSED);
  });

  test('is not reset under a slow peer that still sends, when it is disposed of', async () => {
    const [near, far] = (await socketPair()).map((socket) => framed(socket, netstring()));
    for (let count = 0; count < 500; count++) near.send(Buffer.alloc(1000));
    const disposed = near[Symbol.asyncDispose]();
    let count = 0;
    for await (const _ of far) if (++count % 50 === 0) await far.send('ack').then(() => settle());
    await disposed;
    expect(count).toBe(500);
  });

  test('is closed in the end, when it is disposed of and its peer never ends', async () => {
    const [, socket] = await socketPair({ allowHalfOpen: true });
    const connection = framed(socket, codec);
    connection.send('a');
    await connection[Symbol.asyncDispose]();
    expect(socket.destroyed).toBe(true);
  });

  test('is not ended if it allows half-open connections', async () => {
    const [client, socket] = await socketPair({ allowHalfOpen: true });
    const connection = framed(socket, codec);
    client.end();
    expect(await connection.receive()).toBeUndefined();
    await settle();
    expect(socket.writableEnded).toBe(false);
  });

  test('is released as it was: the same object, with its listeners, flowing on a data listener', async () => {
    const [client, socket] = await socketPair();
    const listeners = () => socket.eventNames().map((name) => [name, socket.listenerCount(name)]);
    const before = listeners();
    const connection = framed(socket, codec);
    client.write('2:go,raw');
    await connection.receive();
    expect(await connection.release()).toBe(socket);
    expect([listeners(), socket.allowHalfOpen]).toEqual([before, false]);
    await settle();
    expect(String((await once(socket, 'data'))[0])).toBe('raw');
  });

  test('that has emitted its end is released as another, which ends it in turn', async () => {
    const [client, socket] = await socketPair();
    const connection = framed(socket, codec);
    client.end('2:go,raw');
    await next(socket, 'end');
    await connection.receive();
    const rest = await connection.release();
    expect(rest).not.toBe(socket);
    rest.on('data', (chunk) => rest.write(`got ${chunk}`));
    expect(await readAll(client)).toBe('got raw');
  });

  test('reports a reset after the good frames', async () => {
    const [client, socket] = await socketPair();
    const connection = framed(socket, codec);
    client.write('1:a,');
    await next(socket, 'data');
    client.resetAndDestroy();
    await next(socket, 'close');
    expect(await connection.receive()).toBe('a');
    await expect(connection.receive()).rejects.toMatchObject({ code: 'ECONNRESET' });
    await expect(connection.send('b')).rejects.toMatchObject({ code: 'ECONNRESET' });
  });

  test('does not call a flush done when it is destroyed under it', async () => {
    const [, socket] = await socketPair();
    const connection = framed(socket, netstring());
    for (let count = 0; count < 4; count++) connection.send(Buffer.alloc(2 ** 24));
    const flushed = connection.flush();
    await settle();
    socket.destroy();
    await expect(flushed).rejects.toMatchObject(CLOSED);
  });
});

describe('a Node stream', () => {
  test('gives what it had buffered when it failed', async () => {
    const peer = kinds['a Node duplex']();
    const connection = framed(peer.transport, netstring());
    peer.say(netstring().encode(Buffer.alloc(70_000)));
    await settle();
    peer.say('1:a,');
    peer.failReading(boom);
    await settle();
    expect([await connection.receive(), await connection.receive()].map(({ length }) => length)).toEqual([
      70_000, 1,
    ]);
    await expect(connection.receive()).rejects.toBe(boom);
  });

  test.each([
    [undefined, CLOSED, 0],
    [undefined, CLOSED, 5],
    [boom, boom, 0],
    [boom, boom, 5],
  ])('that was destroyed beforehand fails every call: %#', async (reason, expected, turns) => {
    const stream = new PassThrough();
    if (turns > 0) stream.on('error', () => {});
    stream.destroy(reason);
    await settle(turns);
    const connection = framed(stream, codec);
    await expect(connection.receive()).rejects.toMatchObject(expected);
    await expect(connection.send('a')).rejects.toMatchObject(expected);
  });

  test('that had ended beforehand gives the end', async () => {
    const stream = new PassThrough().end().resume();
    await next(stream, 'close');
    const connection = framed(stream, codec);
    expect(await connection.receive()).toBeUndefined();
    await connection.end();
  });

  test('that gives text is refused, with the cause', async () => {
    const stream = new PassThrough().setEncoding('utf8');
    const connection = framed(stream, codec);
    connection.send('a');
    await expect(connection.receive()).rejects.toThrow(/setEncoding/);
  });

  test('whose end() throws fails the call', async () => {
    const stream = new PassThrough();
    stream.end = () => {
      throw boom;
    };
    await expect(framed(stream, codec).end()).rejects.toBe(boom);
  });

  test('of a pair still gives its last frames after the other has failed', async () => {
    const peer = kinds['two Node streams']();
    const connection = framed(peer.transport, codec);
    const first = connection.receive();
    connection.send('lost');
    peer.failWriting(boom);
    await settle(1);
    peer.say('4:last,');
    expect(await first).toBe('last');
    peer.end();
    await expect(connection.receive()).rejects.toBe(boom);
  });

  test('of a pair still gives a frame that comes after the loss was told', async () => {
    const peer = kinds['two Node streams']();
    const connection = framed(peer.transport, codec);
    peer.writeError = boom;
    connection.send('lost');
    await expect(connection.receive()).rejects.toBe(boom);
    peer.say('4:late,');
    expect(await connection.receive()).toBe('late');
  });

  test('of a pair ends cleanly after the other has closed with nothing lost', async () => {
    const peer = kinds['two Node streams']();
    const connection = framed(peer.transport, codec);
    peer.failWriting();
    await settle();
    peer.end();
    expect(await connection.receive()).toBeUndefined();
  });

  test('that stands in for an ended one passes on its error', async () => {
    const peer = kinds['a Node duplex']();
    const connection = framed(peer.transport, codec);
    peer.end();
    await settle();
    const errors = record(await connection.release(), 'error');
    peer.failWriting(boom);
    await settle();
    expect(errors).toEqual([boom]);
  });
});

test.each(['MessageChannel', 'setTimeout'])('without nextTick, %s gathers awaited sends', async (means) => {
  const { node } = process.versions;
  const setVersion = (value) => Object.defineProperty(process.versions, 'node', { value });
  const channels = [];
  class Channel extends MessageChannel {
    constructor() {
      super();
      channels.push(this);
    }
  }
  onTestFinished(() => channels[0]?.port1.close());
  const peer = kinds['Web Streams']();
  const connection = framed(peer.transport, codec);
  vi.stubGlobal('MessageChannel', means === 'MessageChannel' ? Channel : undefined);
  setVersion(undefined);
  for (let count = 0; count < 100; count++) await connection.send('a');
  setVersion(node);
  vi.unstubAllGlobals();
  await vi.waitFor(() => expect(peer.writes.map(({ length }) => length)).toEqual([400]));
  expect(channels.length).toBe(means === 'MessageChannel' ? 1 : 0);
});

describe('a socket with Deno’s methods', () => {
  function open(input) {
    const calls = [];
    const socket = {
      read: async (buffer) => (input.length > 0 ? Buffer.from(input.shift()).copy(buffer) : null),
      write: async (bytes) => calls.push(String(bytes.subarray(0, 3))) && Math.min(3, bytes.length),
      closeWrite: async () => calls.push('closeWrite'),
      close() {
        if (calls.includes('close')) throw new Error('closed already');
        calls.push('close');
      },
    };
    return [framed(socket, codec), calls];
  }

  test('half-closes in both directions, and is read only on demand', async () => {
    const input = ['1:a,', '1:b,'];
    const [connection, calls] = open(input);
    expect(await connection.receive()).toBe('a');
    await settle();
    expect(input).toEqual(['1:b,']);
    for await (const frame of connection) connection.send(frame);
    await connection.end();
    expect(calls).toEqual(['1:b', ',', 'closeWrite', 'close']);
  });

  test('is closed once by destroy', async () => {
    const [connection, calls] = open([]);
    const waiting = watch(connection.receive());
    await settle(0);
    connection.destroy();
    await settle();
    expect([waiting.state === 'pending', calls]).toEqual([false, ['close']]);
  });
});

describe('memory that is lent or reused', () => {
  const filled = (size, index) => Buffer.alloc(size, index + 1);

  test('never changes what a slow peer gets, on several sockets at once', async () => {
    const sizes = Array.from({ length: 900 }, (_, index) => (index % 100 === 99 ? 2_000_000 : 3000));
    async function run(seed) {
      const [sending, receiving] = (await socketPair()).map((socket) => framed(socket, netstring()));
      const scratch = Buffer.alloc(2_000_000);
      async function send() {
        for (const [index, size] of sizes.entries())
          await sending.send(scratch.subarray(0, size).fill(seed + index + 1));
      }
      const sent = send();
      for (const [index, size] of sizes.entries()) {
        if (index % 50 === 0) await settle();
        expect((await receiving.receive()).equals(filled(size, seed + index))).toBe(true);
      }
      await sent;
    }
    await Promise.all([0, 7, 31].map(run));
  });

  test('a large payload goes to a socket uncopied, unless a mapping made it', async () => {
    const payload = filled(100_000, 0);
    const buffersFor = async (each) => {
      const [socket] = await socketPair();
      const connection = framed(socket, each);
      const write = vi.spyOn(socket, 'write');
      expect(() => connection.send(42)).toThrow(TypeError);
      connection.send(payload);
      return write.mock.calls.map(([chunk]) => chunk.buffer === payload.buffer);
    };
    expect(await buffersFor(netstring())).toEqual([false, true, false]);
    expect(await buffersFor(mapCodec(netstring(), { decode: String, encode: (bytes) => bytes }))).toEqual([
      false,
    ]);
  });

  test('a spy on a socket keeps what it saw', async () => {
    const [socket, peer] = await socketPair();
    const connection = framed(socket, netstring());
    const write = vi.spyOn(socket, 'write');
    const frames = Array.from({ length: 200 }, (_, index) => filled(3000, index));
    peer.resume();
    for (const frame of frames) await connection.send(frame);
    await connection.flush();
    expect(Buffer.concat(write.mock.calls.map(([chunk]) => chunk))).toEqual(netstring().encodeAll(frames));
  });
});

test('a turn’s frames leave when it ends, whatever the turns before it held', async () => {
  const [client, socket] = await socketPair();
  const connection = framed(socket, codec);
  for (const count of [1, 1, 1, 1, 1, 1, 1, 3, 2, 1]) {
    const before = socket.bytesWritten;
    for (let index = 0; index < count; index++) connection.send('a');
    expect(socket.bytesWritten).toBe(before);
    await settle(1);
    expect(socket.bytesWritten - before).toBe(4 * count);
  }
  await connection.end();
  expect(await readAll(client)).toBe('1:a,'.repeat(13));
});

test('frames leave under fake timers', async () => {
  const [client, socket] = await socketPair();
  const connection = framed(socket, codec);
  onTestFinished(() => vi.useRealTimers());
  const { nextTick } = process;
  vi.useFakeTimers({ toFake: ['setTimeout', 'setImmediate', 'queueMicrotask'] });
  process.nextTick = () => {};
  connection.send('a');
  process.nextTick = nextTick;
  expect(String(await next(client, 'data'))).toBe('1:a,');
});

describe('a transport that takes the memory behind its chunks', () => {
  function byteStream() {
    let output;
    const readable = new ReadableStream({
      type: 'bytes',
      start(controller) {
        output = controller;
      },
    });
    return { readable, writable: new WritableStream({ write: (chunk) => output.enqueue(chunk) }) };
  }

  test.each([
    ['Web Streams', byteStream],
    ['Node streams around them', () => Duplex.fromWeb(byteStream())],
  ])('empties no other Buffer: %s', async (_, create) => {
    const connection = framed(create(), netstring());
    for (const size of [5, 3000, 70_000, 5]) {
      const [payload, bystander] = [Buffer.alloc(size, 1), Buffer.from('bystander')];
      await connection.send(payload);
      expect(await connection.receive()).toEqual(Buffer.alloc(size, 1));
      expect([payload.length, String(bystander)]).toEqual([size, 'bystander']);
    }
  });
});

test.each([
  ['cancelled', (rest) => rest.cancel()],
  ['read to its end', (rest, peer) => peer.end() ?? new Response(rest).text()],
  [
    'read until it fails',
    (rest, peer) => peer.failReading(boom) ?? new Response(rest).text().catch(() => {}),
  ],
])('a Web Stream that was released with unread bytes is unlocked once those are %s', async (_, finish) => {
  const peer = kinds['Web Streams']();
  const connection = framed(peer.transport, codec);
  peer.say('1:a,raw');
  await connection.receive();
  await finish((await connection.release()).readable, peer);
  expect(peer.isHeld()).toBe(false);
});

test('a socket that was paused is released paused, and one that is destroyed gets allowHalfOpen back', async () => {
  const [paused, other] = await socketPair();
  expect((await framed(paused.pause(), codec).release()).isPaused()).toBe(true);
  framed(other, codec).destroy();
  await next(other, 'close');
  expect(other.allowHalfOpen).toBe(false);
});

test('a MessagePort is refused, with what to use instead', () => {
  const { port1 } = new MessageChannel();
  expect(() => framed(port1, codec)).toThrow(/MessagePort.*use postMessage/);
  port1.close();
});

test('a command that does not exist gives CONNECTION_CLOSED, with the cause', async () => {
  const child = spawn('frames-no-such-command');
  const connection = framed({ readable: child.stdout, writable: child.stdin }, codec);
  await next(child, 'error');
  connection.send('a');
  await expect(connection.flush()).rejects.toMatchObject({
    ...CLOSED,
    cause: { code: 'ERR_STREAM_DESTROYED' },
  });
  await expect(connection.receive()).rejects.toMatchObject(CLOSED);
});
