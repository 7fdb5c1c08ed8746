// A frame of many parts must cost about the same however it is cut: the Redis array of core's examples.

import assert from 'node:assert/strict';
import { redisArray } from '../../packages/core/examples/redis-array.js';
import { chunksOf } from '../contract/chunks.js';
import { median } from './figures.js';

const TITLE = 'a Redis array in 1 KiB chunks';
const TARGET = 2;
const codec = redisArray();

/** The elements are in an array inside another, as in the reply to SCAN. */
function medianTime(count, chunkSize) {
  const chunks = chunksOf(codec.encode(['0', Array(count).fill('element')]), chunkSize);
  const times = Array.from({ length: 9 }, () => {
    const [decoder, start] = [codec.decoder(), performance.now()];
    let items;
    for (const chunk of chunks) {
      decoder.push(chunk);
      items = decoder.read();
    }
    assert.equal(items[1].length, count);
    return performance.now() - start;
  });
  return median(times);
}

/** Prints a table, and returns how many targets were missed. */
export function measureResuming(filter) {
  if (!filter.test(TITLE)) return 0;
  console.log(`\n| ${TITLE} | time | in one chunk | ratio | target |\n|---|--:|--:|--:|---|`);
  // Unmeasured, to warm the compiler up.
  medianTime(100_000, 1024);
  let missed = 0;
  for (const count of [10_000, 200_000]) {
    const [cut, whole] = [1024, 2 ** 30].map((size) => medianTime(count, size));
    const isMissed = cut / whole > TARGET;
    missed += isMissed;
    const cells = [`${cut.toFixed(1)} ms`, `${whole.toFixed(1)} ms`, `${(cut / whole).toFixed(2)}×`];
    const target = `≤ ${TARGET}×${isMissed ? ', **missed**' : ''}`;
    console.log(`| ${count.toLocaleString('en-US')} elements | ${cells.join(' | ')} | ${target} |`);
  }
  return missed;
}
