import { once } from 'node:events';
import { PassThrough, Readable, Writable } from 'node:stream';
import Parser from '@frames/binary-message';
import { expect, test, vi } from 'vitest';
import {
  chunksOf,
  everySplit,
  hex,
  next,
  pipeAndDie,
  record,
  recordWarnings,
  settle,
  uncaught,
} from '../../../tooling/contract/helpers.js';

function setUp(extractor = Parser.HeaderExtractorUInt16BE, options = undefined) {
  const parser = new Parser(extractor, undefined, options);
  const events = [];
  parser.on('message', (message) => events.push(message.toString('hex')));
  parser.on('error', (error, details) => events.push({ message: error.message, ...details }));
  parser.on('finish', () => events.push('finish'));
  return { parser, events };
}

const badSize = (size) => ({ message: expect.stringMatching(/^invalid message size/), size });

test('takes bytes by hand and from a pipe, and finishes after the last message', async () => {
  const { parser, events } = setUp(Parser.HeaderExtractorInt32BE);
  const [first, second] = ['0000000800000005', '0000000800010000'];
  expect(parser).toBeInstanceOf(Writable);
  expect(parser.parseBytes(hex(first + second))).toBe(true);
  await next(Readable.from([hex(first + second)]).pipe(parser), 'finish');
  expect(events).toEqual([first, second, first, second, 'finish']);
});

test.each([
  ['Int8', '0261', 'ff', -1],
  ['UInt8', '0261', '00', 0],
  ['Int16LE', '030061', 'feff', -2],
  ['UInt16LE', '030061', '0100', 1],
  ['Int16BE', '000361', 'fffe', -2],
  ['UInt16BE', '000361', '0001', 1],
  ['Int32LE', '0500000061', 'feffffff', -2],
  ['UInt32LE', '0500000061', '03000000', 3],
  ['Int32BE', '0000000561', 'fffffffe', -2],
  ['UInt32BE', '0000000561', '00000003', 3],
])('HeaderExtractor%s reads its header in every split', async (name, message, bad, size) => {
  const extractor = Parser[`HeaderExtractor${name}`];
  const count = bad.length / 2;
  expect(extractor.headerByteCount).toBe(count);
  expect([count - 1, count].map(extractor.validateMessageSize)).toEqual([false, true]);
  expect(extractor.extractMessageSize(Buffer.alloc(count, 0xff))).toBe(
    name[0] === 'U' ? 256 ** count - 1 : -1,
  );
  for (const chunks of everySplit(hex(message + message + bad))) {
    const { parser, events } = setUp(extractor);
    expect(chunks.map((chunk) => parser.parseBytes(chunk)).at(-1)).toBe(false);
    await settle(2);
    expect(events).toEqual([message, message, badSize(size)]);
  }
});

test('calls a frozen custom extractor as a method, once a message, with exactly the header', async () => {
  const extractMessageSize = vi.fn((header) => header.readInt16BE(0) + header.readInt32BE(2));
  const extractor = Object.freeze({ headerByteCount: 6, extractMessageSize });
  const { parser, events } = setUp(extractor);
  for (const byte of chunksOf(hex('0003 00000005 6162'), 1)) parser.parseBytes(byte);
  await settle();
  expect(events).toEqual(['0003000000056162']);
  expect(extractMessageSize.mock.calls).toEqual([[hex('0003 00000005')]]);
  expect(extractMessageSize.mock.contexts[0]).toBe(parser.headerExtractor);
});

test('follows a change of extractor, and its validator', async () => {
  const { parser, events } = setUp();
  parser.parseBytes('0002', 'hex');
  parser.headerExtractor = {
    ...Parser.HeaderExtractorUInt8,
    max: 2,
    validateMessageSize(size) {
      return size <= this.max;
    },
  };
  parser.parseBytes('026103', 'hex');
  await settle();
  expect(events).toEqual(['0002', '0261', badSize(3)]);
});

test('checks its arguments', () => {
  for (const extractor of [
    undefined,
    null,
    {},
    { headerByteCount: '1', extractMessageSize() {} },
    { headerByteCount: 1 },
  ]) {
    expect(() => new Parser(extractor)).toThrow(new TypeError('invalid header extractor'));
  }
  expect(() => new Parser(Parser.HeaderExtractorInt8, 0)).toThrow(RangeError);
  expect(() => new Parser({ headerByteCount: 0, extractMessageSize() {} })).toThrow(RangeError);
});

test.each([
  ['a Buffer', () => hex('000361')],
  ['an array', () => [0, 3, 0x61]],
  ['an ArrayBuffer', () => Uint8Array.of(0, 3, 0x61).buffer],
])('lets the caller overwrite %s, and listen afterwards', async (_, create) => {
  const parser = new Parser(Parser.HeaderExtractorUInt16BE);
  const input = create();
  parser.parseBytes(input);
  (input instanceof ArrayBuffer ? new Uint8Array(input) : input).fill(0xee);
  await Promise.resolve();
  expect(await next(parser, 'message')).toEqual(hex('000361'));
});

test('tells its state, and gives a bare header at once', async () => {
  const { parser, events } = setUp();
  const state = () => [parser.isFinished(), parser.isShutdown()];
  expect([...state(), parser.lastError]).toEqual([true, false, null]);
  parser.parseBytes([0]);
  expect(state()).toEqual([false, false]);
  parser.parseBytes([2]);
  expect(state()).toEqual([true, false]);
  expect([parser.parseBytes([0, 0]), parser.parseBytes([0, 2]), parser.isShutdown()]).toEqual([
    false,
    false,
    true,
  ]);
  expect(events).toEqual([]);
  await settle();
  expect(events).toEqual(['0002', badSize(0)]);
  expect(parser.lastError).toMatchObject({ code: 'FRAME_MALFORMED', offset: 2 });
});

test.each([0, Number.NaN, 2.5, 1, undefined])('raises one error when an extractor gives %s', async (size) => {
  const { parser, events } = setUp({ headerByteCount: 2, extractMessageSize: () => size });
  parser.parseBytes(hex('00000000'));
  await settle();
  expect(events).toEqual([badSize(size)]);
});

test('calls back once, with one error, for a bad size through write', async () => {
  const { parser, events } = setUp();
  const callback = vi.fn();
  parser.write(hex('0002 0001'), callback);
  parser.end(hex('0002'));
  await settle();
  expect(events).toEqual(['0002', badSize(1)]);
  expect(callback.mock.calls).toEqual([[parser.lastError]]);
});

test("gives an extractor's exception to the caller, after which it is shut down", async () => {
  const extractor = {
    headerByteCount: 1,
    extractMessageSize: (header) => header[0] || header.readUInt32BE(),
  };
  const [byHand, written] = [setUp(extractor), setUp(extractor)];
  expect(() => byHand.parser.parseBytes([1, 0])).toThrow(RangeError);
  written.parser.write(hex('0100'));
  await settle();
  expect([byHand.events, byHand.parser.isShutdown()]).toEqual([['01'], true]);
  expect(written.events).toEqual(['01', { message: expect.stringMatching(/bounds/), size: 0 }]);
});

test('has a limit of 256 MiB that an option changes', async () => {
  const [standard, small] = [setUp(Parser.HeaderExtractorUInt32BE), setUp(undefined, { maxFrameSize: 1 })];
  standard.parser.parseBytes(hex('10000005'));
  small.parser.parseBytes(hex('000361 0004'));
  await settle();
  expect([standard.events, small.events]).toEqual([[badSize(2 ** 28 + 5)], ['000361', badSize(4)]]);
});

test('reports input that ends mid-message, and still finishes', async () => {
  const { parser, events } = setUp();
  parser.end(hex('0002 000461'));
  await settle();
  expect(events).toEqual(['0002', { message: expect.stringMatching(/input ends/), size: 4 }, 'finish']);
});

test.each([
  ['0501', Parser.HeaderExtractorUInt8, 5],
  ['00', Parser.HeaderExtractorUInt16BE, 0],
  ['000361 00', Parser.HeaderExtractorUInt16BE, 0],
])(
  'gives a listener the size that it expects when a peer hangs up after %s',
  async (wire, extractor, size) => {
    const [parser, sizes] = [new Parser(extractor), []];
    parser.on('error', (_, details) => sizes.push(details.size));
    await next(Readable.from([hex(wire)]).pipe(parser), 'finish');
    expect(sizes).toEqual([size]);
  },
);

test('keeps what an extractor changes in a header, in every split', async () => {
  const decrypting = {
    headerByteCount: 2,
    extractMessageSize(header) {
      for (const index of header.keys()) header[index] ^= 0xff;
      return header.readUInt16BE();
    },
  };
  for (const chunks of everySplit(hex('fffb6162 fffd fffc63'))) {
    const { parser, events } = setUp(decrypting);
    for (const chunk of chunks) parser.parseBytes(chunk);
    await settle();
    expect(events).toEqual(['00046162', '0002', '000363']);
  }
});

test.each([
  ['ends mid-message', (source) => source.end(hex('0003')), 'FRAME_TRUNCATED'],
  ['passes the limit', (source) => source.write(hex('0009')) && source.end(hex('0002')), 'FRAME_TOO_LARGE'],
])('with no listener, only warns of a pipe that %s', async (_, act, code) => {
  const warnings = recordWarnings();
  const source = new PassThrough();
  const parser = source.pipe(new Parser(Parser.HeaderExtractorUInt16BE, 1, { maxFrameSize: 4 }));
  act(source);
  await next(parser, 'finish');
  expect(warnings).toMatchObject([{ code }]);
});

test('holds a fast writer back until a later turn, and joins a large message', async () => {
  const message = Buffer.alloc(2 ** 24, 'abc');
  message.writeUInt32BE(message.length);
  const parser = new Parser(Parser.HeaderExtractorUInt32BE);
  const drains = record(parser, 'drain');
  const hasRoom = chunksOf(message, 1024).map((chunk) => parser.write(chunk));
  expect([hasRoom.indexOf(false), hasRoom.lastIndexOf(true)]).toEqual([1024, 1023]);
  await new Promise(process.nextTick);
  expect(drains).toHaveLength(0);
  expect((await next(parser, 'message')).equals(message)).toBe(true);
  expect(drains).toHaveLength(1);
});

function numbered(count, size) {
  return Array.from({ length: count }, (_, index) => {
    const message = Buffer.alloc(size, index);
    message.writeUInt32BE(size);
    return message;
  });
}

test('takes about 1 MiB a turn from a source that never waits', async () => {
  const [message] = numbered(1, 100_000);
  let made = 0;
  const source = new Readable({ read: () => source.push(made++ < 200 ? message : null) });
  const parser = source.pipe(new Parser(Parser.HeaderExtractorUInt32BE));
  const messages = record(parser, 'message');
  await next(parser, 'message');
  expect(made).toBeLessThan(20);
  await next(parser, 'finish');
  expect(messages).toHaveLength(200);
});

test.each(['end', 'destroy'])(
  'lets a writer reuse its buffer for 3 MB in one turn, and then %s',
  async (stop) => {
    const sent = numbered(30, 100_000);
    const parser = new Parser(Parser.HeaderExtractorUInt32BE);
    const messages = record(parser, 'message');
    const buffer = Buffer.alloc(65_536);
    for (const chunk of chunksOf(Buffer.concat(sent), buffer.length))
      parser.write(buffer.subarray(0, chunk.copy(buffer)));
    parser[stop]();
    await settle();
    expect(messages.map((message, index) => message.equals(sent[index]))).toEqual(sent.map(() => true));
  },
);

test.each([7, 5000, 30_000, 100_000])(
  'gives each message memory of its own, in chunks of %s',
  async (size) => {
    const sent = [8, 100, 8192, 20_000].flatMap((each) => numbered(2, each));
    const parser = new Parser(Parser.HeaderExtractorUInt32BE);
    const moved = [];
    parser.on('message', ({ buffer }) =>
      moved.push(Buffer.from(structuredClone(buffer, { transfer: [buffer] }))),
    );
    for (const chunk of chunksOf(Buffer.concat(sent), size)) {
      parser.write(chunk);
      await settle(1);
    }
    expect(moved).toEqual(sent);
  },
);

test('loses no message when a listener throws', async () => {
  const { parser, events } = setUp();
  parser.once('message', () => {
    throw new Error('boom');
  });
  expect((await uncaught(() => parser.end(hex('0002 000361')))).message).toBe('boom');
  await settle();
  expect(events).toEqual(['0002', '000361', 'finish']);
});

test('keeps order when a listener feeds it, with an error last', async () => {
  const { parser, events } = setUp();
  parser.once('message', () => parser.parseBytes(hex('000362 0000')));
  parser.parseBytes(hex('0002 000361'));
  await settle();
  expect(events).toEqual(['0002', '000361', '000362', badSize(0)]);
});

test('emits what it had parsed when it is destroyed, and calls back the end', async () => {
  const { parser, events } = setUp();
  const callback = vi.fn();
  parser.once('message', () => parser.destroy()).end(hex('0002 0002 00'), callback);
  await settle();
  expect(events).toEqual(['0002', '0002']);
  expect(callback).toHaveBeenCalledOnce();
});

test('still parses by hand after a pipe has ended', async () => {
  const { parser, events } = setUp();
  await next(parser.end(), 'close');
  parser.parseBytes(hex('0002 0000'));
  await settle();
  expect(events).toEqual(['finish', '0002', badSize(0)]);
});

test('reports a source that dies mid-message, and starts afresh with the next', async () => {
  const { parser, events } = setUp();
  for (const wire of ['0002 000561', '000362']) await pipeAndDie(parser, hex(wire));
  expect(events).toEqual(['0002', { message: expect.stringContaining('source closed'), size: 5 }, '000362']);
});

test('with no listener, only warns of a source that dies mid-message', async () => {
  const warnings = recordWarnings();
  await pipeAndDie(new Parser(Parser.HeaderExtractorUInt16BE), hex('0003'));
  expect(warnings).toMatchObject([{ code: 'FRAME_TRUNCATED' }]);
});

test('gives each message a turn of its own, so that awaiting them one by one misses none', async () => {
  const parser = new Parser(Parser.HeaderExtractorUInt8);
  parser.parseBytes(hex('0261 0262 0263'));
  for (const message of ['0261', '0262', '0263'])
    expect(await once(parser, 'message')).toEqual([hex(message)]);
});

test("feeds writes to a subclass's parseBytes, and gives its exception to the writer", async () => {
  class Unmasker extends Parser {
    parseBytes(bytes) {
      if (bytes.length === 1) throw new Error('boom');
      return super.parseBytes(bytes.map((byte) => byte ^ 0xff));
    }
  }
  const parser = new Unmasker(Parser.HeaderExtractorUInt8);
  expect(() => parser.write(hex('00'))).toThrow('boom');
  expect(await next(parser.end(hex('fd9e')), 'message')).toEqual(hex('0261'));
});
