import { addAbortSignal, Transform, type TransformOptions } from 'node:stream';

export type Callback = (error?: Error | null) => void;

/**
 * A Transform that can hold a write's callback back, and always makes that call exactly once,
 * even if it is destroyed meanwhile.
 * @example class Slow extends HeldTransform { _write(chunk, _, callback) { this.hold(callback); } }
 */
export class HeldTransform extends Transform {
  #held: Callback | undefined;

  constructor({ signal, ...options }: TransformOptions) {
    super(options);
    // Given an aborted signal, Node would call `_destroy` before any subclass has its fields.
    if (signal?.aborted) process.nextTick(addAbortSignal, signal, this);
    else if (signal) addAbortSignal(signal, this);
  }

  protected hold(callback: Callback): void {
    this.#held = callback;
  }

  protected release(error?: Error | null): void {
    const callback = this.#held;
    this.#held = undefined;
    callback?.(error);
  }

  /** Releases even if `emit` throws, as it does when a listener throws or an error has none. */
  protected releaseAfter(emit: () => void): void {
    try {
      emit();
    } finally {
      this.release();
    }
  }

  override _destroy(error: Error | null, callback: Callback): void {
    callback(error);
    if (!this.#held) return;
    const message = 'The stream was destroyed before this write was done';
    this.release(error ?? Object.assign(new Error(message), { code: 'ERR_STREAM_DESTROYED' }));
  }
}
