import { DONE } from '../adapters/iterate.js';
import { iteratorSteps } from './reads.js';
import type { Receiver } from './receiver.js';

/** Leaving the loop withdraws its waiting call, so that the next frame is kept for whoever asks next. */
export function frameIterator<Frame>(receiver: Receiver): AsyncIterableIterator<Frame> {
  const steps = iteratorSteps();
  let hasLeft = false;
  const iterator: AsyncIterableIterator<Frame> = {
    [Symbol.asyncIterator]: () => iterator,
    next: () => (hasLeft ? Promise.resolve(DONE) : (receiver.read(steps) as Promise<IteratorResult<Frame>>)),
    return(): Promise<IteratorResult<Frame>> {
      hasLeft = true;
      receiver.withdraw(steps, DONE);
      return Promise.resolve(DONE);
    },
  };
  return iterator;
}
