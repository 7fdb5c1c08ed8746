export interface Call<Result, Detail> {
  readonly detail: Detail;
  resolve(result: Result): void;
  reject(error: unknown): void;
}

/** Adds a call to those that wait, in order. It leaves them when it is settled or aborted. */
export function enlist<Result, Detail>(
  calls: Set<Call<Result, Detail>>,
  detail: Detail,
  signal?: AbortSignal,
): Promise<Result> {
  return new Promise((resolve, reject) => {
    const onAbort = (): void => call.reject(signal?.reason);
    function leave(): void {
      calls.delete(call);
      signal?.removeEventListener('abort', onAbort);
    }
    const call: Call<Result, Detail> = {
      detail,
      resolve(result): void {
        leave();
        resolve(result);
      },
      reject(error): void {
        leave();
        reject(error);
      },
    };
    signal?.addEventListener('abort', onAbort);
    calls.add(call);
  });
}
