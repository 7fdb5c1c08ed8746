import { framed, requests } from '@frames/core';
import { ndjson } from '@frames/lines/codec';
import { describe, expect, test, vi } from 'vitest';
import { settle } from '../../../tooling/contract/helpers.js';
import { kinds, watch } from './transports.js';

const boom = new Error('boom');
const CLOSED = { code: 'CONNECTION_CLOSED' };
const TIMED_OUT = { name: 'TimeoutError' };
const idOf = (message) => message.id;

describe.each(Object.keys(kinds))('on %s', (kind) => {
  function open(options) {
    const peer = kinds[kind]();
    const connection = framed(peer.transport, ndjson());
    const others = [];
    const say = (...messages) => peer.say(ndjson().encodeAll(messages));
    const { send, receive } = connection;
    const client = requests({ send, receive }, { onMessage: (message) => others.push(message), ...options });
    return { ...client, connection, peer, say, others };
  }

  describe('with idOf', () => {
    test('gives each reply to the request with its id, and every other frame to onMessage', async () => {
      const { request, peer, say, others } = open({ idOf });
      const replies = [0, '0', 2].map((id) => request({ id }, { id }));
      say({ id: 2, to: 'c' }, { notice: 1 }, { id: '0', to: 'b' }, { id: 9 }, { id: 2 }, { id: 0, to: 'a' });
      expect((await Promise.all(replies)).map(({ to }) => to)).toEqual(['a', 'b', 'c']);
      expect(others).toEqual([{ notice: 1 }, { id: 9 }, { id: 2 }]);
      await settle();
      expect(peer.heard).toBe('{"id":0}\n{"id":"0"}\n{"id":2}\n');
    });

    test('needs an id that is not in flight, and sends nothing without one', async () => {
      const { request, peer } = open({ idOf });
      request(1, { id: 1 });
      expect(() => request(2)).toThrow(TypeError);
      expect(() => request(3, { id: 1 })).toThrow(RangeError);
      await settle();
      expect(peer.heard).toBe('1\n');
    });

    test('forgets a request that was given up', async () => {
      const { request, say, others } = open({ idOf });
      await expect(request('a', { id: 1, timeout: 1 })).rejects.toMatchObject(TIMED_OUT);
      say({ id: 1, isLate: true });
      await settle();
      const again = request('b', { id: 1 });
      say({ id: 1 });
      expect([await again, others]).toEqual([{ id: 1 }, [{ id: 1, isLate: true }]]);
    });

    test('keeps a request whose id was that of another, when the send of that one fails late', async () => {
      let failSend;
      const sends = [new Promise((_, reject) => (failSend = reject)), Promise.resolve()];
      const peer = kinds[kind]();
      const { receive } = framed(peer.transport, ndjson());
      const { request } = requests({ send: () => sends.shift(), receive }, { idOf });
      await expect(request('a', { id: 1, timeout: 1 })).rejects.toMatchObject(TIMED_OUT);
      const again = request('b', { id: 1 });
      failSend(boom);
      await settle();
      peer.say('{"id":1}\n');
      expect(await again).toEqual({ id: 1 });
    });
  });

  describe('without idOf', () => {
    test('takes replies in order, and isReply tells them from other frames', async () => {
      const { request, say, others } = open({ isReply: (message) => message !== 'notice' });
      const replies = [request('a'), request('b')];
      say(null, 'notice', false, 'unasked');
      expect(await Promise.all(replies)).toEqual([null, false]);
      await settle();
      expect(others).toEqual(['notice', 'unasked']);
    });

    test('keeps the place of a request that was given up, and drops its reply', async () => {
      const { request, say, others } = open();
      const stop = new AbortController();
      const replies = [request('a', { timeout: 1 }), request('b', { signal: stop.signal }), request('c')];
      stop.abort(boom);
      await Promise.allSettled(replies.slice(0, 2));
      say('A', 'B', 'C');
      expect((await Promise.allSettled(replies)).map(({ value, reason }) => value ?? reason)).toMatchObject([
        TIMED_OUT,
        boom,
        'C',
      ]);
      expect(others).toEqual([]);
    });

    test('gives no place to a request whose send rejects', async () => {
      const { transport, say } = kinds[kind]();
      const { send, receive } = framed(transport, ndjson());
      const { request } = requests({ send: async (message) => send(message), receive });
      const replies = Promise.allSettled([request('a'), request(1n), request('b')]);
      await settle();
      say('"A"\n"B"\n');
      expect((await replies).map(({ value, reason }) => value ?? reason.name)).toEqual([
        'A',
        'TypeError',
        'B',
      ]);
    });

    test('gives onMessage the frame after a request that came too late to be sent', async () => {
      const { request, connection, say, others } = open();
      await connection.end();
      await expect(request('a')).rejects.toMatchObject(CLOSED);
      say('bye');
      await settle();
      expect(others).toEqual(['bye']);
    });

    test('gives no place to a request that is never sent', async () => {
      const { request, say } = open({ onMessage: undefined });
      say('unasked');
      await settle();
      await expect(request('a', { signal: AbortSignal.abort(boom) })).rejects.toBe(boom);
      expect(() => request(1n)).toThrow(TypeError);
      expect(() => request('a', { id: 1 })).toThrow(/idOf/);
      expect(() => request('a', { timeout: -1 })).toThrow(RangeError);
      const reply = request('b');
      say('B');
      expect(await reply).toBe('B');
    });
  });

  test('onMessage may make a request and await it', async () => {
    const answers = [];
    const { request, say } = open({
      idOf,
      onMessage: async () => answers.push(await request('?', { id: 1 })),
    });
    say({}, { id: 1 });
    await vi.waitFor(() => expect(answers).toEqual([{ id: 1 }]));
  });

  test('the code that awaits a reply runs before onMessage gets the next frame', async () => {
    const { request, say, others } = open();
    const reply = request('submit');
    say('created', 'complete');
    others.push(await reply);
    await settle();
    expect(others).toEqual(['created', 'complete']);
  });

  test('a request rejects if its send does', async () => {
    const { request, connection } = open();
    await connection.end();
    await expect(request('a')).rejects.toMatchObject(CLOSED);
  });

  describe('done', () => {
    test('resolves at a clean end, and open and later requests reject', async () => {
      const { request, done, peer } = open();
      const reply = watch(request('a'));
      peer.end();
      await done;
      expect(reply.value).toMatchObject(CLOSED);
      await expect(request('b')).rejects.toMatchObject(CLOSED);
    });

    test.each([
      ['a failed transport', {}, ({ peer }) => peer.failReading(boom), boom],
      ['bad input', {}, ({ peer }) => peer.say('{\n'), { code: 'FRAME_MALFORMED' }],
      ['a throw from idOf', {}, ({ say }) => say(null), { name: 'TypeError' }],
      [
        'a throw from onMessage',
        { onMessage: (message) => message.a.b },
        ({ say }) => say({}),
        { name: 'TypeError' },
      ],
      ['a rejection from onMessage', { onMessage: () => Promise.reject(boom) }, ({ say }) => say({}), boom],
    ])('rejects on %s, never unhandled, and so does every request', async (_, options, act, error) => {
      const client = open({ idOf, ...options });
      const reply = client.request('a', { id: 1 });
      act(client);
      await expect(reply).rejects.toMatchObject(error);
      await settle();
      await expect(client.done).rejects.toMatchObject(error);
      await expect(client.request('b', { id: 1 })).rejects.toMatchObject(error);
    });

    test('takes no further frame once it has rejected', async () => {
      const { done, connection, say } = open({ onMessage: () => settle().then(() => Promise.reject(boom)) });
      say('a');
      await expect(done).rejects.toBe(boom);
      say('b');
      expect(await connection.receive()).toBe('b');
    });
  });
});

test('a bad argument is a TypeError', () => {
  const connection = framed(kinds['Web Streams']().transport, ndjson());
  expect(() => requests({})).toThrow(/expected a connection/);
  expect(() => requests(connection, idOf)).toThrow(/options must be an object/);
  expect(() => requests(connection, { idOf: 'id' })).toThrow(/idOf must be a function/);
});
