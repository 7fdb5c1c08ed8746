// `receiveMany`, and unframed bytes in both directions, on each kind of transport.

import { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { binaryMessage } from '@frames/binary-message/codec';
import { cobs } from '@frames/cobs/codec';
import { contentLength } from '@frames/content-length/codec';
import { defineCodec, framed, json, marked, text } from '@frames/core';
import { delimited, lines, ndjson } from '@frames/lines/codec';
import { multibuffer } from '@frames/multibuffer/codec';
import { netstring } from '@frames/netstring/codec';
import { slip } from '@frames/slip/codec';
import { describe, expect, test } from 'vitest';
import { everySplit, settle } from '../../../tooling/contract/helpers.js';
import { kinds, watch } from './transports.js';

const boom = new Error('boom');

async function gather(body) {
  const pieces = [];
  for await (const piece of body) pieces.push(piece);
  return String(Buffer.concat(pieces));
}

const RAW_READS = {
  receiveBytes: (connection, size) => connection.receiveBytes(size).then(String),
  receiveStream: (connection, size) => gather(connection.receiveStream(size)),
};

const CODECS = {
  netstring: text(netstring()),
  multibuffer: json(multibuffer()),
  binaryMessage: text(binaryMessage({ lengthSize: 2 })),
  lines: lines(),
  ndjson: ndjson(),
  delimited: text(delimited({ delimiter: '<>' })),
  contentLength: json(contentLength()),
  slip: text(slip()),
  cobs: text(cobs()),
  marked: marked(lines(), { marker: '$' }),
  'marked lines that end at a CR': marked(ndjson({ cr: true, crlf: true }), { marker: '$' }),
};

describe.each(Object.keys(kinds))('on %s', (kind) => {
  function open(codec = CODECS.netstring) {
    const peer = kinds[kind]();
    return [framed(peer.transport, codec), peer];
  }

  describe('receiveMany', () => {
    test('waits for one frame, gives all that are at hand up to max, and then [] at a clean end', async () => {
      const [connection, peer] = open();
      const calls = [connection.receiveMany({ max: 2 }), connection.receive(), connection.receiveMany()];
      await settle();
      peer.say('1:a,1:b,1:c,1:d,1:e,1:');
      expect(await Promise.all(calls)).toEqual([['a', 'b'], 'c', ['d', 'e']]);
      peer.say('f,');
      peer.end();
      expect([await connection.receiveMany(), await connection.receiveMany()]).toEqual([['f'], []]);
    });

    test.each([
      ['bad input', (peer) => peer.say('1:a,1:b,oops'), { code: 'FRAME_MALFORMED', offset: 8 }],
      ['a cut', (peer) => [peer.say('1:a,1:b,5:he'), peer.end()], { code: 'FRAME_TRUNCATED' }],
      ['a failure', (peer) => [peer.say('1:a,1:b,'), settle().then(() => peer.failReading(boom))], boom],
    ])('gives the good frames first, and %s on the next call', async (_, act, error) => {
      const [connection, peer] = open();
      act(peer);
      expect(await connection.receiveMany()).toEqual(['a', 'b']);
      await expect(connection.receiveMany()).rejects.toMatchObject(error);
    });

    test('loses no bytes for release, when what follows its frames is another protocol', async () => {
      const [connection, peer] = open();
      peer.say('2:go,raw ');
      expect(await connection.receiveMany()).toEqual(['go']);
      peer.say('bytes');
      await settle();
      const rest = framed(await connection.release(), netstring());
      expect(String(await rest.receiveBytes(9))).toBe('raw bytes');
    });

    test('throws for a bad max', () => {
      const [connection] = open();
      expect(() => connection.receiveMany({ max: 0 })).toThrow(RangeError);
      expect(() => connection.receiveMany({ max: '1' })).toThrow(TypeError);
    });
  });

  describe('sendBytes', () => {
    test('goes out unframed, in order and in the same write, and leaves the buffer free', async () => {
      const [connection, peer] = open();
      const bytes = Buffer.from('raw');
      connection.sendBytes('é');
      connection.send('a');
      connection.sendBytes('');
      await connection.sendBytes(bytes);
      bytes.fill('!');
      expect(() => connection.sendBytes(42)).toThrow(TypeError);
      await connection.end();
      expect(peer.writes.map(String)).toEqual(['é1:a,raw']);
      await expect(connection.sendBytes('late')).rejects.toMatchObject({ code: 'CONNECTION_CLOSED' });
    });

    test('has no size limit, waits for room, and counts in later offsets', async () => {
      const [connection, peer] = open(netstring({ maxFrameSize: 1 }));
      peer.isStalled = true;
      const sent = watch(connection.sendBytes(Buffer.alloc(100_000)));
      await settle();
      expect(sent.state).toBe('pending');
      expect(() => connection.send('ab')).toThrow(expect.objectContaining({ offset: 100_000 }));
      peer.unstall();
      await settle();
      expect(sent.state).toBe('resolved');
    });

    test('rejects once the transport has failed', async () => {
      const [connection, peer] = open();
      peer.failWriting(boom);
      await settle();
      await expect(connection.sendBytes('a')).rejects.toBe(boom);
    });
  });

  describe.each(Object.entries(RAW_READS))('%s', (_, read) => {
    test.each(Object.entries(CODECS))(
      'takes its turn among frames of %s, for every split',
      async (_, codec) => {
        // The raw bytes look like frames, to catch a codec that has decoded ahead.
        const raw = '\r\nx\ny\n';
        const wire = Buffer.concat([
          codec.encodeAll(['a', 'b']),
          Buffer.from(raw),
          codec.encodeAll(['c', 'd']),
        ]);
        for (const chunks of everySplit(wire)) {
          const [connection, peer] = open(codec);
          const { receive } = connection;
          const calls = [receive(), receive(), read(connection, 0), read(connection, raw.length)];
          calls.push(receive(), receive(), receive());
          for (const chunk of chunks) peer.say(chunk);
          peer.end();
          expect(await Promise.all(calls)).toEqual(['a', 'b', '', raw, 'c', 'd', undefined]);
        }
      },
    );

    test.each([
      [lines({ cr: true }), '4\r\n\nabc5\rdefgh', ['4', '\nabc', '5', 'defgh']],
      [ndjson({ cr: true }), '4\r\n\nabc5\rdefgh', [4, '\nabc', 5, 'defgh']],
    ])(
      'starts behind the whole of a CRLF, where a lone CR ends a line too',
      async (codec, wire, expected) => {
        for (const chunks of everySplit(Buffer.from(wire))) {
          const [connection, peer] = open(codec);
          const calls = [
            connection.receive(),
            read(connection, 4),
            connection.receive(),
            read(connection, 5),
          ];
          for (const chunk of chunks) peer.say(chunk);
          expect(await Promise.all(calls)).toEqual(expected);
        }
      },
    );

    test('counts in later offsets', async () => {
      const [connection, peer] = open();
      peer.say('12345oops');
      await read(connection, 5);
      await expect(connection.receive()).rejects.toMatchObject({ offset: 5 });
    });

    test('starts with the bytes of a frame that was given up', async () => {
      const [connection, peer] = open(CODECS.contentLength);
      peer.say('A: 1\r\nB');
      await expect(connection.receive({ timeout: 5 })).rejects.toMatchObject({ name: 'TimeoutError' });
      peer.say(CODECS.contentLength.encode(1));
      expect([await read(connection, 7), await connection.receive()]).toEqual(['A: 1\r\nB', 1]);
    });

    test('is FRAME_TRUNCATED if the input ends short, and so is every later call', async () => {
      const [connection, peer] = open();
      peer.say('abc');
      peer.end();
      const error = await read(connection, 5).catch((error) => error);
      expect(error).toMatchObject({ code: 'FRAME_TRUNCATED', missing: 2, format: 'netstring' });
      await expect(connection.receive()).rejects.toBe(error);
    });

    test('rejects when the connection is destroyed', async () => {
      const [connection] = open();
      const bytes = read(connection, 5);
      connection.destroy(boom);
      await expect(bytes).rejects.toBe(boom);
    });

    test('throws for a bad size', () => {
      const [connection] = open();
      for (const size of [-1, 1.5, Infinity]) expect(() => read(connection, size)).toThrow(RangeError);
      expect(() => read(connection, '5')).toThrow(TypeError);
    });

    test('needs one of our decoders', () => {
      const [connection] = open({ encode() {}, decoder: () => ({ push() {}, rest() {} }) });
      expect(() => read(connection, 1)).toThrow(/defineCodec/);
    });
  });

  describe('receiveBytes', () => {
    test('consumes nothing when it is given up', async () => {
      const [connection, peer] = open();
      peer.say('1:a,');
      await expect(connection.receiveBytes(5, { signal: AbortSignal.timeout(5) })).rejects.toBeInstanceOf(
        Error,
      );
      expect(await connection.receive()).toBe('a');
    });

    test('is FRAME_TOO_LARGE over maxFrameSize, and the bytes can still be streamed', async () => {
      const [connection, peer] = open(netstring({ maxFrameSize: 2 }));
      peer.say('abcde');
      expect(String(await connection.receiveBytes(2))).toBe('ab');
      await expect(connection.receiveBytes(3)).rejects.toMatchObject({ code: 'FRAME_TOO_LARGE', offset: 2 });
      expect(await gather(connection.receiveStream(3))).toBe('cde');
    });
  });

  describe('receiveStream', () => {
    test('gives views, and holds back a peer while the program does not read', async () => {
      const [connection, peer] = open();
      const chunk = Buffer.alloc(16_384);
      const buffers = new Set();
      let said = 0;
      peer.onPull = () => {
        said += chunk.length;
        peer.say(chunk);
      };
      const body = connection.receiveStream(2 ** 40);
      peer.say(chunk);
      for (let count = 0; count < 100; count++) buffers.add((await body.next()).value.buffer.byteLength);
      await settle(50);
      connection.destroy();
      expect(said).toBeLessThan(110 * chunk.length);
      expect([...buffers]).toEqual([chunk.length]);
    });

    test('keeps its turn until it is read, and what came before a failure is not lost', async () => {
      const [connection, peer] = open();
      const body = connection.receiveStream(9);
      const frame = watch(connection.receive());
      peer.say('1:a,');
      await settle();
      peer.failReading(boom);
      await settle();
      expect([frame.state, String((await body.next()).value)]).toEqual(['pending', '1:a,']);
      await expect(body.next()).rejects.toBe(boom);
      await expect(body.next()).rejects.toBe(boom);
      expect(frame.value).toBe(boom);
    });

    test('drops the rest of a body that is left early, even of one that is yet to come', async () => {
      const [connection, peer] = open();
      peer.say('ab');
      for await (const _ of connection.receiveStream(5)) break;
      const body = connection.receiveStream(2);
      const waiting = body.next();
      await body.return();
      peer.say('cdefg1:a,');
      expect([(await waiting).done, (await body.next()).done, await connection.receive()]).toEqual([
        true,
        true,
        'a',
      ]);
    });

    test('drops the rest when its pipeline fails', async () => {
      const [connection, peer] = open();
      peer.say('ab');
      const full = new Writable({ write: (_chunk, _encoding, done) => done(boom) });
      const piped = pipeline(connection.receiveStream(4), full).catch((error) => error);
      await settle();
      peer.say('cd1:a,');
      expect([await piped, await connection.receive()]).toEqual([boom, 'a']);
    });

    test('gives the end to calls of next that were made ahead', async () => {
      const [connection, peer] = open();
      const body = connection.receiveStream(2);
      const steps = [body.next(), body.next()];
      peer.say('ab');
      expect((await Promise.all(steps)).map(({ done }) => done)).toEqual([false, true]);
    });

    test('reports a cut in a dropped body to the next call', async () => {
      const [connection, peer] = open();
      await connection.receiveStream(5).return();
      peer.say('ab');
      peer.end();
      await expect(connection.receive()).rejects.toMatchObject({ code: 'FRAME_TRUNCATED' });
    });

    test('does not let a dropped body pass for the next protocol', async () => {
      const [connection] = open();
      await connection.receiveStream(5).return();
      await expect(connection.release()).rejects.toThrow(/body is being dropped/);
    });
  });

  test('a body that a format passes on with takeSome is FRAME_TRUNCATED if it is cut off', async () => {
    const pieces = defineCodec({
      name: 'pieces',
      decode(cursor) {
        if (cursor.owed === 0) {
          cursor.owed = cursor.byte() ?? 0;
          return cursor.discard();
        }
        const piece = cursor.takeSome(cursor.owed);
        cursor.owed -= piece?.length ?? 0;
        return piece;
      },
      encode() {},
    });
    const [connection, peer] = open(pieces);
    peer.say('\x05ab');
    peer.end();
    expect(String(await connection.receive())).toBe('ab');
    await expect(connection.receive()).rejects.toMatchObject({ code: 'FRAME_TRUNCATED', missing: 3 });
  });
});
