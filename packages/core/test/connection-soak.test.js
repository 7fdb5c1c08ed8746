// Both ends of a real socket do things at random. Whatever happens, all settles and nothing is left behind.

import { getEventListeners } from 'node:events';
import { Duplex } from 'node:stream';
import { framed } from '@frames/core';
import { netstring } from '@frames/netstring/codec';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { SEEDED, settle } from '../../../tooling/contract/helpers.js';
import { socketPair, watch } from './transports.js';

const often = (weight, ...names) => ({ weight, arbitrary: fc.constantFrom(...names) });
const steps = fc.tuple(
  fc.nat(1),
  fc.oneof(
    often(30, 'send', 'sendMany', 'receive', 'receive', 'wait'),
    often(12, 'sendLarge', 'flush', 'abort', 'stall', 'unstall'),
    often(2, 'end'),
    often(1, 'reset', 'destroy', 'garbage'),
  ),
);

const listenersOf = (socket) =>
  ['data', 'end', 'error', 'close', 'finish'].map((name) => socket.listenerCount(name));

function createEnd(socket, isWeb) {
  const transport = isWeb ? Duplex.toWeb(socket.on('error', () => {})) : socket;
  const before = listenersOf(socket);
  const connection = framed(transport, netstring());
  const end = { socket, transport, connection, before, sent: 0, numbers: [], calls: [], signals: [] };
  let abort = new AbortController();
  const track = (promise) => end.calls.push(watch(promise));
  const options = () => ({ signal: end.signals[end.signals.push(abort.signal) - 1] });
  function send(size) {
    const frame = Buffer.alloc(size);
    frame.writeUInt32BE(end.sent++);
    track(connection.send(frame));
  }
  end.note = (frame) => frame && end.numbers.push(frame.readUInt32BE());
  end.actions = {
    send: () => send(8),
    sendMany: () => Array.from({ length: 200 }, () => send(500)),
    sendLarge: () => send(1_000_000),
    receive: () => track(connection.receive(options()).then(end.note)),
    flush: () => track(connection.flush(options())),
    wait: () => settle(2),
    abort() {
      abort.abort();
      abort = new AbortController();
    },
    stall: () => socket.cork(),
    unstall: () => socket.uncork(),
    end() {
      end.hasEnded = true;
      track(connection.end(options()));
    },
    reset: () => (socket.writableEnded || socket.destroyed ? socket.destroy() : socket.resetAndDestroy()),
    destroy: () => connection.destroy(),
    garbage: () => socket.writable && socket.write('!'),
  };
  return end;
}

/** Reads to the end while ending, as a well-behaved program would, and says whether all went well. */
async function finish({ socket, connection, note }) {
  while (socket.writableCorked) socket.uncork();
  async function read() {
    for await (const frame of connection) note(frame);
  }
  const results = await Promise.allSettled([read(), connection.end()]);
  connection.destroy();
  return results.every(({ status }) => status === 'fulfilled');
}

test.each([false, true])('resets, half-closes, aborts and stalls (Web Streams: %s)', async (isWeb) => {
  const property = fc.asyncProperty(fc.array(steps, { maxLength: 40, size: 'max' }), async (script) => {
    const ends = (await socketPair({ allowHalfOpen: true })).map((socket) => createEnd(socket, isWeb));
    const accepted = [0, 0];
    for (const [side, action] of script) {
      await ends[side].actions[action]();
      if (!ends[side].hasEnded) accepted[side] = ends[side].sent;
    }
    const wentWell = await Promise.all(ends.map(finish));
    await vi.waitFor(() => expect(ends.map(({ socket }) => socket.closed)).toEqual([true, true]), {
      interval: 1,
      timeout: 20_000,
    });
    await settle();

    const isCalm = script.every(([, action]) => !['reset', 'destroy', 'garbage'].includes(action));
    for (const [side, { socket, transport, before, numbers, calls, signals }] of ends.entries()) {
      expect(calls.filter(({ state }) => state === 'pending')).toEqual([]);
      expect(numbers).toEqual(numbers.map((_, index) => index));
      if (isCalm) expect([wentWell[side], numbers.length]).toEqual([true, accepted[1 - side]]);
      expect(signals.flatMap((signal) => getEventListeners(signal, 'abort'))).toEqual([]);
      if (isWeb) expect([transport.readable.locked, transport.writable.locked]).toEqual([false, false]);
      else expect(listenersOf(socket)).toEqual(before);
    }
  });
  await fc.assert(property, { ...SEEDED, numRuns: 100, endOnFailure: true });
});
