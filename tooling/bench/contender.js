// One contender, in a process of its own. Each message from the parent asks for a burst of passes, and
// gets the best one's time in milliseconds.

import assert from 'node:assert/strict';
import { decoders } from './decoders.js';
import { encoders } from './encoders.js';
import { SIZES, Sink, workloadFor } from './workload.js';

const [task, name, sizeName, crowded] = process.argv.slice(2);
const contenders = task === 'decode' ? decoders : encoders;
const BURST_MS = 80;

async function prepare([wire, moduleName, run], size) {
  const loaded = moduleName && (await import(moduleName));
  const module = { ...loaded?.default, ...loaded };
  const { turns, shape, expected } = workloadFor({ wire, task }, size);
  return async (isChecking) => {
    const sink = new Sink(isChecking);
    const start = performance.now();
    await run(module, turns, sink, shape);
    const time = performance.now() - start;
    assert.equal(sink.bytes, expected.bytes);
    if (task === 'decode') assert.equal(sink.frames, expected.frames);
    if (isChecking) assert.equal(sink.hash.digest('hex'), expected.hash);
    return time;
  };
}

// Running every format first makes core's shared call sites polymorphic, as in a program that uses several.
if (crowded) {
  for (const [other, contender] of Object.entries(contenders)) {
    if (/^(?!slip|cobs|marked).* (decoder|createDecodeStream)$/.test(other))
      await (await prepare(contender, { size: 32, count: 30_000 }))();
  }
}

const pass = await prepare(contenders[name], SIZES[sizeName]);

// A burst, so that a fast contender is as warmed up as a slow rival, and finds its data in the cache again.
process.on('message', async ({ isChecking }) => {
  const end = performance.now() + BURST_MS;
  let best = await pass(isChecking);
  while (!isChecking && performance.now() < end) best = Math.min(best, await pass());
  process.send(best);
});
