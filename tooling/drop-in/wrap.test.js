// `Readable.wrap` is the usual way to await an old stream. It destroys itself at a 'close' or an 'error' of its source.

import { PassThrough, Readable } from 'node:stream';
import { text as textOf } from 'node:stream/consumers';
import { pack, unpack } from '@frames/compact-mix';
import { Emitter, gearman, Parser } from '@frames/gearman';
import { Stream } from '@frames/netstring';
import { DuplexSequencer, Rearranger, Sequencify, sequencer } from '@frames/sequencer';
import { expect, test } from 'vitest';
import { hex, next, record, recordWarnings, settle } from '../contract/helpers.js';

const echo = (body) => ({ kind: 'request', type: 'ECHO_REQ', body });
const HELLO = gearman().encode(echo('hello'));
const wrap = (stream) => Readable.wrap(stream, { objectMode: true });

test.each([
  ['pack', () => pack([Readable.from(['a'])])],
  ['unpack', () => unpack(1).end(hex('0161'))],
  ["Gearman's Parser", () => new Parser().end(HELLO)],
  ["a body from Gearman's Parser", () => new Parser().end(HELLO).read().body],
  ["Gearman's Emitter", () => new Emitter().end(echo('hello'))],
  ['Sequencify', () => new Sequencify().end('a')],
  ['Rearranger', () => new Rearranger().end(sequencer().encode('a'))],
  ['DuplexSequencer', () => new DuplexSequencer(new PassThrough({ objectMode: true })).end('a')],
])("a wrapper of %s keeps what it holds, and the program still hears 'close'", async (_, create) => {
  const stream = create();
  const closes = record(stream, 'close');
  const wrapper = wrap(stream);
  await next(stream, 'close');
  expect([(await wrapper.toArray()).length, closes.length]).toEqual([1, 1]);
});

test('a wrapped body can be awaited', async () => {
  const { body } = new Parser().end(HELLO).read();
  expect(await textOf(Readable.wrap(body))).toBe('hello');
});

test('a wrapped body that is cut off fails its reader, and crashes nothing', async () => {
  const parser = new Parser().on('error', () => {});
  const { body } = parser.end(HELLO.subarray(0, -1)).read();
  const [unheard, awaited] = [Readable.wrap(body), Readable.wrap(body)];
  await expect(textOf(awaited)).rejects.toMatchObject({ code: 'ERR_STREAM_PREMATURE_CLOSE' });
  expect(unheard.destroyed).toBe(true);
});

test.each([
  ['unpack', (source) => source.pipe(unpack(1)), hex('0161 05')],
  ["netstring's Stream", (source) => new Stream(source), '1:a,5'],
])('a report from %s is a warning that costs its wrapper nothing', async (_, connect, input) => {
  const warnings = recordWarnings();
  const wrapper = wrap(connect(new PassThrough().end(input)));
  await settle();
  expect([wrapper.readableLength, wrapper.destroyed, warnings]).toMatchObject([
    1,
    false,
    [{ code: 'FRAME_TRUNCATED' }],
  ]);
});

test('a wrapper hears an error that the original emitted too', async () => {
  const parser = new Parser();
  const reading = wrap(parser).toArray();
  parser.end(HELLO.subarray(0, 5));
  await expect(reading).rejects.toThrow('Disconnected while mid-packet');
});

test('a wrapper does not hear of a cut that the original told of before it came', async () => {
  const warnings = recordWarnings();
  const parser = new Parser().end('status\nversi');
  expect([(await wrap(parser).toArray()).length, warnings.length]).toEqual([1, 1]);
});

test('a wrapper does not hear of a cut in a parser that the program has destroyed', async () => {
  const warnings = recordWarnings();
  const parser = new Parser();
  const errors = record(wrap(parser).resume(), 'error');
  await next(parser.end(HELLO.subarray(0, -1)).destroy(), 'close');
  await settle();
  expect([errors, warnings]).toMatchObject([[], [{ code: 'FRAME_TRUNCATED' }]]);
});

test('a full wrapper gets all that a destroyed Emitter had queued', async () => {
  const emitter = new Emitter();
  const wrapper = wrap(emitter);
  for (let count = 0; count < 40; count++) emitter.write(echo('hello'));
  await settle();
  await next(emitter.destroy(), 'close');
  expect(Buffer.concat(await wrapper.toArray())).toHaveLength(40 * HELLO.length);
});

test('a wrapper closes with a stream that is destroyed before its end', async () => {
  const stream = unpack(1);
  const reading = wrap(stream).toArray();
  stream.destroy();
  await expect(reading).rejects.toMatchObject({ code: 'ERR_STREAM_PREMATURE_CLOSE' });
});
