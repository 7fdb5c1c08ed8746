import type { WaitOptions } from './waiting.js';

// Spelt so that it also compiles for a program whose `lib` has no `Symbol.asyncDispose`.
type Disposable = SymbolConstructor extends { readonly asyncDispose: infer Key extends symbol }
  ? { [_ in Key]: () => Promise<void> }
  : object;

/**
 * Sends and receives frames. There is no 'error' event: a failed transport or bad input makes these calls reject,
 * once the good frames ahead of it have been received.
 */
export interface Connection<Frame, Input = Frame, Rest = unknown> extends Disposable {
  /**
   * Encodes a frame and queues it. Throws if the frame cannot be encoded. The promise resolves when there is room for
   * more, so await it for backpressure. If you do not await it, it raises no unhandled rejection.
   */
  send(frame: Input): Promise<void>;
  /** The next frame, or `undefined` once the peer has ended cleanly. A call that is given up consumes nothing. */
  receive(options?: WaitOptions): Promise<Frame | undefined>;
  /** Calls `receive` in a loop. Leaving the loop keeps the connection open, with its unread frames. */
  [Symbol.asyncIterator](): AsyncIterableIterator<Frame>;
  /** Resolves when the transport has taken everything that was sent. */
  flush(options?: WaitOptions): Promise<void>;
  /** Flushes, and then half-closes. You can still receive frames. */
  end(options?: WaitOptions): Promise<void>;
  /** Flushes, and then gives the transport back with the unread bytes in front, for TLS or another protocol. */
  release(): Promise<Rest>;
  /** Closes at once. Frames that are still queued are dropped, and every waiting call rejects with `reason`. */
  destroy(reason?: unknown): void;
}
