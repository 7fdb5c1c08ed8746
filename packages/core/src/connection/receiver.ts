//   open ── the input ends or fails ──▶ over: the last frames, then the end or the failure
//     └── bad input, release or destroy ──▶ stopped: chunks are kept undecoded, or dropped

import { DONE } from '../adapters/iterate.js';
import { allocate, type Bytes, type BytesLike, checkBytes } from '../bytes.js';
import type { Decoder } from '../read/decoder.js';
import { Call, Calls } from './calls.js';
import { closedError, type Inlet, type InletListener } from './transport.js';

/** Reading pauses when this many bytes wait for the program. */
const READ_AHEAD = 65_536;

/** Dropping rests after this many bytes, as a source in memory would otherwise keep the event loop for ever. */
const DROP_AT_ONCE = 1_048_576;

/** After a frame was lost in sending, how long a call waits on a silent stream before it is told. */
const GRACE_MS = 100;

/** The detail is the iterator that made the call, if one did, and which is then given a step. */
type Receive = Call<unknown, object | undefined>;

/** The receiving half of a connection. A frame is decoded only for a call that takes it, so none is ever lost. */
export class Receiver<Frame> implements InletListener {
  /** The transport's error, which waits its turn behind the frames. */
  failure: { error: unknown } | undefined;
  /** Whether a call has been given that error. */
  hasToldFailure = false;
  /** Whether what comes after a stop is dropped. It is kept for `release` otherwise. */
  #drains = false;
  #dropped = 0;
  #isOver = false;
  /** Decoding runs the program's callbacks, from which a chunk or a call may come. That must wait its turn. */
  #isDecoding = false;
  /** The error that every call now gets. */
  #stop: { error: unknown } | undefined;
  #late: Uint8Array[] | undefined;
  #onOver: (() => void) | undefined;
  #grace: ReturnType<typeof setTimeout> | undefined;
  readonly #decoder: Decoder<Frame>;
  readonly #inlet: Inlet;
  readonly #onEndGiven: () => void;
  readonly #calls = new Calls<unknown, object | undefined>();

  constructor(decoder: Decoder<Frame>, inlet: Inlet, onEndGiven: () => void) {
    this.#decoder = decoder;
    this.#inlet = inlet;
    this.#onEndGiven = onEndGiven;
  }

  receive(signal?: AbortSignal): Promise<Frame | undefined> {
    if (signal?.aborted) return Promise.reject(signal.reason);
    const frame = this.#readAtOnce();
    return frame === undefined ? this.#wait<Frame | undefined>(undefined, signal) : Promise.resolve(frame);
  }

  iterator(): AsyncIterableIterator<Frame> {
    let hasLeft = false;
    const iterator: AsyncIterableIterator<Frame> = {
      [Symbol.asyncIterator]: () => iterator,
      next: () => {
        if (hasLeft) return Promise.resolve(DONE);
        const value = this.#readAtOnce();
        return value === undefined ? this.#wait(iterator) : Promise.resolve({ done: false, value });
      },
      return: () => {
        hasLeft = true;
        for (const call of this.#calls.list()) if (call.detail === iterator) call.resolve(DONE);
        return Promise.resolve(DONE);
      },
    };
    return iterator;
  }

  /** Rejects every call from now on. */
  stop(error: unknown): void {
    this.#stop = { error };
    this.#drains = false;
    this.#endGrace();
    this.#serve();
  }

  /** Reads and drops what follows a stop, as the peer's close would not be seen otherwise. Calls back at that close. */
  drain(onOver?: () => void): void {
    this.#drains = true;
    this.#onOver = onOver;
    if (this.#isOver) onOver?.();
    else if (this.#stop) this.#inlet.resume();
  }

  takeUnread(): Bytes {
    const { offset } = this.#decoder;
    const rest = this.#decoder.rest();
    // Only a frame that is being skipped starts ahead of the bytes held. Its payload must not pass for what follows it.
    if (this.#decoder.offset - offset > rest.length) {
      throw closedError('the connection cannot be released in the middle of a skipped frame');
    }
    const parts = [rest, ...(this.#late?.splice(0) ?? [])];
    const unread = allocate(parts.reduce((size, part) => size + part.length, 0));
    let position = 0;
    for (const part of parts) {
      unread.set(part, position);
      position += part.length;
    }
    return unread;
  }

  onChunk(chunk: unknown): void {
    if (this.#isOver) return;
    const isAhead = !this.#calls.first;
    this.#endGrace();
    try {
      if (typeof chunk === 'string') {
        throw new TypeError('the transport gives text: do not call setEncoding on it');
      }
      if (this.#stop) this.#onLate(checkBytes(chunk));
      else this.#decoder.push(chunk as BytesLike);
    } catch (error) {
      this.onFailure(error);
    }
    if (!isAhead) this.#serve();
    else if (this.#decoder.buffered >= READ_AHEAD && !this.#stop) this.#inlet.pause();
  }

  onEnd(): void {
    if (!this.#isOver) this.#decoder.pushEnd?.();
    this.#setOver();
  }

  onFailure(error: unknown): void {
    this.failure ??= { error };
    this.#setOver();
  }

  /** Frames may still be on their way, such as a child's last words. */
  onLoss(error: unknown): void {
    this.failure ??= { error };
    this.#serve();
  }

  #setOver(): void {
    this.#isOver = true;
    this.#endGrace();
    this.#serve();
    this.#onOver?.();
  }

  #onLate(chunk: Uint8Array): void {
    if (this.#drains) {
      this.#drop(chunk.length);
    } else {
      this.#late ??= [];
      this.#late.push(chunk);
      this.#inlet.pause();
    }
  }

  #drop(size: number): void {
    // With a hole in them, the unread bytes cannot be released.
    this.failure ??= this.#stop;
    this.#dropped += size;
    if (this.#dropped < DROP_AT_ONCE) {
      this.#inlet.resume();
    } else {
      this.#dropped = 0;
      this.#inlet.pause();
      setTimeout(() => this.#drains && this.#inlet.resume());
    }
  }

  /** For a new call, if none is ahead of it. */
  #readAtOnce(): Frame | undefined {
    if (this.#calls.first || this.#isDecoding) return undefined;
    const frame = this.#read();
    if (this.#calls.first) this.#serve();
    return frame;
  }

  #read(): Frame | undefined {
    if (this.#stop) return undefined;
    let frame: Frame | undefined;
    this.#isDecoding = true;
    try {
      frame = this.#decoder.read();
    } catch (error) {
      this.#stop ??= { error };
      if (this.#drains) this.#inlet.resume();
    }
    this.#isDecoding = false;
    return frame;
  }

  #wait<Result>(iterator: object | undefined, signal?: AbortSignal): Promise<Result> {
    const { promise } = new Call(this.#calls, iterator, signal);
    this.#serve();
    return promise as Promise<Result>;
  }

  #serve(): void {
    if (this.#isDecoding) return;
    for (let call = this.#calls.first; call; call = this.#calls.first) {
      // Decoding may run the program's `onSkip`, and an abort from there must not cost the frame.
      call.putsOffAbort = true;
      const frame = this.#read();
      call.putsOffAbort = false;
      if (frame !== undefined) {
        call.resolve(call.detail ? { done: false, value: frame } : frame);
      } else if (call.signal?.aborted) {
        call.reject(call.signal.reason);
      } else if (this.#stop || this.#isOver) {
        this.#conclude(call);
      } else {
        if (this.failure) this.#startGrace();
        this.#inlet.resume();
        return;
      }
    }
  }

  #conclude(call: Receive): void {
    try {
      const fault = this.#stop ?? this.failure;
      this.hasToldFailure ||= fault !== undefined && fault === this.failure;
      if (fault) throw fault.error;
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
      this.#grace = setTimeout(() => {
        this.#grace = undefined;
        this.hasToldFailure ||= this.#calls.first !== undefined;
        while (this.#calls.first) this.#calls.first.reject(this.failure?.error);
      });
    }, GRACE_MS);
  }

  #endGrace(): void {
    if (this.#grace === undefined) return;
    clearTimeout(this.#grace);
    this.#grace = undefined;
  }
}
