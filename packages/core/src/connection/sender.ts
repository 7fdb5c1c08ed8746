//   open ── end() ──▶ ending ── the transport finishes ──▶ closed
//     └────────────────┴── an error, or a frame that is lost ──▶ failed

import { BATCH_SIZE, type Batch, recycle } from './batch.js';
import { Call, Calls } from './calls.js';
import { OptionalWait } from './optional-wait.js';
import { closedEarly, closedError, type Outlet, type OutletListener } from './transport.js';
import { afterTurn } from './turn.js';

/** `send` waits while this many bytes are not yet taken by the transport. A loan is larger, so it is waited for. */
const ROOM = BATCH_SIZE;

/** After this many turns of one frame each, as in request and reply, a turn's first frame waits for no others. */
const LONE_TURNS = 4;

const HAS_ROOM = /* @__PURE__ */ Promise.resolve();

/** The sending half of a connection. */
export class Sender<Input> implements OutletListener {
  /** Whether a frame was lost through no act of the program's. */
  hasLost = false;
  #hasTold = false;
  #lastRejected: OptionalWait | undefined;
  #state: 'open' | 'ending' | 'closed' | 'failed' = 'open';
  #failure: unknown;
  /** Set once the program itself has closed this half. */
  #refusal: unknown;
  readonly #batch: Batch<Input>;
  readonly #outlet: Outlet;
  readonly #onLoss: (error: unknown) => void;
  /** Each waits until this many bytes are taken, or with Infinity for the close. */
  readonly #calls = new Calls<void, number>();
  /** One call serves every send that waits. */
  #room: { call: Call<void, undefined>; wait: OptionalWait } | undefined;
  #taken = 0;
  #sentThisTurn = 0;
  /** How many turns in a row had a single frame. */
  #loneTurns = 0;

  constructor(batch: Batch<Input>, outlet: Outlet, onLoss: (error: unknown) => void) {
    this.#batch = batch;
    this.#outlet = outlet;
    this.#onLoss = onLoss;
  }

  /** Whether a call that the program waited for has given the failure. */
  get hasTold(): boolean {
    return this.#hasTold || this.#lastRejected?.isAwaited === true;
  }

  get hasSent(): boolean {
    return this.#batch.added > 0;
  }

  send(frame: Input): Promise<void> {
    if (this.#state !== 'open' || this.#refusal !== undefined) return this.#refuse();
    const batch = this.#batch;
    batch.add(frame);
    if (batch.size >= BATCH_SIZE || (this.#sentThisTurn === 0 && this.#loneTurns === LONE_TURNS))
      this.#write();
    // A second frame asks for the tick that a lone one was spared.
    if (++this.#sentThisTurn === (this.#loneWriteEndsTurn() ? 2 : 1)) afterTurn(this.#endTurn);
    return batch.added - this.#taken < ROOM ? HAS_ROOM : this.#waitForRoom();
  }

  flush(signal?: AbortSignal): Promise<void> {
    this.#write();
    return this.#waitFor(this.#batch.added, signal);
  }

  end(signal?: AbortSignal): Promise<void> {
    this.#write();
    if (this.#state === 'open') {
      this.#state = 'ending';
      try {
        this.#outlet.end();
      } catch (error) {
        this.onFailure(error);
      }
    }
    return this.#waitFor(Infinity, signal);
  }

  /** Takes no more frames, but still delivers those it has. */
  refuseMore(error: unknown): void {
    this.#refusal ??= error;
  }

  /** Drops what is not yet written, and rejects every call from now on. */
  stop(error: unknown): void {
    this.refuseMore(error);
    this.#fail(error);
  }

  onClose(): void {
    if (this.#taken < this.#batch.added) this.onFailure(closedEarly());
    if (this.#state === 'failed') return;
    this.#state = 'closed';
    this.#serve();
  }

  onFailure(error: unknown): void {
    if (this.#state === 'failed') return;
    this.#fail(error);
    if (this.#taken < this.#batch.added) this.#reportLoss();
  }

  #fail(error: unknown): void {
    this.#state = 'failed';
    this.#failure = error;
    this.#batch.clear();
    this.#serve();
  }

  #reportLoss(): void {
    this.hasLost = true;
    this.#onLoss(this.#failure);
  }

  /** A Node socket, which alone gives chunks back, calls back only after the turn. Other transports may do so sooner. */
  #loneWriteEndsTurn(): boolean {
    return this.#loneTurns === LONE_TURNS && this.#batch.getsChunksBack;
  }

  readonly #endTurn = (): void => {
    this.#loneTurns = this.#sentThisTurn === 1 ? Math.min(this.#loneTurns + 1, LONE_TURNS) : 0;
    this.#sentThisTurn = 0;
    this.#write();
  };

  #write(): void {
    if (this.#batch.size === 0) return;
    const { added, reusable } = this.#batch;
    try {
      this.#outlet.write(this.#batch.take(), () => {
        this.#taken = added;
        if (this.#sentThisTurn === 1 && this.#loneWriteEndsTurn()) this.#sentThisTurn = 0;
        if (reusable && this.#outlet.givesChunksBack) recycle(reusable);
        if (this.#room || this.#calls.first) this.#serve();
      });
    } catch (error) {
      this.onFailure(error);
    }
  }

  #refuse(): Promise<void> {
    // Nobody may be awaiting this send, so the other calls must tell of it.
    if (this.#refusal === undefined) {
      this.onFailure(closedError('the transport is closed for sending'));
      this.#reportLoss();
    }
    if (this.#state !== 'failed') return OptionalWait.following(Promise.reject(this.#refusal));
    this.#hasTold = this.hasTold;
    this.#lastRejected = OptionalWait.following(Promise.reject(this.#failure));
    return this.#lastRejected;
  }

  #waitForRoom(): Promise<void> {
    if (this.#state === 'failed') return this.#refuse();
    if (!this.#room) {
      const call = new Call<void, undefined>(new Calls(), undefined);
      this.#room = { call, wait: OptionalWait.following(call.promise) };
    }
    return this.#room.wait;
  }

  #waitFor(mark: number, signal: AbortSignal | undefined): Promise<void> {
    if (signal?.aborted) return Promise.reject(signal.reason);
    const { promise } = new Call(this.#calls, mark, signal);
    this.#serve();
    return promise;
  }

  #serve(): void {
    const isFailed = this.#state === 'failed';
    if (isFailed) {
      this.#room?.call.reject(this.#failure);
      this.#lastRejected ??= this.#room?.wait;
      this.#room = undefined;
    } else if (this.#batch.added - this.#taken < ROOM) {
      this.#room?.call.resolve();
      this.#room = undefined;
    }
    for (let call = this.#calls.first; call; call = this.#calls.first) {
      this.#hasTold ||= isFailed;
      if (isFailed) call.reject(this.#failure);
      else if (this.#state === 'closed' || call.detail <= this.#taken) call.resolve();
      else return;
    }
  }
}
