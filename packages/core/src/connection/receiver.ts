import { allocate, type Bytes, checkBytes } from '../bytes.js';
import type { Decoder } from '../read/decoder.js';
import { Call } from './calls.js';
import type { Inlet, InletListener } from './transport.js';

/** Reading pauses when this many bytes wait for the program. */
const READ_AHEAD = 65_536;

/** After writing has failed, how long the other stream may be silent before it is given up too. */
const GRACE_MS = 100;

const DONE = /* @__PURE__ */ Object.freeze({ done: true, value: undefined });

/** The receiving half of a connection. A frame is decoded only for a call that takes it, so none is ever lost. */
export class Receiver<Frame> implements InletListener {
  readonly #decoder: Decoder<Frame>;
  readonly #inlet: Inlet;
  readonly #onEndGiven: () => void;
  /** The detail is the iterator that made the call, if one did, and which is then given a step. */
  readonly #calls = new Set<Call<unknown, object | undefined>>();
  /** No more chunks will be decoded. */
  #isOver = false;
  /** The transport's error, which waits its turn behind the frames. */
  #failure: { error: unknown } | undefined;
  /** The error that every call now gets. */
  #stop: { error: unknown } | undefined;
  /** Chunks that came after the stop, kept for `release`. */
  #late: Uint8Array[] | undefined;
  #dropsLate = false;
  #grace: ReturnType<typeof setTimeout> | undefined;

  constructor(decoder: Decoder<Frame>, inlet: Inlet, onEndGiven: () => void) {
    this.#decoder = decoder;
    this.#inlet = inlet;
    this.#onEndGiven = onEndGiven;
  }

  get failure(): { error: unknown } | undefined {
    return this.#failure;
  }

  receive(signal?: AbortSignal): Promise<Frame | undefined> {
    if (signal?.aborted) return Promise.reject(signal.reason);
    const frame = this.#calls.size === 0 ? this.#read() : undefined;
    return frame === undefined ? this.#wait<Frame | undefined>(undefined, signal) : Promise.resolve(frame);
  }

  iterator(): AsyncIterableIterator<Frame> {
    let hasLeft = false;
    const iterator: AsyncIterableIterator<Frame> = {
      [Symbol.asyncIterator]: () => iterator,
      next: () => {
        if (hasLeft) return Promise.resolve(DONE);
        const value = this.#calls.size === 0 ? this.#read() : undefined;
        return value === undefined ? this.#wait(iterator) : Promise.resolve({ done: false, value });
      },
      return: () => {
        hasLeft = true;
        for (const call of this.#calls) if (call.detail === iterator) call.resolve(DONE);
        return Promise.resolve(DONE);
      },
    };
    return iterator;
  }

  /** Rejects every call from now on. */
  stop(error: unknown): void {
    this.#stop = { error };
    this.#endGrace();
    this.#serve();
  }

  /** Once the program has ended too, what follows bad input is read and dropped, or the peer's close would never be seen. */
  dropAfterBadInput(drops: boolean): void {
    this.#dropsLate = drops;
    if (drops && this.#stop) this.#inlet.resume();
  }

  takeUnread(): Bytes {
    const parts = [this.#decoder.rest(), ...(this.#late ?? [])];
    const unread = allocate(parts.reduce((size, part) => size + part.length, 0));
    let position = 0;
    for (const part of parts) {
      unread.set(part, position);
      position += part.length;
    }
    this.#late = undefined;
    return unread;
  }

  onChunk(chunk: unknown): void {
    if (this.#isOver) return;
    const isAhead = this.#calls.size === 0;
    this.#endGrace();
    try {
      if (typeof chunk === 'string')
        throw new TypeError('the transport gives text: do not call setEncoding on it');
      if (this.#stop) this.#holdLate(checkBytes(chunk));
      else this.#decoder.push(checkBytes(chunk));
    } catch (error) {
      this.onFailure(error);
    }
    if (!isAhead) this.#serve();
    else if (this.#decoder.buffered >= READ_AHEAD && !this.#stop) this.#inlet.pause();
  }

  onEnd(): void {
    if (!this.#isOver) this.#decoder.pushEnd();
    this.#isOver = true;
    this.#serve();
  }

  onFailure(error: unknown): void {
    this.#isOver = true;
    this.onWriteFailure(error);
  }

  /** Frames may still be on their way, such as a child's last words. */
  onWriteFailure(error: unknown): void {
    this.#failure ??= { error };
    this.#serve();
  }

  #holdLate(chunk: Uint8Array): void {
    if (this.#dropsLate) return;
    this.#late ??= [];
    this.#late.push(chunk);
    this.#inlet.pause();
  }

  #read(): Frame | undefined {
    if (this.#stop) return undefined;
    try {
      return this.#decoder.read();
    } catch (error) {
      this.#stop ??= { error };
      if (this.#dropsLate) this.#inlet.resume();
      return undefined;
    }
  }

  #wait<Result>(iterator: object | undefined, signal?: AbortSignal): Promise<Result> {
    const { promise } = new Call(this.#calls, iterator, signal);
    this.#serve();
    return promise as Promise<Result>;
  }

  #serve(): void {
    for (const call of this.#calls) {
      const frame = this.#read();
      if (frame !== undefined) {
        call.resolve(call.detail ? { done: false, value: frame } : frame);
      } else if (this.#stop || this.#isOver) {
        this.#conclude(call);
      } else {
        if (this.#failure) this.#startGrace();
        this.#inlet.resume();
        return;
      }
    }
  }

  #conclude(call: Call<unknown, object | undefined>): void {
    this.#endGrace();
    this.#stop ??= this.#failure;
    try {
      if (this.#stop) throw this.#stop.error;
      this.#decoder.end();
    } catch (error) {
      call.reject(error);
      return;
    }
    call.resolve(call.detail && DONE);
    this.#onEndGiven();
  }

  #startGrace(): void {
    // The second timer lets input be polled first, should the process have been busy throughout the first.
    this.#grace ??= setTimeout(() => {
      this.#grace = setTimeout(() => this.onFailure(undefined));
    }, GRACE_MS);
  }

  #endGrace(): void {
    if (this.#grace === undefined) return;
    clearTimeout(this.#grace);
    this.#grace = undefined;
  }
}
