import type { TransformOptions } from 'node:stream';
import type { Stage } from '../stage.js';
import { afterRead } from './delivery.js';
import { keepPiped, reportLoss } from './loss.js';
import { StageStream } from './stage-stream.js';

const MAX_UNREAD_BYTES = 1024 * 1024;

/**
 * A stage as a Transform with the originals' manners: a fault is reported, and the stream still ends.
 * @example class Parser extends DropInStream<Buffer, Packet> {}
 */
export class DropInStream<Input, Output> extends StageStream<Input, Output> {
  #unreadBytes = 0;

  constructor(stage: Stage<Input, Output>, options: TransformOptions) {
    super(stage, options);
    keepPiped(this);
  }

  protected override fail(error: Error): void {
    try {
      reportLoss(this, error);
    } finally {
      this.release();
    }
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
