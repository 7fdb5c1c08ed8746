// One reader, in a process of its own. Each message from the parent gets the time of a pass, in milliseconds.

import assert from 'node:assert/strict';
import { PassThrough } from 'node:stream';
import { chunksOf } from '../../contract/chunks.js';
import { eachTurn } from '../drive.js';
import { inputs, readers } from './cases.js';

const WARM_UP_MS = 300;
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

let spent = await pass(assert.deepEqual);
while (spent < WARM_UP_MS) spent += await pass();
process.on('message', async () => process.send(await pass())).send('ready');
