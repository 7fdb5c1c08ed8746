import assert from 'node:assert/strict';
import { Readable, Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { setImmediate as turn } from 'node:timers/promises';
import { lines } from '@frames/lines';
import { buffering, decoders, queues, streams, wires } from './memory-subjects.js';

const MIB = 2 ** 20;
const kept = [];

/** Heap and Buffer memory that is still reachable, in MiB. */
function inUse() {
  // Buffers that one collection finds are freed by the time the next one ends.
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / MIB;
}

/** How much more is in use after `action`, while what it returns is kept alive. */
async function growth(action) {
  const before = inUse();
  kept.push(await action());
  await turn();
  await turn();
  return inUse() - before;
}

/** Feeds `count` chunks, and now and then lets the event loop turn, as a socket would. */
async function feedMany(feed, count, create) {
  for (let index = 0; index < count; index++) {
    feed(create(index));
    if (index % 1000 === 0) await turn();
  }
  return feed;
}

function startFrame([wire, create], size = 16_000_000) {
  const feed = create();
  feed(wires[wire](size)[0]);
  return feed;
}

function frameOf(wire, size, index = 0) {
  const [before, ...after] = wires[wire](size, index);
  return Buffer.concat([before, Buffer.alloc(size, 1), ...after]);
}

/** Sends `total` bytes in frames of `size` through a stream, to a reader that takes one output a turn. */
async function pump([input, create], total, size, onOutput = () => {}) {
  const count = Math.ceil(total / size);
  function* inputs() {
    for (let index = 0; index < count; index++) {
      yield typeof input === 'string' ? frameOf(input, size, index) : input(Buffer.alloc(size, 1));
    }
  }
  let received = 0;
  const write = (output, _encoding, done) => {
    received += typeof output === 'number' ? output : (output.data ?? output.body ?? output).length;
    onOutput(received);
    setImmediate(done);
  };
  const [writable, readable = writable] = [create()].flat();
  await Promise.all([
    pipeline(Readable.from(inputs()), writable),
    pipeline(readable, new Writable({ objectMode: true, write })),
  ]);
  assert.ok(received >= total);
}

/** The best time for ten times the input, over the best time for the input. */
async function scaling(run) {
  const best = { 1: Infinity, 10: Infinity };
  for (let round = 0; round < 16; round++) {
    const scale = round % 2 ? 10 : 1;
    const start = performance.now();
    await run(scale);
    best[scale] = Math.min(best[scale], performance.now() - start);
  }
  return best[10] / best[1];
}

/** One frame that grows tenfold, which is where a decoder that joins as it goes turns quadratic. */
function growingFrame(chunkSize, size) {
  const measure = ([wire, create]) => {
    const frames = { 1: frameOf(wire, size), 10: frameOf(wire, 10 * size) };
    return scaling(async (scale) => {
      const [frame, feed] = [frames[scale], create()];
      const nextChunk = (index) => frame.subarray(index * chunkSize, (index + 1) * chunkSize);
      await feedMany(feed, Math.ceil(frame.length / chunkSize), nextChunk);
      await turn();
    });
  };
  return { subjects: buffering, measure, unit: '×', max: 20 };
}

const holding = (max, action) => ({
  subjects: buffering,
  unit: ' MiB',
  max,
  measure: (subject) => growth(() => action(subject)),
});

const growingStream = (size, total) => ({
  subjects: streams,
  measure: (subject) => scaling((scale) => pump(subject, scale * total, size)),
  unit: '×',
  max: 20,
});

export const scenarios = {
  '2,000 decoders, each with a header for 16 MB and one byte': holding(20, (subject) =>
    Promise.all(Array.from({ length: 2000 }, () => feedMany(startFrame(subject), 1, () => Buffer.alloc(1)))),
  ),
  '4 MiB of a frame, a byte at a time': holding(13, (subject) =>
    feedMany(startFrame(subject), 4 * MIB, () => Buffer.alloc(1)),
  ),
  '4 million empty chunks': holding(1, (subject) =>
    feedMany(startFrame(subject), 4e6, () => Buffer.alloc(0)),
  ),
  'a drained decoder, after a 15 MiB chunk': holding(1, ([wire, create]) =>
    feedMany(create(), 1, () => frameOf(wire, 15 * MIB)),
  ),
  'the peak while 2 GiB goes to a slow reader': {
    subjects: streams,
    unit: ' MiB',
    max: 16,
    async measure(subject) {
      const before = inUse();
      let [peak, nextSample] = [0, 0];
      await pump(subject, 2048 * MIB, 60_000, (received) => {
        if (received < nextSample) return;
        nextSample += 64 * MIB;
        peak = Math.max(peak, inUse() - before);
      });
      return peak;
    },
  },
  'the peak while a frame of 1 GiB is skipped': {
    part: 'lines',
    subjects: decoders,
    unit: ' MiB',
    max: 2,
    async measure([wire, create]) {
      const before = inUse();
      let [peak, skips] = [0, 0];
      const feed = startFrame([wire, () => create({ maxFrameSize: MIB, onSkip: () => skips++ })], 1024 * MIB);
      for (let part = 0; part < 16; part++) {
        await feedMany(feed, 1024, () => Buffer.alloc(MIB / 16, 1));
        peak = Math.max(peak, inUse() - before);
      }
      assert.equal(skips, 1);
      return peak;
    },
  },
  // Full collections are rare, and hide what only they can free.
  'what minor collections leave of 16 MiB that went through an old queue': {
    subjects: queues,
    unit: ' MiB',
    max: 1,
    async measure(create) {
      const feed = create();
      const feedFrames = (count) => feedMany(feed, count, () => frameOf('u32be', MIB / 16));
      await feedFrames(1);
      inUse();
      const before = process.memoryUsage().arrayBuffers;
      kept.push(await feedFrames(256));
      await turn();
      for (let count = 0; count < 3; count++) globalThis.gc({ type: 'minor' });
      return (process.memoryUsage().arrayBuffers - before) / MIB;
    },
  },
  // Views would keep the chunks whole, and that is the target.
  'one short line kept from each of 512 chunks of 64 KiB': {
    part: 'lines',
    subjects: { ASCII: 'a', 'not ASCII': '☃' },
    unit: ' MiB',
    max: 32,
    measure(start) {
      const chunk = () => Buffer.alloc(MIB / 16, `${start.padEnd(31, 'a')}\n`);
      return growth(() => Array.from({ length: 512 }, () => lines({ lossy: true }).decodeAll(chunk())[1]));
    },
  },
  'time for 10× the stream, in 100 B chunks': growingStream(100, 500_000),
  'time for 10× the stream, in 60 KB chunks': growingStream(60_000, 12_000_000),
  'time for 10× the frame, in 1 B chunks': growingFrame(1, 20_000),
  'time for 10× the frame, in 100 B chunks': growingFrame(100, 1_500_000),
  'time for 10× the frame, in 64 KiB chunks': growingFrame(65_536, 1_500_000),
};
