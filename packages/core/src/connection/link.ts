// A sender and a receiver on one transport, and the ways in which they close together.
//
//   open ── end() ──▶ ended ── the wait for it is given up ──▶ abandoned
//    └──────────────────┴────────┬─────────────────────────────────┘
//                   ┌────────────┴────────────┐
//               release()                 destroy(), which close() calls last, or abort()
//                   ▼                         ▼
//               releasing ── done, or ────▶  gone
//                            destroy()

import type { ConnectedDecoder } from '../read/decoder.js';
import type { Batch } from './batch.js';
import { Calls } from './calls.js';
import { closedError, ignore } from './errors.js';
import { Loss, optionalWait } from './loss.js';
import { Receiver, type ReceiverListener } from './receiver.js';
import { Sender } from './sender.js';
import type { OpenTransport } from './transports/open.js';
import { afterTurn, watchExit } from './turn.js';
import type { WaitOptions } from './waiting.js';

/** How long `close` waits for a socket's peer to end too. */
const LINGER_MS = 2000;

export class Link<Input> implements ReceiverListener {
  readonly sender: Sender<Input>;
  readonly receiver: Receiver;
  readonly loss = new Loss((error) => this.receiver.onLoss(error));
  state: 'open' | 'ended' | 'abandoned' | 'releasing' | 'gone' = 'open';
  #onDone: (() => void) | undefined;
  /** The calls of `close` that wait for the peer's end. It is gone once the input is over. */
  #lingering: Calls<void> | undefined = new Calls();
  /** What the transport's `destroy` gave. */
  #destroying: unknown;
  readonly #transport: OpenTransport;

  constructor(transport: OpenTransport, decoder: ConnectedDecoder<unknown>, batch: Batch<Input>) {
    this.#transport = transport;
    this.sender = new Sender(batch, transport.outlet, this.loss, () => this.#checkDone());
    this.receiver = new Receiver(decoder, transport.inlet, this.loss, this);
  }

  start(): void {
    watchExit();
    this.#transport.outlet.start(this.sender);
    this.#transport.inlet.start(this.receiver);
  }

  /** Calls back when both halves are over, perhaps more than once. */
  whenDone(callback: () => void): void {
    this.#onDone = callback;
    this.#checkDone();
  }

  /** What a send gives once the state is no longer `open`. The program closed this half itself, so it is no loss. */
  refuseSend(): Promise<void> {
    if (this.sender.hasFailed) return this.sender.waitForRoom();
    const how = this.state === 'releasing' ? 'released' : 'ended';
    return optionalWait(Promise.reject(closedError(`the connection was ${how}`)));
  }

  async end(options?: WaitOptions): Promise<void> {
    if (this.state === 'open') {
      this.state = 'ended';
      this.receiver.setLeftovers('drop');
    }
    this.sender.end();
    try {
      await this.sender.waitForClose(options);
    } catch (error) {
      if (this.state === 'ended' && !this.sender.hasFailed) this.state = 'abandoned';
      throw this.loss.tell(error);
    }
  }

  async release(): Promise<unknown> {
    if (this.state === 'releasing' || this.state === 'gone') {
      throw closedError('the connection is released or destroyed');
    }
    const { sender, receiver } = this;
    const { inlet, outlet, rejoin } = this.#transport;
    const released = closedError('the connection was released');
    this.state = 'releasing';
    receiver.setLeftovers('keep');
    receiver.stop(released);
    await sender.flush();
    await inlet.stop();
    // Either side may have failed, or been destroyed, in the meantime.
    await sender.flush();
    const unread = receiver.takeUnread();
    this.#leave(released);
    outlet.release();
    return rejoin(inlet.release(unread));
  }

  async close(options?: WaitOptions): Promise<void> {
    const { loss } = this;
    // Read first, as the `end` below tells nobody but this function.
    const wasTold = loss.isTold;
    try {
      // An `end` that the program gave up on is not waited for again.
      if (this.state === 'open' || this.state === 'ended') await this.#endAndLinger(options);
    } finally {
      this.destroy();
      await this.#destroying;
    }
    // Thrown a second time from `await using`, an error would reach the program wrapped in a SuppressedError.
    if (loss.failure && !wasTold) throw loss.tell(loss.failure.error);
  }

  destroy(reason?: unknown): void {
    // A program that destroys its connection knows that frames may be lost.
    this.loss.tell(reason);
    this.#shut(reason);
  }

  /** Destroys the connection for a limit or a signal. Unlike with `destroy`, the program has yet to hear of it. */
  abort(reason: unknown): void {
    this.sender.onFailure(reason);
    this.#shut(reason);
  }

  #shut(reason: unknown): void {
    if (this.state === 'gone') return;
    this.#leave(reason ?? closedError('the connection was destroyed'));
    this.#transport.outlet.destroy(reason);
    this.#destroying = this.#transport.inlet.destroy(reason);
  }

  onInputOver(): void {
    for (const call of this.#lingering?.list() ?? []) call.resolve();
    this.#lingering = undefined;
    this.#checkDone();
  }

  /** A socket without `allowHalfOpen` ends now, as Node would have. The program has the rest of the turn to reply. */
  onEndGiven(): void {
    if (!this.#transport.inlet.endsWithPeer) return;
    Promise.resolve().then(() => afterTurn(() => this.state === 'open' && this.sender.end()));
  }

  async #endAndLinger(options: WaitOptions | undefined): Promise<void> {
    const { sender } = this;
    this.receiver.stop(closedError('the connection was closed'));
    const started = performance.now();
    try {
      await this.end(options);
    } catch (error) {
      // A failure that has cost no frame is no reason to throw.
      if (!sender.hasFailed) throw error;
    }
    if (!this.#transport.resetsOnClose || !sender.hasSent || sender.hasFailed || options?.signal?.aborted)
      return;
    const timeout = Math.min(LINGER_MS, (options?.timeout ?? Infinity) - (performance.now() - started));
    await this.#lingering
      ?.add(undefined, { signal: options?.signal, timeout: Math.max(0, timeout) })
      .promise.catch(ignore);
  }

  #checkDone(): void {
    if (!this.#lingering && this.sender.isDone) this.#onDone?.();
  }

  #leave(error: unknown): void {
    this.state = 'gone';
    this.sender.stop(error);
    this.receiver.setLeftovers('keep');
    this.receiver.stop(error);
    this.onInputOver();
  }
}
