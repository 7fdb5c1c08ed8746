import { Readable } from 'node:stream';

/** A packet's body as it arrives. */
export class Body extends Readable {
  /** The size of the whole body in bytes. */
  length: number;
  #left: number;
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

  /** Calls back once the reader has room for more, or has gone. */
  whenRoom(callback: () => void): void {
    if (this.destroyed || this.readableLength < this.readableHighWaterMark) callback();
    else this.#onRoom = callback;
  }

  /** Tells the reader that the rest will never come. */
  abandon(error: Error): void {
    // The original's bodies never fail, so their readers may not be listening.
    this.on('error', () => {}).destroy(error);
  }

  override _read(): void {
    const onRoom = this.#onRoom;
    this.#onRoom = undefined;
    onRoom?.();
  }

  override _destroy(error: Error | null, callback: (error: Error | null) => void): void {
    callback(error);
    this._read();
  }
}
