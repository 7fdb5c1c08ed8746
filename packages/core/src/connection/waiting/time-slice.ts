// Promises that resolve at once never let the event loop run. So a connection that has kept it for a while stops
// giving frames and room, until the next round of the loop.

import { builtin, nodeProcess } from '../runtime.js';
import { afterTurn } from './turn.js';

/** Two slices can run back to back, one as input is polled and one as that round ends. */
const SLICE_MS = 4;

/** Reading the clock costs about as much as a small frame does, so it is read once in this many units of work. */
const STRIDE = 16;

/** The work of moving this many bytes. Decoding a small frame, or skipping one, is 1. */
export function workFor(size: number): number {
  return 1 + (size >>> 12);
}

/** Resolves as a round of the event loop ends. A test's fake timers do not hold it back. */
export function nextRound(): Promise<void> {
  const wait = (nodeProcess() && globalThis.setImmediate) ?? afterTurn;
  return builtin('node:timers/promises')?.scheduler?.yield?.() ?? new Promise<void>((done) => wait(done));
}

export class TimeSlice {
  /** The connection must wait for `onRenewed`. */
  isSpent = false;
  private countdown = STRIDE;
  #stride = STRIDE;
  /** When the clock was first read in this round, and last. */
  #startedAt: number | undefined;
  #lastRead = 0;
  readonly #listener: { onRenewed(): void };

  constructor(listener: { onRenewed(): void }) {
    this.#listener = listener;
  }

  /** Counts some work, and says whether the slice is now spent. */
  spend(work: number): boolean {
    this.countdown -= work;
    return this.countdown <= 0 && (this.isSpent || this.#readClock());
  }

  #readClock(): boolean {
    const now = performance.now();
    if (this.#startedAt === undefined) {
      this.#startedAt = now;
      nextRound().then(() => this.#renew());
    } else {
      // The program may take long over each frame.
      this.#stride = now - this.#lastRead > SLICE_MS / 16 ? 1 : STRIDE;
    }
    this.#lastRead = now;
    this.isSpent = now - this.#startedAt > SLICE_MS;
    this.countdown = this.isSpent ? 0 : this.#stride;
    return this.isSpent;
  }

  #renew(): void {
    this.#startedAt = undefined;
    if (!this.isSpent) return;
    this.isSpent = false;
    this.#listener.onRenewed();
  }
}
