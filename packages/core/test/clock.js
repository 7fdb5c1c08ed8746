// Time and memory, for the tests of connections.

import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { vi } from 'vitest';
import { settle } from '../../../tooling/contract/helpers.js';

export const useFakeClock = () =>
  void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });

/** Moves the fake clock on, and lets all else run before and after. */
export async function pass(time) {
  await settle();
  await vi.advanceTimersByTimeAsync(time);
  await settle();
}

/** Keeps the event loop from running, by the real clock. */
export const block = (time) => void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, time);

/** How many more bytes are held after `action` than before it. */
export async function heldBy(action) {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  async function held() {
    for (let pass = 0; pass < 2; pass++) await settle().then(() => collect());
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return heapUsed + arrayBuffers;
  }
  const before = await held();
  await action();
  return (await held()) - before;
}
