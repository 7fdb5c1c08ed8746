// One contender, in a process of its own. Each message from the parent asks for a pass, and gets its time in ms.

import assert from 'node:assert/strict';
import { decoders } from './decoders.js';
import { encoders } from './encoders.js';
import { SIZES, Sink, workloadFor } from './workload.js';

const [task, name, sizeName, crowded] = process.argv.slice(2);
const contenders = task === 'decode' ? decoders : encoders;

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
    assert.equal(sink.frames, expected.frames ?? 0);
    if (isChecking) assert.equal(sink.hash.digest('hex'), expected.hash);
    return time;
  };
}

// Running every format first makes core's shared call sites polymorphic, as in a program that uses several.
if (crowded) {
  for (const [other, contender] of Object.entries(contenders)) {
    if (/ (decoder|createDecodeStream)$/.test(other))
      await (await prepare(contender, { size: 32, count: 30_000 }))();
  }
}

const pass = await prepare(contenders[name], SIZES[sizeName]);
process.on('message', async ({ isChecking }) => process.send(await pass(isChecking)));
