import * as api from '@frames/netstring/codec';
import { describe, expect, test } from 'vitest';
import { describeConnection } from '../../../tooling/contract/connection.js';
import { next, settle } from '../../../tooling/contract/helpers.js';
import { http2Pair, realTransports } from './real-transports.js';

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
