import { type Callback, DropInStream, type Listen } from '@frames/core/drop-in';
import { following } from '../header.js';
import { Sender } from '../sender.js';
import { type Message, sizeOf, wrap } from './envelope.js';
import { numberingOf, type Options } from './options.js';

type Events<Output> = { data: [Output] };

/**
 * A Transform that numbers what is written to it, one message for each write.
 * @example new Sequencify().on('data', (message) => socket.send(message));
 */
export class Sequencify<Output extends Message = Message> extends DropInStream<unknown, Message> {
  declare on: Listen<Events<Output>, this>;
  declare once: Listen<Events<Output>, this>;
  declare addListener: Listen<Events<Output>, this>;

  readonly instanceID: number;
  readonly #sender: Sender<unknown, Message>;
  #writeSize = 0;

  constructor(options?: Options | null) {
    const { instanceID, first } = numberingOf(options);
    const sender = new Sender(first, (sequence, payload) => wrap(instanceID, sequence, payload));
    const writableObjectMode = Boolean(options?.objectMode);
    // As in the original, thousands of small messages can be written before any is read.
    const readableHighWaterMark = writableObjectMode ? 16 : 16_384;
    super(sender, { readableHighWaterMark, ...options, readableObjectMode: true, writableObjectMode });
    this.instanceID = instanceID;
    this.#sender = sender;
  }

  get lastSequenceID(): number {
    return this.#sender.last;
  }

  get nextSequenceID(): number {
    return following(this.#sender.last);
  }

  override _write(payload: unknown, encoding: BufferEncoding, callback: Callback): void {
    this.#writeSize = sizeOf(payload);
    super._write(payload, encoding, callback);
  }

  protected override finishWrite(): void {
    this.releaseWithinBudget(this.#writeSize);
  }

  protected override fail(error: Error): void {
    // Only a bad `instanceID` leads here, and that is the caller's mistake.
    this.release(error);
  }
}
