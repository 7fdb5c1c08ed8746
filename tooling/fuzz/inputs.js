// Generators for each format's options and frames, and for ways to cut and to damage bytes.

import { crc32 } from 'node:zlib';
import { binaryMessage, fixedSize } from '@frames/binary-message/codec';
import { cobs } from '@frames/cobs/codec';
import { compactMix } from '@frames/compact-mix/codec';
import { contentLength, json } from '@frames/content-length/codec';
import { adminTypes, gearman, types } from '@frames/gearman/codec';
import { delimited, lines, ndjson } from '@frames/lines/codec';
import { multibuffer } from '@frames/multibuffer/codec';
import { netstring } from '@frames/netstring/codec';
import { slip } from '@frames/slip/codec';
import fc from 'fast-check';
import { cutUp } from '../contract/chunks.js';

// Bytes that mean something in one of the formats come up far more often than by chance.
const MEANINGFUL = [
  ...Buffer.from('\0\0\0\x01\x7f\x80\xef\xbb\xbf\xc0\xdb\xdc\xdd\xfe\xff0019:,\n\r\t .OKERQS', 'latin1'),
];
const byte = fc.oneof(fc.constantFrom(...MEANINGFUL), fc.nat(255));

export const bytes = (minLength = 0, maxLength = 200) =>
  fc
    .oneof(
      ...[12, maxLength].map((max) =>
        fc.array(byte, { minLength, maxLength: Math.max(max, minLength), size: 'max' }),
      ),
    )
    .map(Buffer.from);

const listOf = (frame) => fc.array(frame, { maxLength: 8 });
const withFrames = (options, frameFor) =>
  options.chain((each) => fc.record({ options: fc.constant(each), frames: listOf(frameFor(each)) }));

const layouts = fc.record({
  lengthSize: fc.constantFrom(1, 2, 3, 4, 8),
  littleEndian: fc.boolean(),
  lengthOffset: fc.nat(5),
  lengthAdjustment: fc.integer({ min: -9, max: 6 }),
  keepHeader: fc.boolean(),
});

function messageFor({ lengthSize, littleEndian, lengthOffset, lengthAdjustment, keepHeader }) {
  const payloads = bytes(Math.max(lengthAdjustment, 0));
  if (!keepHeader) return payloads;
  return fc.tuple(bytes(lengthOffset), payloads).map(([prefix, payload]) => {
    const length = Buffer.alloc(lengthSize);
    length[littleEndian ? 0 : lengthSize - 1] = payload.length - lengthAdjustment;
    return Buffer.concat([prefix.subarray(0, lengthOffset), length, payload]);
  });
}

const text = fc.string({ unit: 'binary' }).map((each) => each.replaceAll('\0', ''));
const arg = fc.oneof(
  text,
  text.map((each) => Buffer.concat([Buffer.from(each), Buffer.of(0xff)])),
);
const word = fc.stringMatching(/^[a-z+é]{1,8}$/);
const packets = fc.oneof(
  fc.constantFrom(...Object.values(types)).chain((type) =>
    fc.record(
      {
        kind: fc.constantFrom('request', 'response'),
        type: fc.constant(type),
        args: fc.record(Object.fromEntries(type.args.map((name) => [name, arg])), { noNullPrototype: true }),
        ...(type.body && { body: bytes() }),
      },
      { noNullPrototype: true },
    ),
  ),
  fc.tuple(fc.constantFrom(...Object.values(adminTypes)), word).map(([type, value]) => ({
    kind: 'admin',
    type,
    args: Object.fromEntries(type.args.map((name) => [name, value])),
  })),
);

/** Strings in which a line's end, a byte-order mark or half a surrogate pair is likely. */
export const awkwardText = fc.string({
  unit: fc.constantFrom(...'aaa \r\n\0é😀\u2028\ufeff\ufffd', '\ud83d'),
});
const lineFor = ({ crlf }) =>
  fc
    .oneof(awkwardText, fc.string({ maxLength: 200, size: 'max' }))
    .map((each) =>
      each
        .toWellFormed()
        .replaceAll('\n', '')
        .replace(/^\ufeff+/, ''),
    )
    .filter((line) => crlf || !line.endsWith('\r'));

// As JSON gives them back: with no −0, and with the usual prototype.
const jsonValues = fc
  .jsonValue({ maxDepth: 2, stringUnit: 'binary' })
  .map((value) => JSON.parse(JSON.stringify(value)));

const delimiters = fc.array(fc.constantFrom(0, 0x0a, 0x0d), { minLength: 1, maxLength: 4 }).map(Buffer.from);
const payloadAheadOf = ({ delimiter }) =>
  bytes().map((each) => each.subarray(0, Buffer.concat([each, delimiter]).indexOf(delimiter)));

// Ahead of a checksum, a delimiter that starts another one could not be told from it.
const delimiterLists = fc
  .array(delimiters, { minLength: 1, maxLength: 3 })
  .filter((list) => list.every((each) => list.every((other) => other === each || other.indexOf(each) !== 0)));

function frameAheadOfAny({ delimiter: list, keepDelimiter }) {
  const payloads = bytes().map((each) => each.filter((value) => list.every(([first]) => value !== first)));
  if (!keepDelimiter) return payloads;
  return fc.tuple(payloads, fc.constantFrom(...list)).map((parts) => Buffer.concat(parts));
}

export const checksums = (size) =>
  fc.record({ size, littleEndian: fc.boolean(), compute: fc.constant((each) => crc32(each)) });
const stuffings = fc.record({
  checksum: fc.option(checksums(fc.integer({ min: 1, max: 4 })), { nil: undefined }),
});

// COBS starts a new block after 254 bytes that are not zero.
const aroundAFullBlock = fc
  .tuple(bytes(0, 3), fc.integer({ min: 250, max: 256 }), bytes(0, 3))
  .map(([before, size, after]) => Buffer.concat([before, Buffer.alloc(size, 7), after]));

/** For each byte format: its factory, and `{ options, frames }` with the frames as the decoder gives them. */
export const formats = {
  netstring: { create: netstring, cases: withFrames(fc.constant({}), () => bytes()) },
  multibuffer: { create: multibuffer, cases: withFrames(fc.constant({}), () => bytes()) },
  'compact-mix': {
    create: compactMix,
    cases: withFrames(
      fc.record({
        channels: fc.oneof(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 1, max: 2 ** 31 - 1 })),
      }),
      ({ channels }) =>
        fc.tuple(fc.nat(channels - 1), bytes(1)).map(([channel, data]) => ({ channel, data })),
    ),
  },
  'binary-message': { create: binaryMessage, cases: withFrames(layouts, messageFor) },
  gearman: { create: gearman, cases: withFrames(fc.constant({}), () => packets) },
  lines: {
    create: lines,
    cases: withFrames(fc.record({ crlf: fc.boolean(), lossy: fc.boolean() }), lineFor),
  },
  'lines with cr': {
    create: lines,
    cases: withFrames(fc.record({ cr: fc.constant(true), lossy: fc.boolean() }), () =>
      lineFor({}).map((line) => line.replaceAll('\r', '').replace(/^\ufeff+/, '')),
    ),
  },
  ndjson: { create: ndjson, cases: withFrames(fc.constant({}), () => jsonValues) },
  delimited: { create: delimited, cases: withFrames(fc.record({ delimiter: delimiters }), payloadAheadOf) },
  'delimited with a list': {
    create: delimited,
    cases: withFrames(
      fc.record({ delimiter: delimiterLists, keepDelimiter: fc.boolean(), allowUnterminated: fc.boolean() }),
      frameAheadOfAny,
    ),
  },
  'content-length': { create: contentLength, cases: withFrames(fc.constant({}), () => bytes()) },
  'content-length with json': {
    create: (options) => json(contentLength(options)),
    cases: withFrames(fc.constant({}), () => jsonValues),
  },
  slip: { create: slip, cases: withFrames(stuffings, ({ checksum }) => bytes(checksum ? 0 : 1)) },
  cobs: { create: cobs, cases: withFrames(stuffings, () => fc.oneof(bytes(), aroundAFullBlock)) },
};

/** A frame's size is an option here, so no frame is ever over the limit. */
export const fixedSizes = {
  create: fixedSize,
  cases: withFrames(fc.record({ size: fc.integer({ min: 1, max: 40 }) }), ({ size }) =>
    bytes(size, size).map((each) => each.subarray(0, size)),
  ),
};

/** A function that cuts bytes into chunks, some of them empty. */
export const cutters = fc
  .tuple(fc.integer({ min: 1, max: 3 }), fc.array(fc.oneof(fc.nat(4), fc.nat(300)), { maxLength: 5 }))
  .map(([first, others]) => {
    const sizes = [first, ...others];
    const cut = (input) => cutUp(input, sizes);
    return Object.assign(cut, { toString: () => `cut into ${sizes}` });
  });

/** A function that replaces, inserts and removes bytes, or swaps them all for random ones. */
export const damagers = fc
  .tuple(fc.array(fc.tuple(fc.nat(), fc.nat(3), bytes(0, 12)), { maxLength: 3 }), fc.nat(5), bytes())
  .map(([edits, keep, noise]) => {
    const edit = (input, [place, removed, inserted]) => {
      const at = place % (input.length + 1);
      return Buffer.concat([
        input.subarray(0, at),
        inserted.subarray(0, 1 + (place % 12)),
        input.subarray(at + removed),
      ]);
    };
    const damage = (input) => (keep === 0 ? noise : edits.reduce(edit, input));
    return Object.assign(damage, { toString: () => fc.stringify(keep === 0 ? noise : edits) });
  });

export const limits = fc.oneof(fc.nat(150), fc.constant(Infinity), fc.constant(2 ** 24));
