// One reader, in a process of its own. Each message from the parent gets the times of a burst of passes,
// in milliseconds.

import assert from 'node:assert/strict';
import { PassThrough } from 'node:stream';
import { chunksOf } from '../../contract/chunks.js';
import { eachTurn } from '../drive.js';
import { inputs, readers } from './cases.js';

const [WARM_UP_MS, BURST_MS] = [400, 50];
const [name, input] = process.argv.slice(2);
const { count, frame, wire } = inputs[input];
const frames = Array.from({ length: count }, (_, index) => frame(index));
const chunks = chunksOf(Buffer.from(frames.map(wire).join('')), 65_536);

async function pass(check) {
  const source = new PassThrough();
  const start = performance.now();
  await new Promise((resolve) => {
    let taken = 0;
    readers[name](source, (each) => {
      check?.(each, frames[taken]);
      if (++taken === count) resolve();
    });
    eachTurn(chunks, (chunk) => source.write(chunk)).then(() => source.end());
  });
  return performance.now() - start;
}

/** After its rival's turn, a reader's first pass finds nothing in the cache. */
async function burst(duration) {
  const times = [];
  for (const end = performance.now() + duration; performance.now() < end; ) times.push(await pass());
  return times;
}

await pass((given, frame) => assert.deepEqual(ArrayBuffer.isView(given) ? JSON.parse(given) : given, frame));
await burst(WARM_UP_MS);
process.on('message', async () => process.send(await burst(BURST_MS))).send([]);
