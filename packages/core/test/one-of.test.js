import { PassThrough } from 'node:stream';
import { binaryMessage, fixedSize } from '@frames/binary-message/codec';
import { framed, json, mapCodec, marked, oneOf, text as textCodec } from '@frames/core';
import { lines } from '@frames/lines/codec';
import { netstring } from '@frames/netstring/codec';
import { describe, expect, test, vi } from 'vitest';
import { everySplit, hex, text, thrownBy } from '../../../tooling/contract/helpers.js';
import { CRC_32, eventsOf } from '../../../tooling/contract/serial.js';

const packets = (options) =>
  marked(binaryMessage({ lengthSize: 1 }), { marker: hex('aa 55'), checksum: CRC_32, ...options });
const sized = (size, marker, options) => marked(fixedSize({ size }), { marker, ...options });
const stretch = ({ code, offset, size }) => [code, offset, size];

function expectInEverySplit(codecs, wire, events, describe = stretch) {
  for (const chunks of everySplit(wire)) {
    expect(eventsOf((onSkip) => oneOf(codecs, { onSkip }), chunks, describe)).toEqual(events);
  }
}

describe('several protocols', () => {
  const codecs = {
    packet: packets(),
    line: marked(lines({ cr: true }), { marker: '$' }),
    inside: marked(json(netstring()), { marker: '{' }),
    outside: textCodec(marked(netstring(), { marker: "'" })),
  };
  const frames = [
    { type: 'line', frame: 'one' },
    { type: 'packet', frame: text('$two\n') },
    { type: 'inside', frame: { three: null } },
    { type: 'outside', frame: 'fyra' },
  ];
  const parts = frames.map(({ type, frame }) => codecs[type].encode(frame));

  test('are written as each writes them, and read in every split', () => {
    expect(oneOf(codecs).encodeAll(frames)).toEqual(Buffer.concat(parts));
    expectInEverySplit(codecs, Buffer.concat(parts), frames);
  });

  test('work on a connection', async () => {
    const connection = framed(new PassThrough(), oneOf(codecs));
    for (const frame of frames) connection.send(frame);
    for (const frame of frames) expect(await connection.receive()).toEqual(frame);
    connection.destroy();
  });

  test("are found behind another's false marker", () => {
    expectInEverySplit(codecs, Buffer.concat([hex('aa55 20'), ...parts]), [
      ['FRAME_MALFORMED', 0, 3],
      ...frames,
    ]);
  });

  test("take the rest of a line end for no noise, but only behind that protocol's frame", () => {
    expectInEverySplit(codecs, Buffer.concat([text('$one\r\n'), parts[1], text('\n')]), [
      frames[0],
      frames[1],
      ['FRAME_MALFORMED', 6 + parts[1].length, 1],
    ]);
  });

  test('drop a payload that a typed codec rejects, inside its marker or outside', () => {
    const wire = Buffer.concat([text('{1:x,'), parts[0], text("'1:"), hex('ff 2c'), parts[0]]);
    expectInEverySplit(codecs, wire, ['x', frames[0], '\ufffd', frames[0]], ({ payload }) => String(payload));
  });

  test('nest, in a oneOf and behind a marker', () => {
    const nested = frames.map((frame) => ({ type: 'all', frame }));
    expectInEverySplit({ all: oneOf(codecs) }, Buffer.concat(parts), nested);
    const create = (onSkip) => marked(oneOf(codecs), { marker: 'M', checksum: CRC_32, onSkip });
    for (const chunks of everySplit(Buffer.concat([text('Mx'), parts[0], create().encodeAll(frames)]))) {
      expect(eventsOf(create, chunks, stretch)).toEqual([['FRAME_MALFORMED', 0, 7], ...frames]);
    }
  });
});

test('the earliest good frame wins, though a later one ends first', () => {
  expectInEverySplit({ short: sized(1, 'S'), long: sized(4, 'L') }, text('LSa..Sb'), [
    { type: 'long', frame: text('Sa..') },
    { type: 'short', frame: text('b') },
  ]);
});

test('of two that start together, the one named first wins, if it is good', () => {
  const [short, long] = [sized(1, 'M'), sized(3, 'MM')];
  expectInEverySplit({ long, short }, text('MMabcMxMM'), [
    { type: 'long', frame: text('abc') },
    { type: 'short', frame: text('x') },
    { type: 'short', frame: text('M') },
  ]);
  expectInEverySplit({ short, long }, text('MMabc'), [
    { type: 'short', frame: text('M') },
    ['FRAME_MALFORMED', 2, 3],
  ]);
});

test('only its own onSkip hears of dropped bytes', () => {
  const [inner, own] = [vi.fn(), vi.fn()];
  oneOf({ a: packets({ onSkip: inner }), b: sized(1, 'M') }, { onSkip: own }).decodeAll(text('xy'));
  expect(inner).not.toHaveBeenCalled();
  expect(own.mock.calls.map(([{ message }]) => message)).toEqual([
    'one-of at offset 0: dropped 2 bytes: found noise, expected the marker aa 55 or 4d',
  ]);
});

test('each codec keeps its own maxFrameSize, in both directions', () => {
  const limited = (marker, maxFrameSize) => marked(netstring({ maxFrameSize }), { marker });
  const codecs = { small: limited('S', 1), large: limited('L', 2) };
  expectInEverySplit(codecs, text('S2:ab,L2:ab,'), [
    ['FRAME_TOO_LARGE', 0, 6],
    { type: 'large', frame: text('ab') },
  ]);
  expect(thrownBy(() => oneOf(codecs).encode({ type: 'small', frame: 'ab' })).code).toBe('FRAME_TOO_LARGE');
});

test("a typed codec's functions run once a message, and never on a frame that fails a checksum", () => {
  const functions = { decode: vi.fn(String), encode: vi.fn((message) => message) };
  const codec = marked(oneOf({ a: mapCodec(packets(), functions) }), { marker: 'M', checksum: CRC_32 });
  const [bad, good] = ['bad', 'good'].map((frame) => codec.encode({ type: 'a', frame }));
  expect(codec.decodeAll(Buffer.concat([bad.with(-1, ~bad.at(-1)), good]))).toEqual([
    { type: 'a', frame: 'good' },
  ]);
  expect([functions.encode.mock.calls.length, functions.decode.mock.calls.length]).toEqual([2, 1]);
});

test.each([undefined, 'a', { type: 'b', frame: '' }, { type: 'toString', frame: '' }])(
  'refuses to write %o',
  (frame) => {
    expect(() => oneOf({ a: packets() }).encode(frame)).toThrow(/expected { type, frame } with the type a/);
  },
);

test.each([
  [[], /names one codec/],
  [[{}], /names one codec/],
  [[[packets()]], /names one codec/],
  [[{ plain: netstring() }], /plain.*marked/],
  [[{ a: {} }], /byte format/],
  [[{ a: packets() }, null], /options/],
  [[{ a: packets() }, { onSkip: 1 }], /onSkip/],
])('refuses bad arguments (%#)', (args, message) => {
  expect(() => oneOf(...args)).toThrow(message);
});

test.each([
  ['marked', (codec) => codec, (codec) => marked(codec, { marker: 'M' }), 'secret'],
  ['oneOf', (codec) => marked(codec, { marker: 'M' }), (a) => oneOf({ a }), { type: 'a', frame: 'secret' }],
])("%s does not bypass a program's own encode", (_, createInner, createOuter, frame) => {
  const inner = createInner(netstring());
  const { encode } = inner;
  inner.encode = () => encode('***');
  expect(String(createOuter(inner).encode(frame))).toBe('M3:***,');
});
