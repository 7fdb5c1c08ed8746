import type { Failure } from '../errors.js';
import type { Inlet } from '../transports/transport.js';

/** Dropping rests after this many bytes, as a source in memory would otherwise keep the event loop for ever. */
const DROP_AT_ONCE = 1_048_576;

/**
 * The input that comes after the receiver has stopped. It is kept for `release`, unless the connection is closing.
 * Then it is dropped: the peer's end would not be seen otherwise, and a peer whose replies are not taken stops reading.
 */
export class Leftovers {
  readonly kept: Uint8Array[] = [];
  /** Why the unread bytes cannot be released: the transport has failed, or some of them were dropped. */
  fault: Failure | undefined = undefined;
  mode: 'keep' | 'drop' = 'keep';
  #droppedSinceRest = 0;
  readonly #inlet: Inlet;

  constructor(inlet: Inlet) {
    this.#inlet = inlet;
  }

  resume(): void {
    if (this.mode === 'drop') this.#inlet.resume();
  }

  /** `stop` is why the receiver has stopped. */
  add(chunk: Uint8Array, stop: Failure): void {
    if (this.mode === 'keep') {
      this.kept.push(chunk);
      this.#inlet.pause();
      return;
    }
    this.fault ??= stop;
    this.#droppedSinceRest += chunk.length;
    if (this.#droppedSinceRest < DROP_AT_ONCE) {
      this.#inlet.resume();
    } else {
      this.#droppedSinceRest = 0;
      this.#inlet.pause();
      setTimeout(() => this.resume());
    }
  }
}
