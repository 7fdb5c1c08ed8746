/** A call that waits, in a set of them. It leaves the set when it is settled or aborted. */
export class Call<Result, Detail> {
  readonly promise: Promise<Result>;
  readonly detail: Detail;
  readonly signal: AbortSignal | undefined;
  /** While this is set, whoever set it must look at the signal. */
  putsOffAbort = false;
  private readonly calls: Set<Call<Result, Detail>> | undefined;
  private onAbort: (() => void) | undefined = undefined;
  private fulfil!: (result: Result) => void;
  private fail!: (error: unknown) => void;

  constructor(calls: Set<Call<Result, Detail>> | undefined, detail: Detail, signal?: AbortSignal) {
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
    calls?.add(this);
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
    this.calls?.delete(this);
    this.signal?.removeEventListener('abort', this.onAbort as () => void);
  }
}
