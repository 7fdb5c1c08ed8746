// How every codec's adapters start, stall, fail and stop.

import { once } from 'node:events';
import { PassThrough, Readable, Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { describe, expect, test, vi } from 'vitest';
import { next, record, settle } from './helpers.js';

const boom = new Error('boom');

export function describeLifeCycle(subject) {
  const frames = Array.from({ length: 200 }, (_, index) =>
    subject.frame(Buffer.from(`frame ${index}`.padEnd(999))),
  );
  const messages = subject.encodeEach(frames);
  // Input that leaves the decoder waiting for more, after the first frame.
  const unfinished = subject.isMessages ? messages[2] : messages[1].subarray(0, 9);
  const fixture = { subject, frames, messages, unfinished };
  describe('the life cycle of frames()', () => testIterator(fixture));
  for (const direction of ['decode', 'encode']) {
    const [inputs, outputs] = direction === 'decode' ? [messages, frames] : [frames, messages];
    const createWeb = () => subject.codec()[`${direction}WebStream`]();
    const createNode = direction === 'decode' ? subject.createDecodeStream : subject.createEncodeStream;
    describe(`the life cycle of the Web ${direction} stream`, () => testWeb(createWeb, inputs, outputs));
    describe(`the life cycle of the Node ${direction} stream`, () => testNode(createNode, inputs, outputs));
  }
  describe('the Node decode stream', () => testNodeDecoding(fixture));
}

function countingSource(inputs, failure) {
  const source = { pulled: 0, cancel: vi.fn() };
  const pull = (controller) => {
    if (source.pulled < inputs.length) controller.enqueue(inputs[source.pulled++]);
    else if (failure) controller.error(failure);
  };
  source.stream = new ReadableStream({ pull, cancel: source.cancel }, { highWaterMark: 0 });
  return source;
}

async function readUntilFailure(iterable) {
  const outputs = [];
  try {
    for await (const output of iterable) outputs.push(await settle(2).then(() => output));
  } catch (error) {
    return { outputs, error };
  }
  return { outputs };
}

function testIterator({ subject, frames, messages, unfinished }) {
  const nodeSource = (chunks) => {
    const source = new PassThrough({ objectMode: subject.isMessages });
    for (const chunk of chunks) source.write(chunk);
    return source;
  };

  test('pulls only what is read, and cancels a ReadableStream on break', async () => {
    const source = countingSource(messages);
    for await (const _ of subject.codec().frames(source.stream)) break;
    expect(source.pulled).toBe(1);
    expect(source.cancel).toHaveBeenCalledOnce();
    expect(source.stream.locked).toBe(false);
  });

  test('closes a generator when the loop throws', async () => {
    const closed = vi.fn();
    function* source() {
      try {
        yield* messages;
      } finally {
        closed();
      }
    }
    const loop = async () => {
      for await (const _ of subject.codec().frames(source())) throw boom;
    };
    await expect(loop()).rejects.toBe(boom);
    expect(closed).toHaveBeenCalledOnce();
  });

  test('destroys a Node stream on break and on bad input', async () => {
    const { bytes, options, code } = subject.fault;
    const [left, bad] = [nodeSource(messages), nodeSource([bytes])];
    for await (const _ of subject.codec().frames(left)) break;
    await expect(subject.codec(options).frames(bad).next()).rejects.toMatchObject({ code });
    expect([left.destroyed, bad.destroyed]).toEqual([true, true]);
  });

  test('releases a source that was never read, or is silent mid-frame', async () => {
    const [unread, silent] = [nodeSource([]), nodeSource([messages[0], unfinished])];
    await subject.codec().frames(unread).return();
    const iterator = subject.codec().frames(silent);
    await iterator.next();
    const waiting = iterator.next();
    await settle();
    await iterator.return();
    expect(await waiting).toEqual({ done: true, value: undefined });
    expect([unread.destroyed, silent.destroyed]).toEqual([true, true]);
  });

  test("gives a failed source's good frames, then its error, then nothing", async () => {
    const iterator = subject.codec().frames(countingSource([messages[0], unfinished], boom).stream);
    expect(await readUntilFailure(iterator)).toEqual({ outputs: [frames[0]], error: boom });
    expect((await iterator.next()).done).toBe(true);
  });

  test('gives what a Node stream had buffered when it failed', async () => {
    const source = nodeSource(messages.slice(0, 3));
    const iterator = subject.codec().frames(source);
    await iterator.next();
    source.write(messages[3]);
    source.destroy(boom);
    expect(await readUntilFailure(iterator)).toEqual({ outputs: frames.slice(1, 4), error: boom });
  });

  test('answers overlapping calls in order', async () => {
    const iterator = subject.codec().frames(Readable.from(messages.slice(0, 3)));
    const steps = await Promise.all([1, 2, 3, 4].map(() => iterator.next()));
    expect(steps.map((step) => step.value)).toEqual([...frames.slice(0, 3), undefined]);
  });

  test('leaves a half-closed duplex open for the reply, with no listener behind', async () => {
    const socket = new PassThrough({ objectMode: subject.isMessages });
    const listeners = () => socket.eventNames().map((name) => [name, socket.listenerCount(name)]);
    const before = listeners();
    socket.push(messages[0]);
    socket.push(null);
    expect(await readUntilFailure(subject.codec().frames(socket))).toEqual({ outputs: [frames[0]] });
    expect(socket.writable).toBe(true);
    expect(listeners()).toEqual(before);
  });
}

function testWeb(create, inputs, outputs) {
  test('holds the source back, and cancels it when the reader does', async () => {
    const source = countingSource(inputs);
    const reader = source.stream.pipeThrough(create()).getReader();
    expect((await reader.read()).value).toEqual(outputs[0]);
    await settle();
    expect(source.pulled).toBeLessThan(5);
    await reader.cancel(boom);
    await settle();
    expect(source.cancel.mock.calls).toEqual([[boom]]);
  });

  test('can be cancelled while a read is waiting', async () => {
    const source = countingSource([]);
    const reader = source.stream.pipeThrough(create()).getReader();
    const waiting = reader.read();
    await settle();
    await reader.cancel(boom);
    expect((await waiting).done).toBe(true);
  });

  test("gives a failed source's good output ahead of its error", async () => {
    const { stream } = countingSource(inputs.slice(0, 3), boom);
    expect(await readUntilFailure(stream.pipeThrough(create()))).toEqual({
      outputs: outputs.slice(0, 3),
      error: boom,
    });
  });
}

function testNode(create, inputs, outputs) {
  test('holds the source back, and releases it when the reader leaves', async () => {
    let pulled = 0;
    const source = new Readable({ objectMode: true, read: () => source.push(inputs[pulled++] ?? null) });
    const done = pipeline(source, create(), new Writable({ objectMode: true, highWaterMark: 1, write() {} }));
    await settle();
    expect(pulled).toBeLessThan(120);
    source.destroy(boom);
    await expect(done).rejects.toBe(boom);
  });

  test('destroys the source when a pipeline is aborted', async () => {
    const [source, abort] = [new PassThrough({ objectMode: true }), new AbortController()];
    const done = pipeline(source, create(), new PassThrough({ objectMode: true }), { signal: abort.signal });
    source.write(inputs[0]);
    abort.abort();
    await expect(done).rejects.toMatchObject({ name: 'AbortError' });
    expect(source.destroyed).toBe(true);
  });

  test('takes a signal of its own, aborted already or later', async () => {
    const later = new AbortController();
    const failures = [AbortSignal.abort(), later.signal].map((signal) => once(create({ signal }), 'error'));
    later.abort();
    expect((await Promise.all(failures)).flat()).toMatchObject([
      { name: 'AbortError' },
      { name: 'AbortError' },
    ]);
  });

  test('calls back every write once when it is destroyed', async () => {
    const stream = create();
    const callbacks = inputs.map((input) => {
      const callback = vi.fn();
      stream.write(input, callback);
      return callback;
    });
    stream.destroy();
    await settle();
    expect(callbacks.map((callback) => callback.mock.calls.length)).toEqual(inputs.map(() => 1));
    expect(callbacks.at(-1).mock.calls[0][0].code).toBe('ERR_STREAM_DESTROYED');
  });

  test('keeps order when a listener writes back into the stream', async () => {
    const stream = create();
    const seen = record(stream, 'data');
    stream.on('data', () => (seen.length < inputs.length ? stream.write(inputs[seen.length]) : stream.end()));
    stream.write(inputs[0]);
    await next(stream, 'end');
    expect(seen).toEqual(outputs);
  });

  test("lets a listener's exception through, and loses nothing", async () => {
    const stream = create();
    const seen = record(stream, 'data');
    await settle();
    stream.once('data', () => {
      throw boom;
    });
    expect(() => stream.write(inputs[0])).toThrow(boom);
    stream.end(inputs[1]);
    await next(stream, 'end');
    expect(seen).toEqual(outputs.slice(0, 2));
  });
}

function testNodeDecoding({ subject, frames, messages, unfinished }) {
  const inOneChunk = (count) =>
    subject.isMessages ? messages.slice(0, count) : [Buffer.concat(messages.slice(0, count))];

  test('never merges frames on read(), and decodes no further than the reader', () => {
    const stream = subject.createDecodeStream({ highWaterMark: 4 });
    for (const chunk of inOneChunk(100)) stream.write(chunk);
    expect(stream.readableLength).toBe(4);
    expect(frames.slice(0, 100).map(() => stream.read())).toEqual(frames.slice(0, 100));
  });

  test('gives nothing more once a listener has destroyed it', async () => {
    const stream = subject.createDecodeStream();
    const seen = record(stream, 'data');
    await settle();
    stream.on('data', () => stream.destroy());
    for (const chunk of inOneChunk(3)) stream.write(chunk);
    await settle();
    expect(seen).toEqual([frames[0]]);
  });

  test('closes without an error when it is destroyed mid-frame', async () => {
    const stream = subject.createDecodeStream();
    const errors = record(stream, 'error');
    stream.write(messages[0]);
    stream.write(unfinished);
    await next(stream.destroy(), 'close');
    expect(errors).toEqual([]);
  });

  test.each(['unpipe', 'destroy'])('stops waiting for a stuck destination on %s', async (how) => {
    const stream = subject.createDecodeStream(subject.fault.options).on('error', () => {});
    const stuck = stream.pipe(new Writable({ objectMode: true, write() {} }));
    stream.write(messages[0]);
    stream.write(subject.fault.bytes);
    await settle();
    expect(stream.destroyed).toBe(false);
    stream[how]();
    await settle();
    expect(stream.closed).toBe(true);
    expect(stuck.listenerCount('drain')).toBe(0);
  });
}
