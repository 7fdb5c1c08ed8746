// Programs that destroy a stream, write to it late, or subclass it. Each runs on the original too, where npm has it.

import { once } from 'node:events';
import { Duplex, PassThrough, Readable, Writable } from 'node:stream';
import MessageParser from '@frames/binary-message';
import { unpack } from '@frames/compact-mix';
import * as gearman from '@frames/gearman';
import * as sequencer from '@frames/sequencer';
import originalGearman from 'gearman-packet';
import originalSequencer from 'stream-sequencer';
import { describe, expect, test, vi } from 'vitest';
import { chunksOf, hex, next, record, settle, text } from '../contract/helpers.js';

const echo = (body) => ({ kind: 'request', type: 'ECHO_REQ', body });
const wireOf = (...packets) => gearman.gearman().encodeAll(packets);
const LATE = { message: 'write after end' };

function slowSink(outputs) {
  const write = (output, _encoding, done) => setImmediate(done, null, outputs.push(output));
  return new Writable({ objectMode: true, highWaterMark: 1, write });
}

describe.each([
  ['ours', gearman],
  ['the original', originalGearman],
])('Gearman, %s', (_, { Parser, Emitter }) => {
  test("a parser that is destroyed in its 'data' listener still gives that packet's body", async () => {
    const parser = new Parser().on('error', () => {});
    let pieces;
    let ended;
    parser.on('data', ({ body }) => {
      parser.destroy();
      [pieces, ended] = [record(body, 'data'), once(body, 'end')];
    });
    await settle();
    parser.write(wireOf(echo('hello')));
    await ended;
    expect(Buffer.concat(pieces)).toEqual(text('hello'));
  });

  test.each([
    ['a write after the end', (emitter) => emitter.end(), (emitter) => emitter.write(echo('x')), [LATE]],
    ['a second end with a packet', (emitter) => emitter.end(), (emitter) => emitter.end(echo('x')), [LATE]],
    [
      'a write of null',
      (emitter) => emitter.write(null),
      (emitter) => emitter.end(),
      [{ name: 'TypeError' }],
    ],
    ['destroy()', () => {}, (emitter) => emitter.destroy(), []],
  ])('what an emitter has queued is delivered after %s', async (_, first, then, reports) => {
    const [emitter, outputs] = [new Emitter(), []];
    const errors = record(emitter, 'error');
    const sink = emitter.pipe(slowSink(outputs));
    const packets = ['a', 'b', 'c', 'd'].map(echo);
    await settle();
    for (const packet of packets) emitter.write({ ...packet });
    first(emitter);
    then(emitter);
    await next(sink, 'finish');
    expect(Buffer.concat(outputs)).toEqual(wireOf(...packets));
    expect(errors).toMatchObject(reports);
  });

  test("a piped parser can be destroyed in its second 'data' event", async () => {
    const [parser, bodies] = [new Parser().on('error', () => {}), []];
    parser.on('data', ({ body }) => bodies.push(record(body, 'data')) === 2 && parser.destroy());
    Readable.from([wireOf(echo('a')), wireOf(echo('b'))]).pipe(parser);
    await settle();
    expect(bodies).toEqual([[text('a')], [text('b')]]);
  });

  test('a parser calls back the write that fills a body, and tells a paused program of a cut', async () => {
    const [parser, callback] = [new Parser().pause(), vi.fn()];
    const errors = record(parser, 'error');
    parser.end(wireOf(echo(Buffer.alloc(100_000))).subarray(0, -1), callback);
    await settle();
    expect([callback.mock.calls.length, errors]).toMatchObject([
      1,
      [{ message: 'Disconnected while mid-packet' }],
    ]);
  });

  test.each([
    ['whole', () => echo('ab')],
    ['streamed', () => ({ ...echo(Readable.from(['a', 'b'])), bodySize: 2 })],
  ])("an exception from a 'data' listener is an emitter's 'error', in a %s packet", async (_, create) => {
    const [emitter, boom] = [new Emitter(), new Error('boom')];
    const [output, errors] = [record(emitter, 'data'), record(emitter, 'error')];
    emitter.on('data', (chunk) => {
      if (chunk.includes('a')) throw boom;
    });
    await settle();
    emitter.write(create());
    await next(emitter.end(echo('c')) ?? emitter, 'end');
    expect([Buffer.concat(output), errors]).toEqual([wireOf(echo('ab'), echo('c')), [boom]]);
  });

  test.each([2, 20_000])(
    "a body's writer can fill its buffer of %i bytes again after each callback",
    async (size) => {
      const [emitter, body, outputs] = [new Emitter(), new PassThrough(), []];
      const [reused, letters] = [Buffer.alloc(size), [...'abcdef']];
      emitter.end({ ...echo(body), bodySize: letters.length * size });
      const finished = next(emitter.pipe(slowSink(outputs)), 'finish');
      await settle();
      for (const letter of letters) await new Promise((resolve) => body.write(reused.fill(letter), resolve));
      body.end();
      await finished;
      expect(Buffer.concat(outputs)).toEqual(
        wireOf(echo(letters.map((letter) => letter.repeat(size)).join(''))),
      );
    },
  );

  test('an emitter sends a whole packet before its body stream has ended', async () => {
    const [emitter, body] = [new Emitter(), new PassThrough()];
    const output = record(emitter, 'data');
    emitter.write({ ...echo(body), bodySize: 2 });
    body.write('ab');
    await settle();
    expect(Buffer.concat(output)).toEqual(wireOf(echo('ab')));
  });

  test("a destroyed emitter emits 'finish', and keeps its queue for a reader that comes later", async () => {
    const emitter = new Emitter();
    const finished = next(emitter, 'finish');
    emitter.write(echo('a'));
    emitter.destroy();
    await finished;
    const output = record(emitter, 'data');
    await next(emitter, 'end');
    expect(output).toEqual([wireOf(echo('a'))]);
  });

  test('a parser that is paused, destroyed and resumed gives its other packets, and ends', async () => {
    const parser = new Parser().once('data', () => parser.pause());
    const packets = record(parser, 'data');
    parser.write(wireOf(...Array(3).fill({ kind: 'response', type: 'NOOP' })));
    await settle();
    parser.destroy();
    await settle();
    await next(parser.resume(), 'end');
    expect(packets).toHaveLength(3);
  });

  test('a parser emits an error for a chunk that is not bytes, and goes on', async () => {
    const parser = new Parser();
    const [packets, errors] = [record(parser, 'data'), record(parser, 'error')];
    parser.write(42);
    parser.end(wireOf(echo('')));
    await next(parser, 'end');
    expect([packets.length, errors.map((error) => error.name)]).toEqual([1, ['TypeError']]);
  });

  test("a subclass's _transform and toBuffer are used", async () => {
    class JsonEmitter extends Emitter {
      _transform(packet, encoding, done) {
        if (Buffer.isBuffer(packet)) done(null, packet);
        else super._transform(echo(packet), encoding, done);
      }
      toBuffer(value) {
        return super.toBuffer(JSON.stringify(value));
      }
    }
    const [emitter, outputs] = [new JsonEmitter(), []];
    const values = Array.from({ length: 20 }, (_, index) => ({ index, padding: 'x'.repeat(20_000) }));
    for (const value of [...values, text('raw\n')]) emitter.write(value);
    emitter.end();
    await next(emitter.pipe(slowSink(outputs)), 'finish');
    const expected = wireOf(...values.map((value) => echo(JSON.stringify(value))));
    expect(Buffer.concat(outputs)).toEqual(Buffer.concat([expected, text('raw\n')]));
  });

  test('an admin error may have a code of several words', async () => {
    const emitter = new Emitter();
    emitter.write({ kind: 'admin', type: gearman.adminTypes.error, args: { code: 'no good', message: 'x' } });
    expect(String(emitter.read())).toBe('ERR no good x\n');
  });
});

test('a destroyed Parser gives a body the writes that were waiting, and fails it only if they fall short', async () => {
  const wire = wireOf(echo(Buffer.alloc(500_000)));
  const read = async (bytes) => {
    const parser = new gearman.Parser();
    for (const chunk of chunksOf(bytes, 10_000)) parser.write(chunk);
    const { body } = parser.read();
    parser.destroy();
    return Buffer.concat(await body.toArray()).length;
  };
  expect(await read(wire)).toBe(500_000);
  await expect(read(wire.subarray(0, -1))).rejects.toMatchObject({ code: 'FRAME_TRUNCATED' });
});

describe.each([
  ['ours', sequencer],
  ['the original', originalSequencer],
])('the sequencer, %s', (_, { DuplexSequencer, Rearranger, Sequencify }) => {
  test('a duplex sends what it has queued after a write after the end', async () => {
    const sent = [];
    const write = (message, _encoding, done) => setImmediate(done, null, sent.push(message[2]));
    const parent = new Duplex({ objectMode: true, read() {}, write });
    const stream = new DuplexSequencer(parent, { objectMode: true });
    const errors = record(stream, 'error');
    const values = Array.from({ length: 100 }, (_, index) => index + 1);
    for (const value of values) stream.write(value);
    stream.end();
    stream.write('late');
    await next(parent, 'finish');
    expect([sent, errors]).toMatchObject([values, [LATE]]);
  });

  test("a subclass's _transform is used", async () => {
    class Doubler extends Sequencify {
      _transform(value, encoding, done) {
        super._transform(value * 2, encoding, done);
      }
    }
    class JsonRearranger extends Rearranger {
      _transform(json, encoding, done) {
        super._transform(JSON.parse(json), encoding, done);
      }
    }
    const [doubler, rearranger] = [
      new Doubler({ objectMode: true }),
      new JsonRearranger({ objectMode: true }),
    ];
    const values = Array.from({ length: 100 }, (_, index) => index + 1);
    for (const value of values) doubler.write(value);
    for (const message of (await doubler.end().toArray()).reverse())
      rearranger.write(JSON.stringify(message));
    expect(await rearranger.end().toArray()).toEqual(values.map((value) => value * 2));
  });
});

const numbered = sequencer.sequencer().encode('a');

test.each([
  ['unpack', () => unpack(1), hex('0161')],
  ["Gearman's Parser", () => new gearman.Parser(), wireOf(echo(''))],
  ['Sequencify', () => new sequencer.Sequencify(), text('a')],
  ['Rearranger', () => new sequencer.Rearranger(), numbered],
])('%s keeps its output after a write after the end', async (_, create, input) => {
  const [stream, callback] = [create(), vi.fn()];
  const errors = record(stream, 'error');
  stream.end(input).write(input, callback);
  await settle();
  expect(await stream.toArray()).toHaveLength(1);
  expect([errors, callback.mock.calls]).toMatchObject([[LATE], [[LATE]]]);
});

test("binary-message's Parser parses the writes ahead of one that comes after the end", async () => {
  const parser = new MessageParser(MessageParser.HeaderExtractorUInt16BE);
  const [messages, errors] = [record(parser, 'message'), record(parser, 'error')];
  const message = Buffer.alloc(0xffff, 0xff);
  for (let count = 0; count < 40; count++) parser.write(message);
  parser.end().write(message);
  await next(parser, 'finish');
  expect([messages.length, errors]).toMatchObject([40, [LATE]]);
});

test.each([17, 1000])('unpack calls back the end of %i rows that nothing reads yet', async (count) => {
  const stream = unpack(2);
  await new Promise((resolve) => stream.end(hex('0261'.repeat(count)), resolve));
  expect(await stream.toArray()).toHaveLength(count);
});

test('unpack finishes a cut input that nothing reads yet, and reports the cut after the rows', async () => {
  const [stream, events] = [unpack(1), []];
  stream.on('error', (error) => events.push(error.code));
  await next(stream.end(hex('0161 05')), 'finish');
  await next(
    stream.on('data', (row) => events.push(String(row.data))),
    'end',
  );
  expect(events).toEqual(['a', 'FRAME_TRUNCATED']);
});

test('a stream that is destroyed calls back an end that still waits', async () => {
  const [emitter, callback] = [new gearman.Emitter(), vi.fn()];
  emitter.end(echo('a'), callback).destroy();
  await settle();
  expect(callback).toHaveBeenCalledOnce();
});

test('a stream calls back an end inside which its reader destroys it', async () => {
  const [emitter, callback] = [new gearman.Emitter(), vi.fn()];
  emitter.write(echo('a'));
  await settle();
  emitter.on('data', () => emitter.destroy()).end(callback);
  await settle();
  expect(callback.mock.calls).toMatchObject([[{ code: 'ERR_STREAM_DESTROYED' }]]);
});

test('a destroyed stream gives nothing more to a reader that has paused it', async () => {
  const stream = unpack(1);
  const rows = record(stream.pause(), 'data');
  new PassThrough().end(hex('0161')).pipe(stream);
  await settle();
  await next(stream.destroy(), 'close');
  expect(rows).toEqual([]);
});

test.each([
  [
    'Rearranger',
    () => [
      new sequencer.Rearranger({ objectMode: true }),
      [...'abcde'].map(sequencer.sequencer().encode).toSpliced(3, 1),
    ],
  ],
  ['unpack', () => [unpack(1), [hex('0161 0162 0163 05')]]],
])('%s keeps its output in order when one of two readers destroys it ahead of a report', async (_, open) => {
  const [stream, inputs] = open();
  for (const input of inputs) stream.write(input);
  stream.on('error', () => {}).end();
  await settle();
  stream.on('data', () => stream.destroy());
  const outputs = record(stream, 'data');
  await next(stream, 'close');
  expect(outputs.map((output) => String(output.data ?? output))).toEqual(['a', 'b', 'c']);
});
