import { Transform, type TransformOptions } from 'node:stream';
import { addAbortSignal, nextTick } from './platform.js';

export type Callback = (error?: Error | null) => void;

/**
 * A Transform that can hold a write's callback back, and always makes that call exactly once,
 * even if it is destroyed meanwhile.
 * @example class Slow extends HeldTransform { _write(chunk, _, callback) { this.hold(callback); } }
 */
export class HeldTransform extends Transform {
  #held: Callback | undefined;
  #isFull = false;
  #waitingWrite: (() => void) | undefined;

  constructor({ signal, ...options }: TransformOptions) {
    super(options);
    // Given an aborted signal, Node would call `_destroy` before any subclass has its fields.
    if (signal?.aborted) nextTick(() => addAbortSignal(signal, this));
    else if (signal) addAbortSignal(signal, this);
  }

  /**
   * For `_write`, in a class whose work is done by its own `_transform`, and whose `_read` calls `readInherited`.
   * As in the old stream libraries, the write that fills the queue is done at once, and the next one waits for room.
   * A program's replacement for `_transform` gets Node's handling, which lets it pass output to the callback.
   */
  protected transformBy(own: unknown, input: unknown, encoding: BufferEncoding, callback: Callback): void {
    if (this._transform !== own) super._write(input, encoding, callback);
    else if (this.#isFull) this.#waitForRoom(input, encoding, callback);
    else this._transform(input, encoding, callback);
  }

  /** Pushes, and says whether there is room for more. If there is not, `transformBy` keeps the next write waiting. */
  protected enqueue(output: unknown): boolean {
    this.#isFull = !this.push(output);
    return !this.#isFull;
  }

  protected readInherited(): void {
    const write = this.#waitingWrite;
    this.#isFull = false;
    this.#waitingWrite = undefined;
    if (write) write();
    else super._read(0);
  }

  #waitForRoom(input: unknown, encoding: BufferEncoding, callback: Callback): void {
    this.hold(callback);
    this.#waitingWrite = () => this._transform(input, encoding, callback);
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

  /** Node can forget the callback of a Transform that is destroyed while it is ending. */
  override end(...args: unknown[]): this {
    const index = args.findIndex((arg) => typeof arg === 'function');
    let callback = args[index] as Callback | undefined;
    if (callback) {
      const callOnce: Callback = (error) => {
        const waiting = callback;
        callback = undefined;
        this.off('close', onClose);
        waiting?.(error);
      };
      const onClose = (): void => callOnce(this.errored ?? destroyedError());
      this.on('close', onClose);
      args[index] = callOnce;
    }
    return super.end(...(args as []));
  }

  override _destroy(error: Error | null, callback: Callback): void {
    callback(error);
    if (this.#held) this.release(error ?? destroyedError());
  }
}

function destroyedError(): Error {
  const message = 'The stream was destroyed before this write was done';
  return Object.assign(new Error(message), { code: 'ERR_STREAM_DESTROYED' });
}
