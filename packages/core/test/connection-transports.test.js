import { EventEmitter } from 'node:events';
import { Readable, Writable } from 'node:stream';
import * as api from '@frames/netstring/codec';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { describeConnection } from '../../../tooling/contract/connection.js';
import { next, settle } from '../../../tooling/contract/helpers.js';
import { http2Pair, realTransports } from './real-transports.js';
import { kinds, watch } from './transports.js';

for (const [name, open] of Object.entries(realTransports)) describeConnection(name, open, api);

const { framed } = api;
const codec = api.text(api.netstring());
const CLOSED = { code: 'CONNECTION_CLOSED' };

describe('an HTTP/2 stream', () => {
  test.each([false, true])(
    'fails when its socket goes between frames (having ended: %s)',
    async (hasEnded) => {
      const { request, stream, sockets } = await http2Pair();
      const client = framed(request, codec);
      if (hasEnded) await client.end();
      stream.write('1:a,');
      expect(await client.receive()).toBe('a');
      sockets[0].destroy();
      await expect(client.receive()).rejects.toMatchObject({
        ...CLOSED,
        message: expect.stringMatching(/code 8/),
      });
    },
  );

  test.each([
    [new Error('boom'), 2],
    [undefined, 8],
  ])('is reset by destroy(%s) with code %d', async (reason, code) => {
    const { request, stream } = await http2Pair();
    const client = framed(request, codec);
    framed(stream, codec).destroy(reason);
    await expect(client.receive()).rejects.toBeInstanceOf(Error);
    await expect(client.end()).rejects.toBeInstanceOf(Error);
    expect(request.rstCode).toBe(code);
  });

  test('fails when a bare peer is destroyed', async () => {
    const { request, stream } = await http2Pair();
    stream.destroy();
    await expect(framed(request, codec).receive()).rejects.toMatchObject(CLOSED);
  });

  test('ends cleanly when a whole answer is followed by a reset, though it was not yet read', async () => {
    const { request, stream } = await http2Pair();
    const [client, server] = [framed(request, codec), framed(stream, codec)];
    const frames = ['x'.repeat(66_000), 'y'.repeat(10_000), 'z'];
    for (const frame of frames) await server.send(frame).then(server.flush);
    await Promise.all([server[Symbol.asyncDispose](), next(request, 'aborted')]);
    expect(request.readableEnded).toBe(false);
    for (const frame of [...frames, undefined]) expect(await client.receive()).toBe(frame);
  });

  test('that both sides had ended beforehand gives its frames and the end', async () => {
    const { request, stream } = await http2Pair();
    request.end();
    await next(stream.resume().end('1:a,'), 'close');
    await settle();
    const client = framed(request, codec);
    expect([await client.receive(), await client.receive()]).toEqual(['a', undefined]);
  });

  describe('behind a request and a response', () => {
    async function open() {
      let server;
      const pair = await http2Pair((readable, writable) => {
        server = framed({ readable, writable }, codec);
      });
      return { ...pair, server, client: framed(pair.request, codec) };
    }

    test('reads to the end, replies and ends', async () => {
      const { client, server } = await open();
      client.send('ask');
      await client.end();
      expect([await server.receive(), await server.receive()]).toEqual(['ask', undefined]);
      server.send('reply');
      await server.end();
      expect([await client.receive(), await client.receive()]).toEqual(['reply', undefined]);
    });

    test.each([
      ['client', 'server'],
      ['server', 'client'],
    ])('tells the %s that the %s was destroyed', async (told, destroyed) => {
      const ends = await open();
      ends[destroyed].destroy();
      await expect(ends[told].receive()).rejects.toMatchObject(CLOSED);
    });
  });
});

describe('Web Streams', () => {
  test('that a connection has cancelled give the next one no clean end', async () => {
    const { transport } = kinds['Web Streams']();
    framed(transport, codec).destroy();
    await expect(framed(transport, codec).receive()).rejects.toMatchObject(CLOSED);
  });

  test('close without waiting for a cancel that never settles', async () => {
    const [readable] = new ReadableStream().tee();
    await expect(
      framed({ readable, writable: new WritableStream() }, codec).close(),
    ).resolves.toBeUndefined();
  });

  test("of a Web Serial port close only once the port's cancel has settled", async () => {
    let finishCancel;
    const readable = new ReadableStream({
      cancel: () =>
        new Promise((resolve) => {
          finishCancel = resolve;
        }),
    });
    const closing = watch(
      framed({ readable, writable: new WritableStream(), open() {}, close() {} }, codec).close(),
    );
    await settle();
    expect(closing.state).toBe('pending');
    finishCancel();
    await settle();
    expect(closing.state).toBe('resolved');
  });

  test("that cannot be unlocked during a read, as workerd's cannot, are released with that read's chunk", async () => {
    const peer = kinds['Web Streams']();
    const unlock = vi.spyOn(ReadableStreamDefaultReader.prototype, 'releaseLock');
    onTestFinished(() => unlock.mockRestore());
    const connection = framed(peer.transport, codec);
    peer.say('1:a,raw');
    await connection.receive();
    unlock.mockImplementationOnce(() => {
      throw new TypeError('a read is outstanding');
    });
    const { readable } = await connection.release();
    peer.say(' bytes');
    peer.say(' follow');
    peer.end();
    await settle();
    expect(await new Response(readable).text()).toBe('raw bytes follow');
  });
});

describe('what is not a transport', () => {
  const method = () => {};
  const fileSink = { write: method, flush: method, end: method };
  const nativeSocket = Object.assign(new EventEmitter(), { write: method, pause: method, resume: method });

  test.each([
    ['a Node readable', new Readable(), /only a readable stream: .*codec\.frames/],
    ['a Web readable', new ReadableStream(), /only a readable stream/],
    ['{ readable }', { readable: new Readable() }, /only a readable stream/],
    ['a Node writable', new Writable(), /only a writable stream: .*codec\.encode/],
    ['a Web writable', new WritableStream(), /only a writable stream/],
    ['{ writable }', { writable: new WritableStream() }, /only a writable stream/],
    [
      'a child of Bun.spawn',
      { readable: new ReadableStream(), writable: fileSink },
      /use node:child_process/,
    ],
    ['a react-native-tcp-socket', nativeSocket, /new Duplex.*wrap\(socket\)/],
    ['both halves of one', { readable: nativeSocket, writable: nativeSocket }, /new Duplex.*wrap\(socket\)/],
  ])('%s is refused, with what to pass instead', (_, value, advice) => {
    expect(() => framed(value, codec)).toThrow(TypeError);
    expect(() => framed(value, codec)).toThrow(advice);
    expect(value.locked ?? value.readable?.locked).not.toBe(true);
  });
});
