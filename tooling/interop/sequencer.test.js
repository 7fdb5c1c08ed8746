import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { Readable } from 'node:stream';
import { netstring } from '@frames/netstring/codec';
import { createDecodeStream, createEncodeStream, Rearranger, Sequencify, sequencer } from '@frames/sequencer';
import { expect, onTestFinished, test, vi } from 'vitest';
import { record } from '../contract/helpers.js';
import { dial, HOST, listen } from './peers.js';

const BATCH = 10;
const payloads = Array.from({ length: 500 }, (_, index) => Buffer.from(`message ${index}`));
const acrossTheWrap = { sequenceStart: 2 ** 32 - 105, objectMode: true };

async function bind(onMessage) {
  const socket = createSocket('udp4', onMessage);
  await once(socket.bind(0, HOST), 'listening');
  onTestFinished(() => void socket.close());
  return socket;
}

test.each([
  ['the codec', createEncodeStream, createDecodeStream],
  ['the drop-in', (options) => new Sequencify(options), (options) => new Rearranger(options)],
])('%s restores datagrams that a relay reorders and duplicates', async (_, createSender, createReceiver) => {
  const [sender, receiver] = [createSender(acrossTheWrap), createReceiver(acrossTheWrap)];
  const received = record(receiver, 'data');
  const onDatagram = vi.fn((message) => receiver.write(message));
  const [source, destination] = [await bind(), await bind(onDatagram)];
  const held = [];
  const relay = await bind((message) => {
    if (held.unshift(message) < BATCH) return;
    const batch = held.splice(0);
    for (const each of [batch[3], ...batch, batch[5]]) relay.send(each, destination.address().port, HOST);
  });
  sender.on('data', (message) => source.send(message, relay.address().port, HOST));

  // A batch at a time, so that no socket buffer overflows and drops one.
  for (let sent = 0; sent < payloads.length; sent += BATCH) {
    for (const payload of payloads.slice(sent, sent + BATCH)) sender.write(payload);
    const expected = (sent / BATCH + 1) * (BATCH + 2);
    await vi.waitFor(() => expect(onDatagram).toHaveBeenCalledTimes(expected), {
      interval: 1,
      timeout: 10_000,
    });
  }
  await once(receiver.end(), 'end');
  expect(received).toEqual(payloads);
});

test('skipGap gets past the datagrams that a relay loses', async () => {
  const codec = sequencer(acrossTheWrap);
  const decoder = codec.decoder();
  const sent = payloads.slice(0, 120);
  // The first, a lone one, and three around the wrap.
  const lost = [0, 50, 104, 105, 106];
  const onDatagram = vi.fn((message) => decoder.push(message));
  const [source, destination] = [await bind(), await bind(onDatagram)];
  let relayed = 0;
  const relay = await bind((message) => {
    if (!lost.includes(relayed++)) relay.send(message, destination.address().port, HOST);
  });
  for (const [index, payload] of sent.entries()) {
    source.send(codec.encode(payload), relay.address().port, HOST);
    const expected = index + 1 - lost.filter((each) => each <= index).length;
    await vi.waitFor(() => expect(onDatagram).toHaveBeenCalledTimes(expected), {
      interval: 1,
      timeout: 10_000,
    });
  }

  expect(decoder.read()).toBeUndefined();
  const received = [];
  for (const missing of [1, 1, 3, 0]) {
    expect(decoder.skipGap()).toBe(missing);
    for (let payload = decoder.read(); payload; payload = decoder.read()) received.push(payload);
  }
  decoder.end();
  expect(received).toEqual(sent.filter((_, index) => !lost.includes(index)));
});

test('rides inside netstrings over TCP', async () => {
  const [outer, inner] = [netstring(), sequencer(acrossTheWrap)];
  const wire = outer.encodeAll(payloads.map(inner.encode).reverse());
  const port = await listen(createServer((socket) => socket.end(wire)));
  expect(await Readable.from(inner.frames(outer.frames(dial(port)))).toArray()).toEqual(payloads);
});
