// Timers that count only the time in which a call is waiting for input.

/** Is told what the receiver sees. */
export interface Watcher {
  onChunk(size: number): void;
  /** Whether a call is now waiting for input. It is told the same thing many times over. */
  onWait(isWaiting: boolean): void;
  /** No call will wait for input again. */
  stop(): void;
}

/**
 * A busy connection sets no timer for each chunk. One timer runs, and when it fires too early, as the deadline has
 * moved since, another is set for the rest.
 */
export abstract class WaitTimer implements Watcher {
  readonly #limit: number;
  readonly #onExpiry: () => void;
  readonly #keepsProcessAlive: boolean;
  #waitedBefore = 0;
  #waitingSince: number | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(limit: number, onExpiry: () => void, keepsProcessAlive = false) {
    this.#limit = limit;
    this.#onExpiry = onExpiry;
    this.#keepsProcessAlive = keepsProcessAlive;
  }

  abstract onChunk(size: number): void;

  onWait(isWaiting: boolean): void {
    if (isWaiting) {
      this.#waitingSince ??= performance.now();
      if (this.#timer === undefined) this.#set(this.#timeLeft(), false);
    } else {
      this.#waitedBefore = this.waited();
      this.#waitingSince = undefined;
    }
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#timer = this.#waitingSince = undefined;
  }

  /** The clock: how long calls have waited in all. */
  protected waited(): number {
    return (
      this.#waitedBefore + (this.#waitingSince === undefined ? 0 : performance.now() - this.#waitingSince)
    );
  }

  /** When, by that clock, the limit started to run. Gives Infinity if it is not running. */
  protected abstract startedAt(): number;

  #timeLeft(): number {
    return this.startedAt() + this.#limit - this.waited();
  }

  #set(delay: number, hasPolled: boolean): void {
    if (delay === Infinity) return;
    this.#timer = setTimeout(() => this.#check(hasPolled), Math.max(0, Math.ceil(delay)));
    if (!this.#keepsProcessAlive) this.#timer.unref?.();
  }

  #check(hasPolled: boolean): void {
    this.#timer = undefined;
    if (this.#waitingSince === undefined) return;
    const left = this.#timeLeft();
    if (left > 0) this.#set(left, false);
    // The process may have been too busy to read. One more round of the event loop lets it see what has come.
    else if (left < 0 && !hasPolled) this.#set(0, true);
    else this.#expire(this.waited());
  }

  /** One expiry may uncover the next, as in a run of false markers. They must not each wait for a timer. */
  #expire(now: number): void {
    do this.#onExpiry();
    while (this.#waitingSince !== undefined && this.startedAt() + this.#limit <= now);
  }
}

/** Calls back each time that no byte has come for the length of the limit. */
export class SilenceTimer extends WaitTimer {
  #lastHeard = 0;

  override onChunk(size: number): void {
    if (size > 0) this.restart();
  }

  restart(): void {
    this.#lastHeard = this.waited();
  }

  protected override startedAt(): number {
    return this.#lastHeard;
  }
}
