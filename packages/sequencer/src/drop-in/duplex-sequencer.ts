import { Duplex } from 'node:stream';
import { FrameError, frameError } from '@frames/core';
import {
  afterDelivery,
  type Callback,
  keepPiped,
  type Listen,
  likeReadableStream,
  reportFault,
  reportLoss,
  salvage,
  watchClose,
} from '@frames/core/drop-in';
import { NAME } from '../header.js';
import type { Options } from './options.js';
import { Rearranger } from './rearranger.js';
import { Sequencify } from './sequencify.js';

type Parent = NodeJS.ReadWriteStream & { destroy?(): unknown };

type Events<Data> = { data: [Data] };

/**
 * Wraps a message transport: what is written is numbered, and what is read is in order.
 * @example const stream = new DuplexSequencer(webSocketStream, { objectMode: true });
 */
export class DuplexSequencer<Data = Buffer> extends /* @__PURE__ */ likeReadableStream(Duplex) {
  declare on: Listen<Events<Data>, this>;
  declare once: Listen<Events<Data>, this>;
  declare addListener: Listen<Events<Data>, this>;

  readonly parentStream: NodeJS.ReadWriteStream;
  readonly rearranger: Rearranger<Data>;
  readonly sequencify: Sequencify;
  /** What is reported once the payloads ahead of it are delivered. */
  #unreported: Error | undefined;
  #parentError: Error | undefined;

  constructor(parentStream: NodeJS.ReadWriteStream, options?: Options | null) {
    if (!parentStream) throw new TypeError('Missing argument stream');
    super({ objectMode: true });
    this.parentStream = parentStream;
    this.rearranger = new Rearranger(options);
    this.sequencify = new Sequencify(options);
    if (options?.maxListeners !== undefined) this.setMaxListeners(options.maxListeners);
    keepPiped(this);

    this.sequencify.on('error', (error) => this.emit('error', error)).on('finish', () => this.end());
    this.rearranger
      .on('error', (error) => {
        if (error instanceof FrameError && error.code === 'FRAME_TRUNCATED') this.#unreported = error;
        else if (!this.rearranger.destroyed) this.emit('error', error);
      })
      .on('data', (payload) => this.push(payload) || this.rearranger.pause())
      .on('end', () => this.#endReading())
      .on('close', () => this.#onRearrangerClose());
    parentStream.on('error', (error) => {
      this.#parentError = error;
      if (!this.destroyed) reportFault(this, error);
    });
    this.sequencify.pipe(parentStream);
    // After that pipe, which pauses `sequencify` on 'close'.
    parentStream.on('close', () => this.#dropWrites());
    parentStream.pipe(this.rearranger);
    // Added last, this runs first. Otherwise the rearranger would report a gap that the parent's backlog may fill.
    watchClose(parentStream, () => this.#readBacklog());
  }

  get lastSentSequenceID(): number {
    return this.sequencify.lastSequenceID;
  }

  get lastReceivedSequenceID(): number {
    return this.rearranger.lastSequenceID;
  }

  /** Also reaches `rearranger` and `sequencify`, but not the parent. */
  override setMaxListeners(count: number): this {
    this.rearranger.setMaxListeners(count);
    this.sequencify.setMaxListeners(count);
    return super.setMaxListeners(count);
  }

  override _read(): void {
    this.rearranger.resume();
  }

  override _write(payload: unknown, _encoding: BufferEncoding, callback: Callback): void {
    this.sequencify.write(payload, callback);
  }

  override _final(callback: Callback): void {
    this.sequencify.end();
    callback();
  }

  override _destroy(error: Error | null, callback: Callback): void {
    // After a clean finish the parent may still be sending.
    if (!this.readableEnded || !this.writableFinished) {
      this.sequencify.destroy();
      this.rearranger.destroy();
      (this.parentStream as Parent).destroy?.();
    }
    callback(error);
  }

  #endReading(): void {
    const error = this.#unreported;
    if (!error) {
      this.push(null);
      return;
    }
    afterDelivery(this, () => {
      reportLoss(this, error);
      this.push(null);
    });
  }

  /** A streamx parent that dies destroys what it is piped to. */
  #onRearrangerClose(): void {
    const { rearranger } = this;
    if (this.destroyed || rearranger.readableEnded) return;
    for (const payload of salvage(rearranger)) this.push(payload);
    const { errored } = rearranger;
    if (errored && errored !== this.#parentError) this.#unreported ??= errored;
    this.#endReading();
  }

  /** A parent that has died never ends, and the reader would wait for ever. */
  #readBacklog(): void {
    const { parentStream, rearranger } = this;
    if (!rearranger.writable) return;
    parentStream.unpipe?.(rearranger);
    if (typeof parentStream.read === 'function')
      for (const message of salvage(parentStream)) rearranger.write(message);
    rearranger.end();
  }

  /** A parent that has closed is unpiped, and the writer would wait for ever. */
  #dropWrites(): void {
    if (this.destroyed) return;
    const reportUnsent = (): void => {
      const message = 'the parent stream has closed, so what is written now is not sent';
      reportLoss(this, frameError('FRAME_TRUNCATED', message, NAME, 0));
    };
    this.sequencify.once('data', reportUnsent).resume();
  }
}
