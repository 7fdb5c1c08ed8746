/** The calls that wait, oldest first. A Set would cost more than the rest of a short wait. */
export class Calls<Result, Detail> {
  first: Call<Result, Detail> | undefined = undefined;
  last: Call<Result, Detail> | undefined = undefined;

  /** A copy, as settling a call takes it off the list. */
  list(): Call<Result, Detail>[] {
    const calls: Call<Result, Detail>[] = [];
    for (let call = this.first; call; call = call.next) calls.push(call);
    return calls;
  }
}

/** A call that waits. It joins the end of a list, and leaves it when it is settled or aborted. */
export class Call<Result, Detail> {
  readonly promise: Promise<Result>;
  readonly detail: Detail;
  readonly signal: AbortSignal | undefined;
  /** While this is set, whoever set it must look at the signal. */
  putsOffAbort = false;
  next: Call<Result, Detail> | undefined = undefined;
  private previous: Call<Result, Detail> | undefined;
  private calls: Calls<Result, Detail> | undefined;
  private onAbort: (() => void) | undefined = undefined;
  private fulfil!: (result: Result) => void;
  private fail!: (error: unknown) => void;

  constructor(calls: Calls<Result, Detail>, detail: Detail, signal?: AbortSignal) {
    this.calls = calls;
    this.detail = detail;
    this.signal = signal;
    this.promise = new Promise((resolve, reject) => {
      this.fulfil = resolve;
      this.fail = reject;
    });
    if (signal) {
      this.onAbort = () => this.putsOffAbort || this.reject(signal.reason);
      signal.addEventListener('abort', this.onAbort);
    }
    this.previous = calls.last;
    if (calls.last) calls.last.next = this;
    else calls.first = this;
    calls.last = this;
  }

  resolve(result: Result): void {
    this.leave();
    this.fulfil(result);
  }

  reject(error: unknown): void {
    this.leave();
    this.fail(error);
  }

  private leave(): void {
    const { calls, previous, next } = this;
    if (!calls) return;
    // A dead call that has grown old would keep every later one, with its frame, until the next full collection.
    this.calls = this.previous = this.next = undefined;
    if (previous) previous.next = next;
    else calls.first = next;
    if (next) next.previous = previous;
    else calls.last = previous;
    this.signal?.removeEventListener('abort', this.onAbort as () => void);
  }
}
