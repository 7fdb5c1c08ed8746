// What the drop-ins make of `pipe`, and of a source that closes.

import { EventEmitter, once } from 'node:events';
import { createServer } from 'node:http';
import { PassThrough, Stream, Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { unpack } from '@frames/compact-mix';
import { gearman, Parser } from '@frames/gearman';
import * as netstring from '@frames/netstring';
import duplexify from 'duplexify';
import { describe, expect, onTestFinished, test } from 'vitest';
import websocket from 'websocket-stream';
import { chunksOf, hex, next, record, recordWarnings, settle, text } from '../contract/helpers.js';
import { LIBRARIES } from './libraries.js';

const CUT = { code: 'FRAME_TRUNCATED' };
const dataOf = (rows) => rows.map((row) => String(row.data));

test("Gearman's Parser gets every packet from a websocket-stream that closes ahead of a slow sink", async () => {
  const COUNT = 60_000;
  const jobs = Array.from({ length: COUNT }, (_, index) => `H:${index}`);
  const wire = gearman().encodeAll(
    jobs.map((job) => ({ kind: 'response', type: 'JOB_CREATED', args: { job } })),
  );
  const warnings = recordWarnings();
  const http = createServer();
  const accepted = new Promise((resolve) => websocket.createServer({ server: http }, resolve));
  await once(http.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => http.close());
  const client = websocket(`ws://127.0.0.1:${http.address().port}`);
  const [socket] = await Promise.all([accepted, next(client, 'connect')]);

  const received = [];
  const closed = next(socket, 'close');
  const write = ({ args }, _encoding, done) => closed.then(() => done(null, received.push(args.job)));
  const sink = socket.pipe(new Parser()).pipe(new Writable({ objectMode: true, write }));
  for (const piece of chunksOf(wire, 1001)) client.socket.send(piece);
  client.socket.close();
  await next(sink, 'finish');
  expect(received.join()).toBe(jobs.join());
  expect(warnings.filter((warning) => warning.code === CUT.code)).toEqual([]);
});

describe.each(Object.entries(LIBRARIES).filter(([name]) => name !== 'streamx'))(
  'a stream of %s',
  (_, { create }) => {
    test.each([
      ['unpack', (source) => source.pipe(unpack(1)), '02 61', '62', (row) => row.data],
      ["netstring's Stream", (source) => new netstring.Stream(source), '32 3a 61', '62 2c', (data) => data],
    ])("that emits 'close' and goes on loses nothing in %s", async (name, connect, first, rest, bytesOf) => {
      const source = create();
      const stream = connect(source);
      const [outputs, errors] = [record(stream, 'data'), record(stream, 'error')];
      source.write(hex(first));
      await settle();
      source.emit('close');
      await settle();
      source.end(hex(rest));
      await settle();
      expect([outputs.map(bytesOf), errors], name).toEqual([[text('ab')], []]);
    });
  },
);

test.each(Object.entries(LIBRARIES))('a pipe of %s goes on after a bad packet', async (_, { create }) => {
  const source = create();
  const parser = source.pipe(new Parser());
  const [packets, errors] = [record(parser, 'data'), record(parser, 'error')];
  for (const id of ['63', '06', '06'])
    await settle().then(() => source.write(hex(`00524551 000000${id} 00000000`)));
  source.end();
  await next(parser, 'end');
  expect([packets.length, errors.length]).toEqual([2, 1]);
});

test('a pipe of the oldest kind does not count as a listener', async () => {
  const warnings = recordWarnings();
  const source = new Stream();
  const rows = record(source.pipe(unpack(1)), 'data');
  source.emit('data', hex('0161 0561'));
  source.emit('end');
  await settle();
  expect([dataOf(rows), warnings]).toMatchObject([['a'], [CUT]]);
});

test("a 'pipe' event that a wrapper passes on costs the program no listener", async () => {
  const stream = unpack(1).resume();
  const errors = record(stream, 'error');
  stream.on('close', () => {}).emit('pipe', new PassThrough());
  stream.end(hex('0561'));
  await settle();
  expect(errors).toMatchObject([CUT]);
});

test.each([
  ['for await', (stream) => stream.toArray()],
  ['pipeline', (stream) => pipeline(stream, new PassThrough({ objectMode: true }).resume())],
  ['duplexify', (stream) => once(duplexify.obj(stream, stream).resume(), 'never')],
])('%s listens for errors, so a cut reaches it', async (_, read) => {
  const stream = unpack(1);
  const reading = read(stream);
  const source = LIBRARIES['through2 2'].create();
  source.pipe(stream);
  source.end(hex('0161 0561'));
  await expect(reading).rejects.toMatchObject(CUT);
});

describe.each(Object.entries(LIBRARIES).filter(([, library]) => library.diesForCertain))(
  'when a stream of %s dies inside a frame',
  (_, { create }) => {
    test.each([
      ['the next starts afresh', {}, '0178', ['x'], [CUT]],
      ['the next goes on from there, with { end: false }', { end: false }, '62', ['ab'], []],
    ])('%s', async (_, options, rest, data, reports) => {
      const [first, second, stream] = [create(), create(), unpack(1)];
      const [rows, errors] = [record(stream, 'data'), record(stream, 'error')];
      first.pipe(stream, options);
      first.write(hex('02 61'));
      await settle();
      first.destroy();
      await settle();
      second.end(hex(rest)).pipe(stream);
      await settle();
      expect([dataOf(rows), errors]).toMatchObject([data, reports]);
    });

    test("and the frame is another source's, it is kept", async () => {
      const [idle, busy, stream] = [create(), create(), unpack(1)];
      const [rows, errors] = [record(stream, 'data'), record(stream, 'error')];
      for (const source of [idle, busy]) source.pipe(stream);
      busy.write(hex('02 61'));
      await settle();
      idle.destroy();
      await settle();
      busy.end(hex('62'));
      await settle();
      expect([dataOf(rows), errors]).toEqual([['ab'], []]);
    });
  },
);

test('readable-stream 3 is dead once it has emitted its backlog', async () => {
  const source = LIBRARIES['readable-stream 3'].create();
  const stream = new netstring.Stream(source);
  const [payloads, errors] = [record(stream, 'data'), record(stream, 'error')];
  source.pause();
  for (const chunk of ['1:', 'a,', '5:b']) source.write(chunk);
  await next(source.destroy(), 'close');
  expect(errors).toEqual([]);
  source.resume();
  await settle();
  expect([payloads, errors]).toMatchObject([[text('a')], [CUT]]);
});

test("netstring's Stream takes a source that has only addListener, and chunks that are arrays", () => {
  const source = new EventEmitter();
  const stream = new netstring.Stream({ addListener: (...args) => source.addListener(...args) });
  const [payloads, errors] = [record(stream, 'data'), record(stream, 'error')];
  source.emit('data', [...text('1:a,2:')]);
  source.emit('close');
  expect([payloads, errors]).toMatchObject([[text('a')], [CUT]]);
});
