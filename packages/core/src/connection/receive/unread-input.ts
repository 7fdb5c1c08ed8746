import { allocateAlone, type Bytes } from '../../bytes.js';
import type { BoxedError } from '../errors.js';
import type { Inlet } from '../transports/transport.js';
import type { TimeSlice } from '../waiting/time-slice.js';

/**
 * The input that comes after the receiver has stopped. It is kept for `release`, unless the connection is closing.
 * Then it is dropped: the peer's end would not be seen otherwise, and a peer whose replies are not taken stops reading.
 */
export class UnreadInput {
  readonly kept: Uint8Array[] = [];
  /** Why the unread bytes cannot be released: the transport has failed, or some of them were dropped. */
  fault: BoxedError | undefined = undefined;
  mode: 'keep' | 'drop' = 'keep';
  readonly #inlet: Inlet;
  readonly #slice: TimeSlice;

  constructor(inlet: Inlet, slice: TimeSlice) {
    this.#inlet = inlet;
    this.#slice = slice;
  }

  /** Reads on, if input is being dropped. */
  resume(): void {
    if (this.mode === 'drop' && !this.#slice.isSpent) this.#inlet.resume();
  }

  /** `stop` is why the receiver has stopped. */
  add(chunk: Uint8Array, stop: BoxedError): void {
    if (this.mode === 'keep') this.kept.push(chunk);
    else this.fault ??= stop;
    if (this.mode === 'keep' || this.#slice.isSpent) this.#inlet.pause();
    else this.#inlet.resume();
  }
}

export function join(parts: Uint8Array[]): Bytes {
  const whole = allocateAlone(parts.reduce((size, part) => size + part.length, 0));
  let position = 0;
  for (const part of parts) {
    whole.set(part, position);
    position += part.length;
  }
  return whole;
}
