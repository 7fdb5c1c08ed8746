//   open ── end() ──▶ ending ── the transport finishes ──▶ closed
//     └────────────────┴── an error, or a close with bytes untaken ──▶ failed

import { BATCH_SIZE, type Batch, recycle } from './batch.js';
import { Call } from './calls.js';
import { closedEarly, closedError, ignore, type Outlet, type OutletListener } from './transport.js';
import { afterTurn } from './turn.js';

/** `send` waits while this many bytes are not yet taken by the transport. A loan is larger, so it is waited for. */
const ROOM = BATCH_SIZE;

/** After this many turns of one frame each, as in request and reply, a turn's first frame waits for no others. */
const LONE_TURNS = 4;

const HAS_ROOM = /* @__PURE__ */ Promise.resolve();

/** The sending half of a connection. */
export class Sender<Input> implements OutletListener {
  #state: 'open' | 'ending' | 'closed' | 'failed' = 'open';
  /** Why `send` is refused, where the state does not say: a failure, or the connection is being released. */
  #refusal: { error: unknown } | undefined;
  readonly #batch: Batch<Input>;
  readonly #outlet: Outlet;
  readonly #onFailure: (error: unknown) => void;
  /** Each waits until its function is true. */
  readonly #calls = new Set<Call<void, () => boolean>>();
  /** One promise serves every send that waits. */
  #room: Promise<void> | undefined;
  #taken = 0;
  #sentThisTurn = 0;
  /** How many turns in a row had a single frame. */
  #loneTurns = 0;

  constructor(batch: Batch<Input>, outlet: Outlet, onFailure: (error: unknown) => void) {
    this.#batch = batch;
    this.#outlet = outlet;
    this.#onFailure = onFailure;
  }

  get hasUntaken(): boolean {
    return this.#taken < this.#batch.added;
  }

  send(frame: Input): Promise<void> {
    if (this.#state !== 'open' || this.#refusal) return this.#refuse();
    const batch = this.#batch;
    batch.add(frame);
    const isFirst = this.#sentThisTurn++ === 0;
    if (batch.size >= BATCH_SIZE || (isFirst && this.#loneTurns >= LONE_TURNS)) this.#write();
    if (isFirst) afterTurn(this.#endTurn);
    return batch.added - this.#taken < ROOM ? HAS_ROOM : this.#waitForRoom();
  }

  flush(signal?: AbortSignal): Promise<void> {
    const sent = this.#batch.added;
    this.#write();
    return this.#waitUntil(() => this.#taken >= sent, signal);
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
    return this.#waitUntil(() => this.#state === 'closed', signal);
  }

  /** Takes no more frames, but still delivers those it has. */
  refuseMore(error: Error): void {
    this.#refusal ??= { error };
  }

  /** Drops what is not yet written, and rejects every call from now on. */
  stop(error: unknown): void {
    this.#state = 'failed';
    this.#refusal = { error };
    this.#batch.clear();
    this.#serve();
  }

  onClose(): void {
    if (this.hasUntaken) this.onFailure(closedEarly());
    if (this.#state === 'failed') return;
    this.#state = 'closed';
    this.#serve();
  }

  onFailure(error: unknown): void {
    if (this.#state === 'failed') return;
    this.stop(error);
    this.#onFailure(error);
  }

  readonly #endTurn = (): void => {
    this.#loneTurns = this.#sentThisTurn === 1 ? Math.min(this.#loneTurns + 1, LONE_TURNS) : 0;
    this.#sentThisTurn = 0;
    this.#write();
  };

  #write(): void {
    if (this.#batch.size === 0) return;
    const { added: sent, reusable } = this.#batch;
    try {
      this.#outlet.write(this.#batch.take(), () => {
        this.#taken = sent;
        if (reusable && this.#outlet.givesChunksBack) recycle(reusable);
        if (this.#calls.size > 0) this.#serve();
      });
    } catch (error) {
      this.onFailure(error);
    }
  }

  #refuse(): Promise<void> {
    const { error } = this.#refusal ?? { error: closedError('the connection is closed for sending') };
    return neverUnhandled(Promise.reject(error));
  }

  #waitForRoom(): Promise<void> {
    if (this.#room) return this.#room;
    if (this.#state === 'failed') return this.#refuse();
    this.#room = neverUnhandled(new Call(this.#calls, () => this.#room === undefined).promise);
    return this.#room;
  }

  #waitUntil(isDone: () => boolean, signal: AbortSignal | undefined): Promise<void> {
    const { promise } = new Call(this.#calls, isDone, signal);
    this.#serve();
    return promise;
  }

  #serve(): void {
    if (this.#batch.added - this.#taken < ROOM) this.#room = undefined;
    for (const call of this.#calls) {
      if (this.#state === 'failed') call.reject(this.#refusal?.error);
      else if (call.detail()) call.resolve();
    }
  }
}

/** A program need not await a send: the failure reaches it through its other calls too. */
function neverUnhandled(promise: Promise<void>): Promise<void> {
  promise.catch(ignore);
  return promise;
}
