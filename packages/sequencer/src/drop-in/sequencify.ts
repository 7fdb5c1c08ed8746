import type { Stage } from '@frames/core';
import { type Callback, DropInStream, type Listen, likeNodeStream } from '@frames/core/drop-in';
import { type Message, sizeOf, wrap } from './envelope.js';
import { Numbering } from './numbering.js';
import type { Options } from './options.js';

type Events<Output> = { data: [Output] };

/** Each `push` is followed by a `read`, so one message is all that ever waits. */
class NumberingStage extends Numbering implements Stage<unknown, Message> {
  #message: Message | undefined;

  push(payload: unknown): void {
    this.#message = wrap(this.instanceID, this.next, payload);
    this.last = this.next;
  }

  read(): Message | undefined {
    const message = this.#message;
    this.#message = undefined;
    return message;
  }

  end(): void {}
}

/**
 * A Transform that numbers what is written to it, one message for each write.
 * @example new Sequencify().on('data', (message) => socket.send(message));
 */
export class Sequencify<Output extends Message = Message> extends /* @__PURE__ */ likeNodeStream(
  DropInStream,
)<unknown, Message> {
  declare on: Listen<Events<Output>, this>;
  declare once: Listen<Events<Output>, this>;
  declare addListener: Listen<Events<Output>, this>;

  readonly instanceID: number;
  readonly #numbering: Numbering;
  #writeSize = 0;

  constructor(options?: Options | null) {
    const stage = new NumberingStage(options);
    const writableObjectMode = Boolean(options?.objectMode);
    // As in the original, thousands of small messages can be written before any is read.
    const readableHighWaterMark = writableObjectMode ? 16 : 16_384;
    super(stage, { readableHighWaterMark, ...options, readableObjectMode: true, writableObjectMode });
    this.instanceID = stage.instanceID;
    this.#numbering = stage;
  }

  get lastSequenceID(): number {
    return this.#numbering.last;
  }

  get nextSequenceID(): number {
    return this.#numbering.next;
  }

  override _write(payload: unknown, encoding: BufferEncoding, callback: Callback): void {
    this.#writeSize = sizeOf(payload);
    super._write(payload, encoding, callback);
  }

  protected override finishWrite(): void {
    this.releaseWithinBudget(this.#writeSize);
  }

  protected override fail(error: Error): void {
    // Only a number that no header can hold leads here, and that is the caller's mistake.
    this.release(error);
  }
}
