import { Duplex } from 'node:stream';
import { FrameError, frameError } from '@frames/core';
import {
  afterDelivery,
  type Callback,
  keepPiped,
  type Listen,
  reportLoss,
  salvage,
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
export class DuplexSequencer<Data = Buffer> extends Duplex {
  declare on: Listen<Events<Data>, this>;
  declare once: Listen<Events<Data>, this>;
  declare addListener: Listen<Events<Data>, this>;

  readonly parentStream: NodeJS.ReadWriteStream;
  readonly rearranger: Rearranger<Data>;
  readonly sequencify: Sequencify;
  #gap: Error | undefined;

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
        if (error instanceof FrameError && error.code === 'FRAME_TRUNCATED') this.#gap = error;
        else this.emit('error', error);
      })
      .on('data', (payload) => this.push(payload) || this.rearranger.pause())
      .on('end', () => this.#endReading());
    parentStream.on('error', (error) => this.destroyed || reportLoss(this, error));
    this.sequencify.pipe(parentStream);
    // Between the pipes: the first pauses `sequencify` on 'close', and the second would report a gap
    // that the parent's backlog may yet fill.
    parentStream.on('close', () => this.#onParentClose());
    parentStream.pipe(this.rearranger);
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
    const gap = this.#gap;
    if (!gap) {
      this.push(null);
      return;
    }
    afterDelivery(this, () => {
      reportLoss(this, gap);
      this.push(null);
    });
  }

  /** A parent that is destroyed neither ends nor takes writes, and both sides would wait for ever. */
  #onParentClose(): void {
    if (this.destroyed) return;
    const { parentStream, rearranger, sequencify } = this;
    if (rearranger.writable) {
      parentStream.unpipe(rearranger);
      if (typeof parentStream.read === 'function')
        for (const message of salvage(parentStream)) rearranger.write(message);
      rearranger.end();
    }
    const reportUnsent = (): void => {
      const message = 'the parent stream has closed, so what is written now is not sent';
      reportLoss(this, frameError('FRAME_TRUNCATED', message, NAME, 0));
    };
    sequencify.once('data', reportUnsent).resume();
  }
}
