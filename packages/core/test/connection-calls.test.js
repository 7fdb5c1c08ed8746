// The arguments that programs really pass, and what a timeout says.

import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { framed, json, marked, requests, text } from '@frames/core';
import { netstring } from '@frames/netstring/codec';
import { describe, expect, test } from 'vitest';
import { settle } from '../../../tooling/contract/helpers.js';
import { kinds } from './transports.js';

const boom = new Error('boom');

describe.each(Object.keys(kinds))('on %s', (kind) => {
  function open(codec = text(netstring()), options = undefined) {
    const peer = kinds[kind]();
    return [framed(peer.transport, codec, options), peer];
  }

  test.each([
    ['receive', (connection, signal) => connection.receive(signal)],
    ['receiveMany', (connection, signal) => connection.receiveMany(signal)],
    ['receiveBytes', (connection, signal) => connection.receiveBytes(1, signal)],
    ['flush', (connection, signal) => connection.flush(signal)],
    ['end', (connection, signal) => connection.end(signal)],
    ['close', (connection, signal) => connection.close(signal)],
    ['request', (connection, signal) => requests(connection).request('a', signal)],
  ])('%s takes a bare signal as { signal }', async (_, call) => {
    const [connection, peer] = open();
    peer.isStalled = true;
    connection.send('a');
    const stop = new AbortController();
    const result = call(connection, stop.signal);
    stop.abort(boom);
    await expect(result).rejects.toBe(boom);
  });

  test('so does framed', async () => {
    await expect(open(netstring(), AbortSignal.abort(boom))[0].receive()).rejects.toBe(boom);
  });

  test.each([
    ['a listener', (end) => new EventEmitter().on('exit', end).emit('exit', 1)],
    ['a bound listener', (end, connection) => end.bind(connection)(1, null)],
    ['a reaction to a promise', (end) => Promise.resolve(1).then(end)],
  ])('end works as %s that is given a number', async (_, call) => {
    const [connection, peer] = open();
    call(connection.end, connection);
    await settle();
    expect(peer.hasEnded).toBe(true);
  });

  test('end during release rejects, and leaves the released transport open', async () => {
    const [connection, peer] = open();
    const released = connection.release();
    await expect(connection.end()).rejects.toMatchObject({ code: 'CONNECTION_CLOSED' });
    await framed(await released, netstring()).send('a');
    await settle();
    expect([peer.hasEnded, peer.heard]).toEqual([false, '1:a,']);
  });

  describe('a timeout says how many bytes made no frame', () => {
    const behindMarker = marked(text(netstring()), { marker: 'M' });

    test.each([
      ['part of a frame', undefined, '1:a,9:abc', '; 5 bytes came that made no frame'],
      ['noise that was dropped', behindMarker, 'M1:a,?', '; 1 byte came that made no frame'],
      ['none', undefined, '1:a,', ''],
    ])('%s', async (_, codec, input, ending) => {
      async function messageOf(wait, options) {
        const [connection, peer] = open(codec, options);
        peer.say(input);
        await connection.receive();
        return (await wait(connection).catch((error) => error)).message;
      }
      const timedOut = `the wait was given up after 5 ms (timeout)${ending}`;
      const idle = `no byte has come for 5 ms (idleTimeout)${ending}`;
      expect([
        await messageOf((connection) => connection.receive({ timeout: 5 })),
        await messageOf((connection) => requests(connection).request('a', { timeout: 5 })),
        await messageOf((connection) => connection.receive(), { idleTimeout: 5 }),
        await messageOf((connection) => requests(connection).request('a'), { idleTimeout: 5 }),
      ]).toEqual([timedOut, timedOut, idle, idle]);
    });

    test('the bytes of a body are not counted', async () => {
      const [connection, peer] = open(undefined, { idleTimeout: 5 });
      peer.say('abc');
      const body = connection.receiveStream(9);
      await body.next();
      await expect(body.next()).rejects.toThrow(/\(idleTimeout\)$/);
    });
  });

  describe("a codec's own encode is not bypassed", () => {
    const masked = () => netstring().encode('***');

    test.each([
      ['assigned', () => Object.assign(netstring(), { encode: masked })],
      ['put on a child object', () => Object.create(netstring(), { encode: { value: masked } })],
      [
        'given by a Proxy',
        () => new Proxy(netstring(), { get: (codec, key) => (key === 'encode' ? masked : codec[key]) }),
      ],
      ['assigned to a typed codec', () => Object.assign(json(netstring()), { encode: masked })],
      ['inside two typed codecs', () => json(text(Object.assign(netstring(), { encode: masked })))],
    ])('when it is %s', async (_, create) => {
      const [connection, peer] = open(create());
      connection.send('secret');
      await connection.flush();
      expect(peer.heard).toBe('3:***,');
    });

    test('when it is assigned after the connection was made', async () => {
      const codec = netstring();
      const [connection, peer] = open(codec);
      connection.send('a');
      codec.encode = masked;
      connection.send('secret');
      await connection.flush();
      expect(peer.heard).toBe('1:a,3:***,');
    });
  });
});

test("end can listen for the 'exit' of a child that fails", async () => {
  const child = spawn(process.execPath, ['-e', 'process.exit(3)']);
  const connection = framed({ readable: child.stdout, writable: child.stdin }, netstring());
  child.on('exit', connection.end);
  expect([await once(child, 'exit'), await connection.receive()]).toEqual([[3, null], undefined]);
});

test.each([
  ['timeout', () => ({ timeout: 5 }), { name: 'TimeoutError' }],
  ['signal', () => ({ signal: AbortSignal.abort(boom) }), boom],
])("close's %s holds for a serial port that never says that it has closed", async (_, options, error) => {
  const port = Object.assign(kinds['a Node duplex']().transport, {
    isOpen: true,
    drain: (done) => done(),
    close() {},
  });
  await expect(framed(port, netstring()).close(options())).rejects.toMatchObject(error);
});
