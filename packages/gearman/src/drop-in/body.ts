import { Readable } from 'node:stream';
import { flushThen, likeReadableStream, wrapsListeners } from '@frames/core/drop-in';

/** A packet's body as it arrives. */
export class Body extends /* @__PURE__ */ likeReadableStream(Readable) {
  /** The size of the whole body in bytes. */
  length: number;
  #left: number;
  #isAbandoned = false;
  #onRoom: (() => void) | undefined;

  constructor(length: number) {
    super({ highWaterMark: 64 * 1024 });
    this.length = length;
    this.#left = length;
    if (length === 0) this.push(null);
  }

  /** Adds the next bytes. Once the reader has destroyed the body they are dropped. */
  feed(piece: Uint8Array): void {
    this.#left -= piece.length;
    if (this.destroyed) return;
    try {
      this.push(piece);
    } finally {
      if (this.#left === 0) this.push(null);
    }
  }

  get isFull(): boolean {
    return !this.destroyed && this.readableLength >= this.readableHighWaterMark;
  }

  /** For a body that is full: calls back once the reader has room for more, or has gone. */
  whenRoom(callback: () => void): void {
    this.#onRoom = callback;
  }

  /** Tells the reader that the rest will never come. */
  abandon(error: Error): void {
    this.#isAbandoned = true;
    // The original's bodies never fail, so their readers may not be listening. A wrapper still hears 'close'.
    this.emit = (event: string | symbol, ...args: unknown[]): boolean => {
      if (event === 'error') for (const listener of wrapsListeners(this)) this.off(event, listener);
      return super.emit(event, ...args);
    };
    this.on('error', () => {}).destroy(error);
  }

  override _read(): void {
    const onRoom = this.#onRoom;
    this.#onRoom = undefined;
    onRoom?.();
  }

  override _destroy(error: Error | null, callback: (error: Error | null) => void): void {
    if (this.#isAbandoned) flushThen(this, false, () => callback(error));
    else callback(error);
    this._read();
  }
}
