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

  /**
   * For `_write`, in a class whose work is done by its own `_transform`. A program's replacement for that method gets
   * Node's handling, which lets it pass output to the callback, and `_read` must then call `readInherited`.
   */
  protected transformBy(own: unknown, input: unknown, encoding: BufferEncoding, callback: Callback): void {
    if (this._transform === own) this._transform(input, encoding, callback);
    else super._write(input, encoding, callback);
  }

  protected readInherited(): void {
    super._read(0);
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
