// `requests` with a peer or a line that loses replies.

import { framed, requests } from '@frames/core';
import { ndjson } from '@frames/lines/codec';
import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { SEEDED, settle } from '../../../tooling/contract/helpers.js';
import { block, heldBy, pass, useFakeClock } from './clock.js';
import { kinds, socketPair, watch } from './transports.js';

const boom = new Error('boom');
const TIMED_OUT = { name: 'TimeoutError' };
const outcomes = (fates) =>
  fates.map(({ state, value }) => (state === 'pending' ? state : (value.name ?? value)));

describe.each(Object.keys(kinds))('oneAtATime on %s', (kind) => {
  beforeEach(useFakeClock);
  afterEach(() => void vi.useRealTimers());

  function open(options, peer = kinds[kind]()) {
    const connection = framed(peer.transport, ndjson());
    const others = [];
    const say = (...messages) => peer.say(ndjson().encodeAll(messages));
    const heard = () => ndjson().decodeAll(Buffer.from(peer.heard));
    const onMessage = (message) => others.push(message);
    const client = requests(connection, { oneAtATime: true, onMessage, ...options });
    return { ...client, connection, peer, say, heard, others };
  }

  test('sends a request only when the one before is answered or given up, and its timeout counts from then', async () => {
    const { request, say, heard } = open();
    const fates = ['lost', 'a', 'b'].map((frame) => watch(request(frame, { timeout: 100 })));
    await pass(99);
    expect(heard()).toEqual(['lost']);
    await pass(1);
    await pass(99);
    expect([heard(), outcomes(fates)]).toEqual([
      ['lost', 'a'],
      ['TimeoutError', 'pending', 'pending'],
    ]);
    say('A');
    await pass(99);
    say('B');
    await settle();
    expect(outcomes(fates)).toEqual(['TimeoutError', 'A', 'B']);
    expect(vi.getTimerCount()).toBe(0);
  });

  test('never sends a request that is aborted while it waits, and forgets one that is aborted later', async () => {
    const { request, say, heard } = open();
    const stops = [new AbortController(), new AbortController()];
    const fates = stops.map(({ signal }, index) => watch(request(index, { signal })));
    const last = request('c');
    await settle();
    stops[1].abort(boom);
    await settle();
    expect(fates.map(({ value }) => value)).toEqual([undefined, boom]);
    stops[0].abort(boom);
    await settle();
    say('C');
    expect([await last, heard(), fates[0].value]).toEqual(['C', [0, 'c'], boom]);
  });

  test('takes no frame that had arrived before the request for its reply', async () => {
    const peer = kinds[kind]();
    peer.say('"greeting"\n');
    const { request, say, others } = open({}, peer);
    const replies = [request('a'), request('b')];
    await settle();
    say('A', 'A again');
    await settle();
    say('B');
    expect([await Promise.all(replies), others]).toEqual([
      ['A', 'B'],
      ['greeting', 'A again'],
    ]);
  });

  test('nor one of a backlog that takes many rounds to read', async () => {
    vi.useRealTimers();
    let count = 0;
    function onMessage() {
      count++;
      block(1);
    }
    const { request, say, heard } = open({ onMessage });
    say(...Array(150).fill('old'));
    const reply = request('a');
    while (heard().length === 0) await settle(1);
    expect(count).toBeLessThan(150);
    say('A');
    expect([await reply, count]).toEqual(['A', 150]);
  });

  test('nor one of a backlog that the transport still holds', async () => {
    vi.useRealTimers();
    const peer = kinds[kind]();
    for (let count = 0; count < 30; count++) peer.say('"an old log line"\n'.repeat(1000));
    await settle();
    const { request, others } = open({}, peer);
    await expect(request('a', { timeout: 20 })).rejects.toMatchObject(TIMED_OUT);
    await vi.waitFor(() => expect(others.length).toBe(30_000), 20_000);
  });

  test('sends a request to a peer that never stops sending, and blames no good frame at its timeout', async () => {
    vi.useRealTimers();
    const { request, peer, heard, connection } = open({ isReply: () => false, onMessage: undefined });
    peer.onPull = () => peer.say(`"${'a'.repeat(1000)}"\n`.repeat(20));
    peer.onPull();
    await expect(request('a', { timeout: 20 })).rejects.toThrow(/\(timeout\)$/);
    expect(heard()).toEqual(['a']);
    connection.destroy();
  });

  test('timeouts follow a fake clock that is moved on straight after the call', async () => {
    const { request } = open();
    const fates = ['a', 'b'].map((frame) => watch(request(frame, { timeout: 100 })));
    await vi.advanceTimersByTimeAsync(200);
    expect(outcomes(fates)).toEqual(['TimeoutError', 'TimeoutError']);
  });

  test('asks isReply only while a request is open, and gives it the request', async () => {
    const isReply = vi.fn((reply, request) => reply.to === request.ask);
    const { request, say, others } = open({ isReply });
    say({ to: 1 });
    const reply = request({ ask: 1 });
    await settle();
    say({ ask: 1 }, { to: 0 }, { to: 1, isRight: true }, { to: 1 });
    expect(await reply).toEqual({ to: 1, isRight: true });
    await settle();
    expect(isReply.mock.calls.map(([, request]) => request)).toEqual(Array(3).fill({ ask: 1 }));
    expect(others).toEqual([{ to: 1 }, { ask: 1 }, { to: 0 }, { to: 1 }]);
  });

  test('with idOf, needs the id to match, and lets waiting requests share one', async () => {
    const { request, say, heard, others } = open({ idOf: (reply) => reply.unit });
    expect(() => request('no id')).toThrow(TypeError);
    const replies = [request('a', { id: 1 }), request('b', { id: 1 })];
    await settle();
    say({ unit: 2 });
    await settle();
    expect(heard()).toEqual(['a']);
    say({ unit: 1, n: 1 });
    await settle();
    say({ unit: 1, n: 2 });
    expect([(await Promise.all(replies)).map(({ n }) => n), others]).toEqual([[1, 2], [{ unit: 2 }]]);
  });

  test('rejects a request that cannot be encoded, and goes on to the next', async () => {
    const { request, say } = open();
    const fates = [watch(request(1n)), watch(request('a'))];
    await settle();
    say('A');
    await settle();
    expect(outcomes(fates)).toEqual(['TypeError', 'A']);
  });

  test('rejects the requests that wait when the peer ends, and sends none of them', async () => {
    const { request, peer, heard } = open();
    const fates = [watch(request('a')), watch(request('b'))];
    await settle();
    peer.end();
    await settle();
    expect(fates.map(({ value }) => value.code)).toEqual(['CONNECTION_CLOSED', 'CONNECTION_CLOSED']);
    expect(heard()).toEqual(['a']);
  });

  test("a timeout's message counts the bytes that came for that request and made no frame", async () => {
    const { request, peer } = open();
    const fates = [watch(request('a', { timeout: 10 })), watch(request('b', { timeout: 10 }))];
    await settle();
    peer.say('3:abc,');
    await pass(10);
    await pass(10);
    expect(fates.map(({ value }) => value.message)).toEqual([
      'the wait was given up after 10 ms (timeout); 6 bytes came that made no frame',
      'the wait was given up after 10 ms (timeout)',
    ]);
  });

  test('no request gets the reply to another, and every call settles, whatever the peer drops, delays, doubles or echoes', async () => {
    const manner = fc.record({
      echoes: fc.boolean(),
      delays: fc.array(fc.constantFrom(0, 0, 10, 20, 40, 70), { maxLength: 3 }),
      isAborted: fc.constantFrom(false, false, false, true),
      startsAt: fc.constantFrom(0, 0, 30),
    });
    const property = fc.asyncProperty(fc.array(manner, { minLength: 1, maxLength: 6 }), async (manners) => {
      const { request, peer, say, others } = open({ isReply: (reply, { ask }) => reply.to === ask });
      let said = 0;
      function sayAfter(delay, message) {
        said++;
        if (delay === 0) say(message);
        else setTimeout(say, delay, message);
      }
      peer.take = (chunk, done) => {
        done();
        const message = JSON.parse(chunk);
        const { echoes, delays } = manners[message.ask];
        if (echoes) sayAfter(0, message);
        for (const delay of delays) sayAfter(delay, { to: message.ask });
      };
      const fates = [];
      for (let time = 0; time <= 30 * manners.length + 100; time += 10) {
        manners.forEach(({ startsAt, isAborted }, ask) => {
          if (startsAt !== time) return;
          const stop = new AbortController();
          fates[ask] = watch(request({ ask }, { timeout: 30, signal: stop.signal }));
          if (isAborted) stop.abort(boom);
        });
        await settle(4 * manners.length);
        await vi.advanceTimersByTimeAsync(10);
      }
      const expected = manners.map(({ isAborted, delays }, to) =>
        isAborted ? boom : delays.some((delay) => delay < 30) ? { to } : TIMED_OUT,
      );
      expect(fates.map(({ value }) => value)).toMatchObject(expected);
      expect(others.length).toBe(said - fates.filter(({ state }) => state === 'resolved').length);
    });
    await fc.assert(property, { ...SEEDED, numRuns: 60 });
  });
});

test('a frame that the system took while the process was busy is not the next reply', async () => {
  const [socket, device] = await socketPair({ noDelay: true });
  const { request } = requests(framed(socket, ndjson()), { oneAtATime: true });
  device.on('data', (line) => device.write(String(line).toUpperCase()));
  expect(await request('a')).toBe('A');
  device.write('"A again"\n');
  block(20);
  expect(await request('b')).toBe('B');
});

test('oneAtATime works on any send and receive', async () => {
  const lines = ['greeting'];
  let wake;
  const { request } = requests(
    {
      async send(frame) {
        lines.push(frame.toUpperCase());
        wake();
      },
      async receive() {
        if (lines.length === 0) await new Promise((resolve) => (wake = resolve));
        return lines.shift();
      },
    },
    { oneAtATime: true },
  );
  expect(await Promise.all([request('a'), request('b')])).toEqual(['A', 'B']);
});

test('in-order requests that were given up keep their places, at no cost in memory', async () => {
  const peer = kinds['a Node duplex']();
  peer.take = (_, done) => done();
  const { request } = requests(framed(peer.transport, ndjson()));
  const count = 20_000;
  const held = await heldBy(() =>
    Promise.allSettled(Array.from({ length: count }, () => request(0, { timeout: 0 }))).then(() => {}),
  );
  expect(held / count).toBeLessThan(100);
  const reply = request(1);
  peer.say(`${'0\n'.repeat(count)}1\n`);
  expect(await reply).toBe(1);
});
