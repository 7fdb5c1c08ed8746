// Seeded captures of every framing that `guess` must know.

import { createHash } from 'node:crypto';
import { binaryMessage } from '@frames/binary-message/codec';
import { cobs } from '@frames/cobs/codec';
import { compactMix } from '@frames/compact-mix/codec';
import { contentLength } from '@frames/content-length/codec';
import { gearman } from '@frames/gearman/codec';
import { multibuffer } from '@frames/multibuffer/codec';
import { netstring } from '@frames/netstring/codec';
import { slip } from '@frames/slip/codec';
import { readyOptions } from '../../binary-message/test/ready-options.js';

export const noise = (size, seed = '') =>
  createHash('shake128', { outputLength: size }).update(`${seed}`).digest();

/** Gives a function that draws a whole number below its argument. */
export function dice(seed) {
  let count = 0;
  return (below) => noise(4, `${seed} ${count++}`).readUInt32BE() % below;
}

const WORDS = 'the quick brown fox jumps over a lazy dog while select from users where id is null'.split(' ');
const words = (size, roll) =>
  Array.from({ length: size }, () => WORDS[roll(WORDS.length)])
    .join(' ')
    .slice(0, size);

export const payloads = {
  noise: (size, roll) => noise(size, roll(1e9)),
  words: (size, roll) => Buffer.from(words(size, roll)),
  JSON: (size, roll) =>
    Buffer.from(JSON.stringify({ id: roll(999), text: words(Math.max(size - 20, 0), roll) })),
  'one letter': (size, roll) => Buffer.alloc(size, 97 + roll(26)),
  'small integers': (size, roll) =>
    Buffer.from(noise(size, roll(1e9)).map((byte, index) => (index % 4 === 3 ? byte : 0))),
};

export const sizes = {
  small: (roll) => 1 + roll(100),
  medium: (roll) => 1 + roll(600),
  wide: (roll) => 1 + roll(2 ** (3 + roll(12))),
};

/** What each protocol has ahead of its length, and at the start of its payload. */
const HEADERS = {
  'TLS records': (roll) => [[20 + roll(4), 3, 3], []],
  'HTTP/2': (roll) => [[], [roll(9), roll(2) * 4, 0, 0, 0, 1 + 2 * roll(4)]],
  gRPC: (roll) => [[roll(5) === 0 ? 1 : 0], []],
  PostgreSQL: (roll) => [Buffer.from('QPBDESZTC'[roll(9)]), []],
  MySQL: (_, index) => [[], [index % 5]],
  'Modbus TCP': (_, index) => [[0, index, 0, 0], [1]],
  'Docker attach': (roll) => [[1 + roll(2), 0, 0, 0], []],
};

function lengthPrefixed(options, headerOf = () => [Buffer.alloc(options.lengthOffset ?? 0, 0xca), []]) {
  const { lengthSize, littleEndian, lengthOffset, lengthAdjustment, maxFrameSize } = options;
  const codec = binaryMessage({ ...options, keepHeader: true });
  const flags = [
    `--length-size ${lengthSize}`,
    littleEndian && '--little-endian',
    lengthOffset && `--length-offset ${lengthOffset}`,
    lengthAdjustment && `--length-adjustment ${lengthAdjustment}`,
  ];
  return {
    format: ['binary-message', ...flags.filter(Boolean)].join(' '),
    encode(payload, roll, index) {
      const [prefix, lead] = headerOf(roll, index).map((bytes) => Buffer.from(bytes));
      const body = Buffer.concat([lead, payload]).subarray(0, maxFrameSize);
      return codec.encode(Buffer.concat([prefix, Buffer.alloc(lengthSize), body]));
    },
  };
}

const mixed = (channels) => ({
  format: `compact-mix --channels ${channels}`,
  encode: (data, roll, index) =>
    compactMix({ channels }).encode({ channel: index < channels ? index : roll(channels), data }),
});

export const framings = {
  ...Object.fromEntries(
    Object.entries(readyOptions).map(([name, options]) => [name, lengthPrefixed(options, HEADERS[name])]),
  ),
  'four bytes': lengthPrefixed({ lengthSize: 4 }),
  'eight bytes': lengthPrefixed({ lengthSize: 8, littleEndian: true }),
  'a length that counts its header': lengthPrefixed({
    lengthSize: 2,
    littleEndian: true,
    lengthOffset: 2,
    lengthAdjustment: -4,
  }),
  netstring: { format: 'netstring', encode: (payload) => netstring().encode(payload) },
  multibuffer: { format: 'multibuffer', encode: (payload) => multibuffer().encode(payload) },
  'content-length': { format: 'content-length', encode: (payload) => contentLength().encode(payload) },
  cobs: { format: 'cobs', encode: (payload) => cobs().encode(payload) },
  slip: { format: 'slip', encode: (payload) => slip().encode(payload) },
  'two channels': mixed(2),
  'five channels': mixed(5),
  gearman: {
    format: 'gearman',
    encode: (body) => gearman().encode({ kind: 'request', type: 'WORK_DATA', args: { job: 'H:1' }, body }),
  },
};

/** Twenty frames, and the same cut off inside the last. */
export function captureOf(framing, payloadOf, sizeOf, seed) {
  const roll = dice(seed);
  const frames = Array.from({ length: 20 }, (_, index) =>
    framing.encode(payloadOf(sizeOf(roll), roll), roll, index),
  );
  const whole = Buffer.concat(frames);
  return [whole, whole.subarray(0, -1 - roll(frames.at(-1).length - 1))];
}
