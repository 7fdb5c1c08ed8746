// The promises of a connection, on each kind of transport. An unhandled rejection or 'error' fails the run.

import { getEventListeners } from 'node:events';
import { PassThrough } from 'node:stream';
import { defineCodec, framed, json, mapCodec, text } from '@frames/core';
import { netstring } from '@frames/netstring/codec';
import { sequencer } from '@frames/sequencer/codec';
import { describe, expect, test, vi } from 'vitest';
import { settle, thrownBy } from '../../../tooling/contract/helpers.js';
import { kinds, watch } from './transports.js';

const boom = new Error('boom');
const CLOSED = { code: 'CONNECTION_CLOSED' };
const BIG = 'x'.repeat(70_000);

describe.each(Object.keys(kinds))('on %s', (kind) => {
  function open(codec = text(netstring())) {
    const peer = kinds[kind]();
    return [framed(peer.transport, codec), peer];
  }

  describe('send', () => {
    test('gathers a turn’s frames into few writes, awaited or not, with no timer', async () => {
      vi.useFakeTimers({ toFake: ['setTimeout', 'setInterval'] });
      const [connection, peer] = open();
      const frames = Array.from({ length: 2000 }, (_, index) => `frame ${index}`);
      for (const frame of frames.slice(0, 1000)) connection.send(frame);
      for (const frame of frames.slice(1000)) await connection.send(frame);
      await settle();
      vi.useRealTimers();
      expect(peer.heard).toBe(String(netstring().encodeAll(frames)));
      expect(peer.writes.length).toBeLessThanOrEqual(2);
    });

    test('encodes at the call, so the buffer may be reused', async () => {
      const [connection, peer] = open(netstring());
      const expected = [];
      for (const payload of [Buffer.alloc(3), Buffer.alloc(200_000)]) {
        for (const letter of 'abc') {
          expected.push(String(payload.fill(letter)));
          await connection.send(payload);
        }
        payload.fill('!');
      }
      await connection.flush();
      expect(peer.heard).toBe(String(netstring().encodeAll(expected)));
    });

    test('throws for a frame that cannot be encoded, and leaves no trace', async () => {
      const format = {
        name: 'late',
        decode() {},
        encode(parts, writer) {
          for (const part of parts) writer.bytes(part);
          writer.checkSize(parts.length);
        },
      };
      const [connection, peer] = open(defineCodec(format, { maxFrameSize: 2 }));
      expect(() => connection.send(['junk', 42])).toThrow(TypeError);
      connection.send(['ab']);
      expect(() => connection.send(['junk', 42])).toThrow(TypeError);
      expect(thrownBy(() => connection.send([BIG, '', '']))).toMatchObject({
        code: 'FRAME_TOO_LARGE',
        offset: 2,
      });
      connection.send(['c']);
      await connection.flush();
      expect(peer.heard).toBe('abc');
    });

    test('waits only for room', async () => {
      const [connection, peer] = open();
      peer.isStalled = true;
      let sent = 0;
      const sending = (async () => {
        for (; sent < 300; sent++) await connection.send('x'.repeat(1000));
      })();
      await settle();
      expect(sent).toBe(65);
      peer.unstall();
      await sending;
      await connection.flush();
      expect(peer.heard.length).toBe(300 * 1006);
    });

    test('runs each mapping once, and honours a codec whose encode was replaced', async () => {
      const encode = vi.fn(String);
      const [mapped, first] = open(mapCodec(text(netstring()), { decode: Number, encode }));
      const [copied, second] = open({ ...netstring(), encode: (frame) => Buffer.from(`<${frame}>`) });
      await Promise.all([mapped.send(1), mapped.send(22), copied.send('a'), mapped.flush(), copied.flush()]);
      expect([first.heard, second.heard, encode.mock.calls.length]).toEqual(['1:1,2:22,', '<a>', 2]);
    });
  });

  describe('receive', () => {
    test('serves calls in order, and gives undefined at a clean end', async () => {
      const [connection, peer] = open(json(netstring()));
      const calls = [1, 2, 3, 4].map(() => connection.receive());
      peer.say('1:0,4:nu');
      peer.say('ll,');
      peer.end();
      expect(await Promise.all(calls)).toEqual([0, null, undefined, undefined]);
    });

    test('consumes nothing when aborted, even in mid-frame', async () => {
      const [connection, peer] = open();
      const abort = new AbortController();
      peer.say('5:he');
      const [aborted, behind] = [connection.receive({ signal: abort.signal }), connection.receive()];
      await settle();
      abort.abort(boom);
      await expect(aborted).rejects.toBe(boom);
      peer.say('llo,1:b,');
      expect(await behind).toBe('hello');
      await expect(connection.receive({ signal: abort.signal })).rejects.toBe(boom);
      expect(await connection.receive()).toBe('b');
    });

    test.each(['1:b,', ''])(
      'consumes nothing when aborted from onSkip, with %o to follow',
      async (behind) => {
        const abort = new AbortController();
        const [connection, peer] = open(
          text(netstring({ maxFrameSize: 1, onSkip: () => abort.abort(boom) })),
        );
        const first = connection.receive({ signal: abort.signal }).catch((error) => error);
        peer.say(`2:xx,${behind}`);
        expect(await first).toBe(behind ? 'b' : boom);
      },
    );

    test('leaves no listener on a signal', async () => {
      const [connection, peer] = open();
      const { signal } = new AbortController();
      const calls = [
        connection.receive({ signal }),
        connection.flush({ signal }),
        connection.end({ signal }),
      ];
      peer.say('1:a,');
      await Promise.all(calls);
      expect(getEventListeners(signal, 'abort')).toEqual([]);
    });

    test('reads ahead only so far', async () => {
      const [connection, peer] = open();
      let pulled = 0;
      const frame = netstring().encode('x'.repeat(9994));
      peer.onPull = () => (++pulled > 100 ? peer.end() : peer.say(frame));
      peer.say(frame);
      await settle();
      await connection.receive();
      await settle();
      expect(pulled).toBeLessThan(20);
      let count = 0;
      for await (const _ of connection) count++;
      expect(count).toBe(100);
    });

    test('keeps the connection and its frames when a loop is left', async () => {
      const [connection, peer] = open();
      peer.say('5:hello,4:req1,');
      for await (const _ of connection) break;
      expect(await connection.receive()).toBe('req1');
      const iterator = connection[Symbol.asyncIterator]();
      const waiting = iterator.next();
      await iterator.return();
      peer.say('4:req2,');
      await settle();
      expect([await waiting, await iterator.next()]).toMatchObject([{ done: true }, { done: true }]);
      expect(await connection.receive()).toBe('req2');
    });

    test('gives a last frame that only the end completes', async () => {
      const decode = (cursor) => cursor.take(cursor.findEnd() ?? Infinity);
      const [connection, peer] = open(text(defineCodec({ name: 'all', decode, encode() {} })));
      peer.say('last');
      peer.end();
      expect([await connection.receive(), await connection.receive()]).toEqual(['last', undefined]);
    });
  });

  describe('flush and end', () => {
    test.each(['flush', 'end'])(
      '%s waits for the transport, and an abort ends only the wait',
      async (name) => {
        const [connection, peer] = open();
        peer.isStalled = true;
        const abort = new AbortController();
        connection.send('a');
        const [patient, aborted] = [connection[name](), connection[name]({ signal: abort.signal })].map(
          watch,
        );
        await settle();
        abort.abort(boom);
        await expect(connection[name]({ signal: abort.signal })).rejects.toBe(boom);
        await settle();
        expect([patient, aborted]).toEqual([{ state: 'pending' }, { state: 'rejected', value: boom }]);
        peer.unstall();
        await settle();
        expect([patient.state, peer.heard, peer.hasEnded]).toEqual(['resolved', '1:a,', name === 'end']);
      },
    );

    test('end with a signal that is already aborted still delivers and half-closes', async () => {
      const [connection, peer] = open();
      connection.send('bye');
      await expect(connection.end({ signal: AbortSignal.abort(boom) })).rejects.toBe(boom);
      await expect(connection.send('late')).rejects.toMatchObject(CLOSED);
      await settle();
      expect([peer.heard, peer.hasEnded]).toEqual(['3:bye,', true]);
    });

    test('after end, frames are received but not sent', async () => {
      const [connection, peer] = open();
      await connection.end();
      connection.send('unawaited');
      await expect(connection.send('a')).rejects.toMatchObject(CLOSED);
      peer.say('1:b,');
      expect(await connection.receive()).toBe('b');
      await Promise.all([connection.end(), connection.flush()]);
      expect(peer.heard).toBe('');
    });

    test('replies reach a peer that has half-closed', async () => {
      const [connection, peer] = open();
      peer.say('1:a,');
      peer.end();
      await settle();
      for await (const frame of connection) await connection.send(frame.toUpperCase());
      await connection.end();
      expect([peer.heard, peer.hasEnded]).toEqual(['1:A,', true]);
    });
  });

  describe('release', () => {
    async function readAll(transport) {
      const chunks = [];
      for await (const chunk of transport.readable === true ? transport : transport.readable)
        chunks.push(chunk);
      return Buffer.concat(chunks).toString();
    }

    test('flushes, lets go, and puts the unread bytes back in front', async () => {
      const [connection, peer] = open();
      peer.say('2:go,1:b,3:ha');
      await connection.receive();
      connection.send('ok');
      const rest = await connection.release();
      expect(peer.heard).toBe('2:ok,');
      const second = framed(rest, netstring());
      peer.say('l,');
      expect([await second.receive(), await second.receive()].map(String)).toEqual(['b', 'hal']);
      await second.send('c');
      await second.flush();
      await second.release();
      expect(peer.heard).toBe('2:ok,1:c,');
    });

    test('rejects a waiting call and every later one, and leaves the transport as it found it', async () => {
      const [connection, peer] = open();
      const waiting = watch(connection.receive());
      const rest = await connection.release();
      expect(waiting).toMatchObject({ state: 'rejected', value: CLOSED });
      for (const name of ['send', 'receive', 'flush', 'end', 'release']) {
        await expect(connection[name]('a')).rejects.toMatchObject(CLOSED);
      }
      connection.destroy();
      await connection[Symbol.asyncDispose]();
      expect([peer.isHeld(), peer.isClosed(), peer.hasEnded]).toEqual([false, false, false]);
      peer.say('raw');
      peer.end();
      expect(await readAll(rest)).toBe('raw');
    });

    test('keeps what arrives while it flushes', async () => {
      const [connection, peer] = open();
      peer.isStalled = true;
      connection.send('ok');
      const releasing = connection.release();
      for (const piece of ['one ', 'two ', 'three']) {
        peer.say(piece);
        await settle();
      }
      peer.end();
      peer.unstall();
      expect(await readAll(await releasing)).toBe('one two three');
    });

    test('works after the input has ended, and can still write', async () => {
      const [connection, peer] = open();
      peer.say('2:go,1:b,');
      peer.end();
      await settle();
      await connection.receive();
      const second = framed(await connection.release(), text(netstring()));
      expect([await second.receive(), await second.receive()]).toEqual(['b', undefined]);
      second.send('bye');
      await second.end();
      expect([peer.heard, peer.hasEnded]).toEqual(['3:bye,', true]);
    });

    test('after bad input gives the bytes from the bad frame on', async () => {
      const [connection, peer] = open();
      peer.say('GET ');
      await expect(connection.receive()).rejects.toMatchObject({ code: 'FRAME_MALFORMED' });
      peer.say('/ ');
      peer.say('HTTP');
      await settle();
      const rest = await connection.release();
      peer.end();
      expect(await readAll(rest)).toBe('GET / HTTP');
    });

    test('rejects once bytes behind bad input have been dropped', async () => {
      const [connection, peer] = open();
      await connection.end();
      peer.say('bad');
      await expect(connection.receive()).rejects.toMatchObject({ code: 'FRAME_MALFORMED' });
      peer.say('dropped');
      await settle();
      await expect(connection.release()).rejects.toMatchObject({ code: 'FRAME_MALFORMED' });
    });

    test('rejects in the middle of a skipped frame, whose payload would pass for what follows it', async () => {
      const [connection, peer] = open(text(netstring({ maxFrameSize: 8, onSkip() {} })));
      const waiting = watch(connection.receive());
      peer.say('12:abcd');
      await settle();
      await expect(connection.release()).rejects.toMatchObject({
        ...CLOSED,
        message: expect.stringMatching(/skipped/),
      });
      connection.destroy();
      await settle();
      expect([waiting.state, peer.isClosed()]).toEqual(['rejected', true]);
    });

    test('works once a skipped frame is over', async () => {
      const [connection, peer] = open(text(netstring({ maxFrameSize: 2, onSkip() {} })));
      peer.say('4:ab');
      peer.say('cd,2:go,raw');
      expect(await connection.receive()).toBe('go');
      const rest = await connection.release();
      peer.end();
      expect(await readAll(rest)).toBe('raw');
    });

    test('rejects if the transport has failed', async () => {
      const [connection, peer] = open();
      peer.failReading(boom);
      await settle();
      await expect(connection.release()).rejects.toBe(boom);
    });
  });

  describe('destroy', () => {
    test.each([
      [boom, boom],
      [undefined, CLOSED],
    ])('closes at once and settles every waiting call: %o', async (reason, value) => {
      const [connection, peer] = open();
      peer.isStalled = true;
      const calls = [connection.send(BIG), connection.receive(), connection.flush(), connection.end()].map(
        watch,
      );
      connection.destroy(reason);
      connection.destroy(new Error('again'));
      await settle();
      expect(calls).toMatchObject(calls.map(() => ({ state: 'rejected', value })));
      expect([peer.isClosed(), peer.isHeld()]).toEqual([true, false]);
      await expect(connection.send('a')).rejects.toMatchObject(value);
    });

    test('drops a write that is still due, and stops a release', async () => {
      const [connection, peer] = open();
      connection.send('a');
      connection.destroy();
      await settle();
      expect(peer.writes).toEqual([]);
      const [second] = open();
      const releasing = second.release();
      second.destroy(boom);
      await expect(releasing).rejects.toBe(boom);
    });

    test('disposing ends and then closes', async () => {
      const [connection, peer] = open();
      connection.send('a');
      await connection[Symbol.asyncDispose]();
      await settle();
      expect([peer.heard, peer.hasEnded, peer.isClosed()]).toEqual(['1:a,', true, true]);
    });

    test('disposing drops input, for a peer that reads on only once its replies are taken', async () => {
      const [connection, peer] = open();
      peer.isStalled = true;
      connection.send('a');
      let replies = 0;
      peer.onPull = () => (++replies < 10 ? peer.say(netstring().encode(BIG)) : peer.unstall());
      peer.onPull();
      await settle();
      expect(peer.isStalled).toBe(true);
      await connection[Symbol.asyncDispose]();
      expect([peer.heard, peer.hasEnded]).toEqual(['1:a,', true]);
    });

    test('disposing lets timers run while it drops input that never lets up', async () => {
      const [connection, peer] = open();
      peer.isStalled = true;
      connection.send('a');
      let pulled = 0;
      peer.onPull = () => (++pulled < 1000 ? peer.say(BIG) : peer.end());
      peer.onPull();
      setTimeout(() => peer.unstall());
      await connection[Symbol.asyncDispose]();
      expect(pulled).toBeLessThan(100);
    });

    test('disposing does not wait again for an end that was given up', async () => {
      const [connection, peer] = open();
      peer.isStalled = true;
      connection.send('a');
      await expect(connection.end({ signal: AbortSignal.timeout(1) })).rejects.toMatchObject({
        name: 'TimeoutError',
      });
      await connection[Symbol.asyncDispose]();
      expect(peer.isClosed()).toBe(true);
    });

    test.each([
      [true, 'rejected'],
      [false, 'resolved'],
    ])('disposing of a failed connection throws only if frames were lost: %s', async (sends, state) => {
      const [connection, peer] = open();
      peer.isStalled = true;
      if (sends) connection.send('a');
      peer.failWriting(boom);
      const fate = watch(connection[Symbol.asyncDispose]());
      await settle();
      expect(fate.state).toBe(state);
    });
  });

  describe('a fault', () => {
    test.each([
      ['an awaited send', (connection) => connection.send('b'), 'resolved'],
      ['a send that waited for room', (_, waiting) => waiting, 'resolved'],
      ['flush', (connection) => connection.flush(), 'resolved'],
      ['receive', (connection) => connection.receive(), 'resolved'],
      ['no call', (connection) => void connection.send('b'), 'rejected'],
    ])('that %s has given is thrown by disposing only if it is news', async (_, call, state) => {
      const [connection, peer] = open();
      peer.isStalled = true;
      const waiting = connection.send(BIG);
      peer.failWriting(boom);
      peer.unstall();
      await settle();
      await Promise.allSettled([call(connection, waiting)]);
      const fate = watch(connection[Symbol.asyncDispose]());
      await settle();
      expect(fate.state).toBe(state);
    });

    test('of the transport comes after the good frames, and for ever', async () => {
      const [connection, peer] = open();
      peer.say('1:a,1:b,1:');
      await settle();
      peer.failReading(boom);
      await settle();
      expect([await connection.receive(), await connection.receive()]).toEqual(['a', 'b']);
      await expect(connection.receive()).rejects.toBe(boom);
      await expect(connection[Symbol.asyncIterator]().next()).rejects.toBe(boom);
    });

    test('with no reason is not taken for a clean end', async () => {
      const [connection, peer] = open();
      peer.failReading();
      await expect(connection.receive()).rejects.toMatchObject(CLOSED);
    });

    test.each([
      ['1:a,oops', 'FRAME_MALFORMED'],
      ['1:a,5:cut', 'FRAME_TRUNCATED'],
    ])('in the input %s can still be answered', async (wire, code) => {
      const [connection, peer] = open();
      peer.say(wire);
      peer.end();
      expect(await connection.receive()).toBe('a');
      await expect(connection.receive()).rejects.toMatchObject({ code, offset: 4 });
      await settle();
      connection.send('no');
      await connection.end();
      expect(peer.heard).toBe('2:no,');
      await expect(connection.receive()).rejects.toMatchObject({ code });
    });

    test('in the input stops reading until the program ends, and then drains', async () => {
      const [connection, peer] = open();
      peer.say('oops');
      await expect(connection.receive()).rejects.toMatchObject({ code: 'FRAME_MALFORMED' });
      let pulled = 0;
      peer.onPull = () => (++pulled === 50 ? peer.end() : peer.say(BIG));
      peer.say(BIG);
      await settle();
      expect(pulled).toBeLessThan(5);
      await connection.end();
      await vi.waitFor(() => expect(pulled).toBe(50));
    });

    test('in a deferred write reaches every call, a receive on a silent stream too', async () => {
      const [connection, peer] = open();
      peer.writeError = boom;
      await connection.send('a');
      await expect(connection.receive()).rejects.toBe(boom);
      connection.send('unawaited');
      for (const name of ['send', 'flush', 'end']) await expect(connection[name]('b')).rejects.toBe(boom);
    });

    test('in a write at once rejects that send, and need not be awaited', async () => {
      const [connection, peer] = open();
      peer.writeError = boom;
      await expect(connection.send(BIG)).rejects.toBe(boom);
      const [second, other] = open();
      other.writeError = boom;
      second.send(BIG);
      await settle();
    });

    test('in writing is not hidden by a clean end of the input', async () => {
      const [connection, peer] = open();
      peer.say('1:a,');
      peer.end();
      await settle();
      peer.failWriting(boom);
      await settle();
      connection.send('lost');
      expect(await connection.receive()).toBe('a');
      await expect(connection.receive()).rejects.toBe(boom);
    });
  });
});

test.each([
  () => framed({}, netstring()),
  () => framed(undefined, netstring()),
  () => framed({ readable: new ReadableStream() }, netstring()),
  () => framed(new TransformStream(), netstring),
  () => framed(new TransformStream(), sequencer()),
])('a wrong transport or codec is a TypeError: %#', (call) => {
  expect(call).toThrow(/^expected /);
});

test('a locked stream is refused, and the other is left unlocked', () => {
  const pair = new TransformStream();
  pair.writable.getWriter();
  expect(() => framed(pair, netstring())).toThrow(/locked/);
  expect(pair.readable.locked).toBe(false);
});

test.each([
  ['TransformStreams', () => new TransformStream()],
  ['PassThroughs', (stream = new PassThrough()) => ({ readable: stream, writable: stream })],
])('a peer that is disposed of gives a clean end, over two %s', async (_, create) => {
  const [out, back] = [create(), create()];
  const near = framed({ readable: back.readable, writable: out.writable }, text(netstring()));
  const far = framed({ readable: out.readable, writable: back.writable }, text(netstring()));
  for (const frame of [BIG, 'a']) {
    await near.send(frame);
    await settle();
  }
  const disposed = near[Symbol.asyncDispose]();
  await settle();
  const frames = [];
  for await (const frame of far) frames.push(frame);
  await disposed;
  expect(frames).toEqual([BIG, 'a']);
});
