import { ignore } from '../errors.js';
import { type Call, Calls } from '../waiting/calls.js';
import { nextRound } from '../waiting/time-slice.js';

/** Sends a request, and gives its reply. */
type Send = () => Promise<unknown>;

/** The requests that wait for the one ahead to be answered or given up. */
export class OneAtATime {
  readonly waiting = new Calls<Send>();
  #isRunning = false;

  add(send: Send, signal: AbortSignal | undefined): Promise<unknown> {
    const { promise } = this.waiting.add(send, { signal });
    if (!this.#isRunning) this.#run();
    return promise;
  }

  async #run(): Promise<void> {
    this.#isRunning = true;
    while (this.waiting.first) {
      // Input that the system holds must be read before the request is sent, or it would pass for the reply.
      // The first round may be the one in progress, which has already polled.
      await nextRound();
      await nextRound();
      const call: Call<Send> | undefined = this.waiting.first;
      if (!call) break;
      const reply = new Promise((resolve) => resolve(call.detail()));
      call.resolve(reply);
      await reply.catch(ignore);
    }
    this.#isRunning = false;
  }
}
