import type { TransformOptions } from 'node:stream';
import { afterRead } from '../node/delivery.js';
import type { Callback } from '../node/held-transform.js';
import { StageStream } from '../node/stage-stream.js';
import type { Stage } from '../stage.js';
import { reportLoss } from './loss.js';
import { keepPiped } from './pipes.js';
import { markSourceDeath, SOURCE_DIED } from './source-death.js';

const MAX_UNREAD_BYTES = 1024 * 1024;

/**
 * A stage as a Transform with the originals' manners: a fault is reported, and the stream still ends.
 * @example class Parser extends DropInStream<Buffer, Packet> {}
 */
export class DropInStream<Input, Output> extends StageStream<Input, Output> {
  readonly #onSourceDeath: (() => Error | undefined) | undefined;
  #unreadBytes = 0;

  /** `onSourceDeath` gives what is lost, if anything, when a piped source closes without ending. */
  constructor(
    stage: Stage<Input, Output>,
    options: TransformOptions,
    onSourceDeath?: () => Error | undefined,
  ) {
    super(stage, options);
    this.#onSourceDeath = onSourceDeath;
    keepPiped(this);
    if (onSourceDeath) markSourceDeath(this);
  }

  override _write(input: Input, encoding: BufferEncoding, callback: Callback): void {
    if (input !== SOURCE_DIED) {
      this.transformBy(DropInStream.prototype._transform, input, encoding, callback);
      return;
    }
    this.hold(callback);
    const loss = this.#onSourceDeath?.();
    if (loss) this.whenDelivered(() => this.releaseAfter(() => reportLoss(this, loss)));
    else this.release();
  }

  override _transform(input: Input, encoding: BufferEncoding, callback: Callback): void {
    super._write(input, encoding, callback);
  }

  override _read(): void {
    super._read();
    this.readInherited();
  }

  protected override fail(error: Error): void {
    this.releaseAfter(() => reportLoss(this, error));
  }

  /**
   * Finishes a write of `size` bytes, once the reader has caught up if it is far behind. Some originals queue
   * thousands of objects of any size; this keeps that count for small ones and bounds the memory for large ones.
   */
  protected releaseWithinBudget(size: number): void {
    this.#unreadBytes = this.readableLength === 0 ? 0 : this.#unreadBytes + size;
    if (this.#unreadBytes <= MAX_UNREAD_BYTES) {
      this.release();
    } else {
      this.#unreadBytes = 0;
      afterRead(this, () => this.release());
    }
  }
}
