import { Writable } from 'node:stream';
import { type CodecOptions, createDecoder, type Decoder, Fifo } from '@frames/core';
import {
  type Callback,
  dropCutFrame,
  dropInLimits,
  keepPiped,
  type Listen,
  markSourceDeath,
  reportLoss,
  SOURCE_DIED,
} from '@frames/core/drop-in';
import { ExtractorFormat, SizeError } from './extractor-format.js';
import type { HeaderExtractor } from './extractors.js';

/** Whatever `Buffer.from` takes. */
export type Bytes = string | ArrayLike<number> | ArrayBufferLike;

type Events = { message: [message: Buffer]; error: [error: Error, details?: { size: number }] };

const MAX_QUEUED_BYTES = 1024 * 1024;

/** Parses at once, and emits what it found on a later turn of the event loop. */
export class MessageParser extends Writable {
  declare on: Listen<Events, this>;
  declare once: Listen<Events, this>;
  declare addListener: Listen<Events, this>;

  /** The error that shut the parser down. */
  lastError: Error | null = null;

  readonly #format: ExtractorFormat;
  readonly #decoder: Decoder<Uint8Array>;
  readonly #messages = new Fifo<Uint8Array>();
  #queuedBytes = 0;
  #isScheduled = false;
  #unreported: Error | undefined;
  /** The write, or the end, that waits for the queued events. */
  #held: Callback | undefined;

  /** `initialBufferSize` is checked and then unused: memory follows the bytes received. */
  constructor(extractor: HeaderExtractor, initialBufferSize?: number, options?: CodecOptions) {
    super();
    this.#format = new ExtractorFormat(extractor);
    if (typeof initialBufferSize === 'number' && initialBufferSize <= 0) {
      throw new RangeError('initialBufferSize must be greater than 0');
    }
    this.#decoder = createDecoder(this.#format, dropInLimits(options));
    keepPiped(this);
    markSourceDeath(this);
  }

  get headerExtractor(): HeaderExtractor {
    return this.#format.extractor;
  }

  set headerExtractor(extractor: HeaderExtractor) {
    this.#format.extractor = extractor;
  }

  /** Whether a bad size has stopped the parser. */
  isShutdown(): boolean {
    return this.lastError !== null;
  }

  /** Whether the parser is between messages. */
  isFinished(): boolean {
    return this.#decoder.buffered === 0;
  }

  /** Parses a copy of `bytes`. Returns false on a bad size, and from then on. */
  parseBytes(bytes: Bytes, encoding?: BufferEncoding): boolean {
    if (this.isShutdown()) return false;
    this.#parse(copyOf(bytes, encoding));
    if (this.lastError && !(this.lastError instanceof SizeError)) {
      // An extractor threw, and its exception belongs to this caller.
      this.#unreported = undefined;
      throw this.lastError;
    }
    return !this.isShutdown();
  }

  override emit(event: string | symbol, ...args: unknown[]): boolean {
    // Node emits a stream's error with one argument, and the original's listeners take two.
    const [error] = args;
    return super.emit(
      event,
      ...(event === 'error' && error instanceof SizeError ? [error, { size: error.size }] : args),
    );
  }

  override _write(chunk: Buffer, _encoding: BufferEncoding, callback: Callback): void {
    if (chunk === SOURCE_DIED && !this.isShutdown()) {
      this.#format.forgetHeader();
      this.#reportCutInTurn(callback, () => dropCutFrame(this.#decoder, this.#format.name));
      return;
    }
    if (!this.isShutdown()) this.#parse(copyOf(chunk));
    if (this.#unreported || this.#queuedBytes > MAX_QUEUED_BYTES) this.#hold(callback);
    else callback();
  }

  override _final(callback: Callback): void {
    this.#reportCutInTurn(callback, () => {
      try {
        this.#decoder.end();
      } catch (cut) {
        return cut as Error;
      }
      return undefined;
    });
  }

  #reportCutInTurn(callback: Callback, findCut: () => Error | undefined): void {
    this.#hold((error) => {
      try {
        const cut = this.isShutdown() || this.destroyed ? undefined : findCut();
        if (cut) reportLoss(this, cut);
      } finally {
        callback(error);
      }
    });
  }

  #parse(chunk: Buffer): void {
    const decoder = this.#decoder;
    decoder.push(chunk);
    this.#queuedBytes += chunk.length;
    try {
      for (let message = decoder.read(); message; message = decoder.read()) this.#messages.push(message);
    } catch (error) {
      this.lastError = this.#unreported = error as Error;
    }
    this.#schedule();
  }

  #hold(callback: Callback): void {
    this.#held = callback;
    this.#schedule();
  }

  #schedule(): void {
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    setImmediate(() => this.#emitQueued());
  }

  #emitQueued(): void {
    this.#isScheduled = false;
    this.#queuedBytes = 0;
    // What a listener parses waits for the next turn, so that an echo cannot starve the event loop.
    const messages = this.#messages;
    try {
      for (let left = messages.length; left > 0; left--) super.emit('message', messages.shift());
    } catch (error) {
      this.#schedule();
      throw error;
    }
    // An error and the end come after every message. A write need only wait for its own.
    if (messages.length === 0 || !(this.#unreported || this.writableEnded)) this.#settle();
  }

  #settle(): void {
    const held = this.#held;
    let error = this.#unreported;
    this.#held = this.#unreported = undefined;
    // The original had no limit, so passing ours must not crash a program that does not listen.
    if (error instanceof SizeError && error.code === 'FRAME_TOO_LARGE' && this.listenerCount('error') === 0) {
      reportLoss(this, error);
      error = undefined;
    }
    if (held) held(error);
    // `parseBytes` still works after a pipe has ended and the stream has destroyed itself.
    else if (error && this.destroyed) this.emit('error', error);
    else if (error) this.destroy(error);
  }
}

function copyOf(bytes: Bytes, encoding?: BufferEncoding): Buffer {
  const buffer = Buffer.from(bytes as string, encoding);
  // `Buffer.from` copies everything but an ArrayBuffer.
  return buffer.buffer === bytes ? Buffer.from(buffer) : buffer;
}
