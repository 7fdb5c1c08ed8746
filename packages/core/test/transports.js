// Each kind of transport, with its far end in the test's hands.

import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { Duplex, Readable, Writable } from 'node:stream';
import { onTestFinished } from 'vitest';

/** `writes` is what the transport was given. While `isStalled`, it does not take them. */
function createPeer() {
  const held = [];
  return {
    writes: [],
    hasEnded: false,
    isStalled: false,
    get heard() {
      return Buffer.concat(this.writes).toString();
    },
    take(chunk, done) {
      if (this.writeError) throw this.writeError;
      this.writes.push(chunk);
      if (this.isStalled) held.push(done);
      else done();
    },
    unstall() {
      this.isStalled = false;
      for (const done of held.splice(0)) done();
    },
  };
}

function nodeKind(isDuplex) {
  return (options) => {
    const peer = createPeer();
    const sides = {
      read: () => peer.onPull?.(),
      write: (chunk, _encoding, done) => peer.take(chunk, done),
      final(done) {
        peer.hasEnded = true;
        done();
      },
      ...options,
    };
    const readable = isDuplex ? new Duplex(sides) : new Readable(sides);
    const writable = isDuplex ? readable : new Writable(sides);
    return Object.assign(peer, {
      transport: isDuplex ? readable : { readable, writable },
      say: (data) => readable.push(Buffer.from(data)),
      end: () => readable.push(null),
      failReading: (error) => readable.destroy(error),
      failWriting: (error) => writable.destroy(error),
      isClosed: () => readable.destroyed && writable.destroyed,
      isHeld: () =>
        [readable, writable].some((stream) => stream.eventNames().some((name) => stream.listenerCount(name))),
    });
  };
}

function webKind() {
  const peer = createPeer();
  const closed = new Set();
  let input;
  let output;
  const readable = new ReadableStream({
    start(controller) {
      input = controller;
    },
    pull: () => peer.onPull?.(),
    cancel: () => void closed.add('readable'),
  });
  const writable = new WritableStream({
    start(controller) {
      output = controller;
      controller.signal.onabort = () => closed.add('writable');
    },
    write: (chunk) => new Promise((resolve) => peer.take(chunk, resolve)),
    close() {
      peer.hasEnded = true;
      closed.add('writable');
    },
  });
  return Object.assign(peer, {
    transport: { readable, writable },
    say: (data) => input.enqueue(Buffer.from(data)),
    end: () => input.close(),
    failReading: (error) => input.error(error),
    failWriting: (error) => output.error(error),
    isClosed: () => closed.size === 2,
    isHeld: () => readable.locked || writable.locked,
  });
}

export const kinds = {
  'a Node duplex': nodeKind(true),
  'two Node streams': nodeKind(false),
  'Web Streams': webKind,
};

/** Two ends of a TCP connection on loopback. */
export async function socketPair(options = {}) {
  const server = createServer(options);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const client = connect({ port: server.address().port, host: '127.0.0.1', ...options });
  const [[accepted]] = await Promise.all([once(server, 'connection'), once(client, 'connect')]);
  server.close();
  onTestFinished(() => {
    client.destroy();
    accepted.destroy();
  });
  return [client, accepted];
}

/** A promise's fate so far, in `state` and `value`. */
export function watch(promise) {
  const fate = { state: 'pending' };
  promise.then(
    (value) => Object.assign(fate, { state: 'resolved', value }),
    (value) => Object.assign(fate, { state: 'rejected', value }),
  );
  return fate;
}
