import { PassThrough, Readable, Writable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { Parser, types } from '@frames/gearman';
import { expect, test, vi } from 'vitest';
import {
  chunksOf,
  everySplit,
  next,
  pipeAndDie,
  record,
  recordWarnings,
  settle,
  text,
} from '../../../tooling/contract/helpers.js';
import { parse, raw } from './support.js';

const NOOP = { type: types.NOOP };
const large = raw(16, 'x'.repeat(2 ** 21));

test('emits a packet before its body has arrived', async () => {
  const parser = new Parser();
  const wire = raw(13, 'H:1\0hello');
  parser.write(wire.subarray(0, -5));
  const packet = parser.read();
  expect(packet).toMatchObject({ kind: 'request', args: { job: 'H:1' }, bodySize: 5 });
  expect(packet.body).toBeInstanceOf(Readable);
  expect(packet.body.length).toBe(5);
  parser.write(wire.subarray(-5));
  expect(await buffer(packet.body)).toEqual(text('hello'));
});

test('is not stalled by small bodies, or small packets, that nobody reads', async () => {
  const parser = new Parser();
  for (const chunk of chunksOf(Buffer.concat(Array(50).fill(raw(16, 'x'.repeat(16_000)))), 999))
    parser.write(chunk);
  await next(parser.end(), 'finish');
  expect(parser.readableLength).toBe(50);
});

test('holds the input back while packets go unread', async () => {
  const parser = new Parser();
  for (let count = 0; count < 500; count++) parser.write(raw(16, 'x'.repeat(16_000)));
  await settle();
  expect(parser.readableLength).toBeLessThan(100);
  expect(await parser.end().toArray()).toHaveLength(500);
});

test.each([
  ['reads it', async (body) => expect(await buffer(body)).toHaveLength(2 ** 21)],
  ['destroys it', (body) => body.destroy()],
])('holds the input back for a large body until the reader %s', async (_, act) => {
  const parser = new Parser();
  const packets = record(parser, 'data');
  for (const chunk of chunksOf(Buffer.concat([large, raw(6)]), 16_384)) parser.write(chunk);
  await settle();
  expect(packets[0].body.readableLength).toBeLessThan(100_000);
  await Promise.all([act(packets[0].body), next(parser.end(), 'end')]);
  expect(packets[1].type).toBe(types.NOOP);
});

test.each([
  [raw(16, '123456'), 'Packet exceeds maximum packet size (6 > 5)', 'FRAME_TOO_LARGE'],
  [raw(99, 'a\0b'), 'Unknown packet type: 99', 'FRAME_MALFORMED'],
  [raw(7, 'f'), 'fields of SUBMIT_JOB', 'FRAME_MALFORMED'],
  [text('\0'), 'Null found without known magic', 'FRAME_MALFORMED'],
])('reports bad packet %# once, even as the first, and goes on', async (bad, words, code) => {
  const error = { message: expect.stringContaining(words), code };
  for (const chunks of everySplit(Buffer.concat([bad, raw(16, '12345'), bad, raw(6)]))) {
    expect(await parse(new Parser({ maxPacketSize: 5 }), chunks)).toMatchObject([
      { ...error, offset: 0 },
      { body: text('12345') },
      { ...error, offset: bad.length + 17 },
      NOOP,
    ]);
  }
});

test('passes over too much of an argument or of a line', async () => {
  const wire = Buffer.concat([
    raw(7, 'f'.repeat(70_000)),
    raw(6),
    Buffer.alloc(1_200_000, 'x'),
    text('\n'),
    raw(6),
  ]);
  for (const size of [999, wire.length]) {
    const tooLarge = { code: 'FRAME_TOO_LARGE' };
    expect(await parse(new Parser(), chunksOf(wire, size))).toMatchObject([tooLarge, NOOP, tooLarge, NOOP]);
  }
});

test('takes a padded packet with no fields, as the original does', async () => {
  expect(await parse(new Parser(), [raw(6, '\0'), raw(6)])).toMatchObject([NOOP, NOOP]);
});

test('takes the largest size by default, and a limit that is set later', async () => {
  const parser = new Parser();
  parser.write(Buffer.from('\0REQ\0\0\0\x10\xff\xff\xff\xff', 'latin1'));
  expect(parser.read().bodySize).toBe(2 ** 32 - 1);
  const limited = Object.assign(new Parser(), { maxPacketSize: 1 });
  expect(await parse(limited, [raw(16, 'ab')])).toMatchObject([{ code: 'FRAME_TOO_LARGE' }]);
  expect(limited.maxPacketSize).toBe(1);
});

test('stays piped after an error, and warns once if nobody listens', async () => {
  const warnings = recordWarnings();
  const socket = new PassThrough();
  const parser = socket.pipe(new Parser());
  const [packets, listener] = [record(parser, 'data'), vi.fn()];
  parser.once('error', listener);
  for (const packet of [raw(99), raw(6), raw(98), raw(97), raw(6)])
    await settle(1).then(() => socket.write(packet));
  socket.end();
  await next(parser, 'end');
  expect(packets).toMatchObject([NOOP, NOOP]);
  expect(listener).toHaveBeenCalledOnce();
  expect(warnings).toMatchObject([{ message: 'Unknown packet type: 98' }]);
});

test.each([3, 13])('reports input that ends after %i bytes of a packet', async (size) => {
  const events = await parse(new Parser(), [raw(6), raw(1, 'abc').subarray(0, size)]);
  expect(events).toMatchObject([
    NOOP,
    { message: 'Disconnected while mid-packet', code: 'FRAME_TRUNCATED', offset: 12 },
  ]);
});

test.each([
  ['ends', (socket) => socket.end(), 1],
  ['dies', (socket) => socket.destroy(), 1],
  ['loses its parser', (_, parser) => parser.destroy(), 0],
])('destroys a body, with no crash, when the socket %s', async (_, act, warningCount) => {
  const warnings = recordWarnings();
  const socket = new PassThrough();
  const parser = socket.pipe(new Parser());
  socket.write(large.subarray(0, 20));
  const { body } = await next(parser, 'data');
  act(socket, parser);
  await settle();
  expect(body.destroyed).toBe(true);
  await expect(buffer(body)).rejects.toMatchObject({ code: 'FRAME_TRUNCATED' });
  expect(warnings).toHaveLength(warningCount);
});

test('loses nothing when a listener throws or writes back', async () => {
  const parser = new Parser();
  const packets = record(parser, 'data');
  await settle();
  parser.once('data', () => {
    parser.end(raw(10));
    throw new Error('boom');
  });
  expect(() => parser.write(Buffer.concat([raw(16, 'hi'), raw(6)]))).toThrow('boom');
  await next(parser, 'end');
  expect(packets.map((packet) => packet.type.name)).toEqual(['ECHO_REQ', 'NOOP', 'NO_JOB']);
  expect(await buffer(packets[0].body)).toEqual(text('hi'));
});

test('starts afresh with the next socket after one dies mid-packet', async () => {
  const parser = new Parser();
  const [packets, errors] = [record(parser, 'data'), record(parser, 'error')];
  for (const chunk of [large.subarray(0, 20), raw(6).subarray(0, 5), raw(6)]) await pipeAndDie(parser, chunk);
  expect(packets).toMatchObject([{ type: types.ECHO_REQ }, NOOP]);
  expect(errors).toMatchObject([{ code: 'FRAME_TRUNCATED' }, { code: 'FRAME_TRUNCATED' }]);
});

test.each([
  ['nobody reads', () => {}],
  [
    'its destination waits for that body',
    (parser) => parser.pipe(new Writable({ objectMode: true, write() {} })),
  ],
])('reports a cut body and finishes though %s', async (_, read) => {
  const parser = new Parser();
  const errors = record(parser, 'error');
  read(parser);
  await next(parser.end(large.subarray(0, 20)), 'finish');
  expect(errors).toMatchObject([{ code: 'FRAME_TRUNCATED' }]);
});

test('gives a body to a reader that takes one packet at a time', async () => {
  const parser = new Parser({ highWaterMark: 0 });
  parser.write(Buffer.concat([raw(16, 'a'), raw(16, 'b')]));
  expect(await buffer(parser.read().body)).toEqual(text('a'));
  expect(await buffer(parser.read().body)).toEqual(text('b'));
});

test.each([
  ['ERR UNKNOWN_COMMAND no+such\r\n', 'no+such'],
  ['ERR UNKNOWN_COMMAND\n', ''],
])('lets the admin error %j be read as a binary ERROR too', async (line, message) => {
  const packet = new Parser().end(line).read();
  expect(Object.keys(packet)).toEqual(['kind', 'type', 'args']);
  expect({ ...packet.args }).toEqual({ code: 'UNKNOWN_COMMAND', message });
  expect([packet.type.name, packet.args.errorcode]).toEqual(['error', 'UNKNOWN_COMMAND']);
  expect(await buffer(packet.body)).toEqual(text(message));
});
