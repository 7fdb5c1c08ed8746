import { Writable } from 'node:stream';
import * as timers from 'node:timers';
import { type CodecOptions, createDecoder, type Decoder } from '@frames/core';
import {
  type Callback,
  dropCutFrame,
  dropInLimits,
  isHeard,
  keepPiped,
  type Listen,
  markSourceDeath,
  reportLoss,
  SOURCE_DIED,
  surviveBadWrites,
} from '@frames/core/drop-in';
import { ExtractorFormat, SizeError } from './extractor-format.js';
import type { HeaderExtractor } from './extractors.js';

/** Whatever `Buffer.from` takes. */
export type Bytes = string | ArrayLike<number> | ArrayBufferLike;

type Events = { message: [message: Buffer]; error: [error: Error, details?: { size: number }] };

const MAX_QUEUED_BYTES = 1024 * 1024;

/** A Writable that emits `'message'` for each whole message, on a later turn of the event loop than the write. */
export class MessageParser extends Writable {
  static {
    surviveBadWrites(MessageParser, 'node');
  }

  declare on: Listen<Events, this>;
  declare once: Listen<Events, this>;
  declare addListener: Listen<Events, this>;

  /** The error that shut the parser down. */
  lastError: Error | null = null;

  readonly #format: ExtractorFormat;
  readonly #decoder: Decoder<Uint8Array>;
  #queuedMessages = 0;
  /** The bytes parsed since the event loop last caught up. */
  #queuedBytes = 0;
  #unreported: Error | undefined;
  /** The write, or the end, that waits for the queued events. */
  #held: Callback | undefined;

  /** `initialBufferSize` is checked and then unused: memory follows the bytes received. */
  constructor(
    extractor: HeaderExtractor,
    initialBufferSize?: number,
    options?: Pick<CodecOptions, 'maxFrameSize'>,
  ) {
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
    if (event !== 'error' || args.length !== 1) return super.emit(event, ...args);
    // Node emits a stream's error with one argument, and the original's listeners take two.
    const [error] = args;
    return super.emit(event, error, {
      size: error instanceof SizeError ? error.size : this.#format.awaitedSize,
    });
  }

  override _write(chunk: Buffer, _encoding: BufferEncoding, callback: Callback): void {
    if (chunk === SOURCE_DIED) {
      this.#reportCutInTurn(callback, () => dropCutFrame(this.#decoder, this.#format.name));
      return;
    }
    try {
      this.parseBytes(chunk);
    } catch (error) {
      // An extractor's exception fails the write. One from a subclass goes to the writer, as in the original.
      if (error !== this.lastError) {
        process.nextTick(callback);
        throw error;
      }
      this.#unreported = error as Error;
    }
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
      for (let message = decoder.read(); message; message = decoder.read()) {
        this.#queuedMessages++;
        // A turn for each, so that a promise that one settles can listen again ahead of the next.
        later(this.#emitMessage, message);
      }
    } catch (error) {
      this.lastError = this.#unreported = error as Error;
      later(() => this.#settle());
    }
  }

  readonly #emitMessage = (message: Uint8Array): void => {
    if (--this.#queuedMessages === 0) this.#queuedBytes = 0;
    this.emit('message', message);
  };

  #hold(callback: Callback): void {
    this.#held = callback;
    later(() => this.#settle());
  }

  #settle(): void {
    // An error and the end come after every message, even one that a listener has parsed since.
    if (this.#queuedMessages > 0 && (this.#unreported || this.writableEnded)) {
      later(() => this.#settle());
      return;
    }
    this.#queuedBytes = 0;
    const held = this.#held;
    let error = this.#unreported;
    this.#held = this.#unreported = undefined;
    // The original had no limit, so passing ours must not crash a program that does not listen.
    if (error instanceof SizeError && error.code === 'FRAME_TOO_LARGE' && !isHeard(this)) {
      reportLoss(this, error);
      error = undefined;
    }
    if (held) held(error);
    // `parseBytes` still works after a pipe has ended and the stream has destroyed itself.
    else if (error && this.destroyed) this.emit('error', error);
    else if (error) this.destroy(error);
  }
}

/** The global, which a test's fake timers replace as they did for the original. Jest's jsdom has none. */
function later<Args extends unknown[]>(callback: (...args: Args) => void, ...args: Args): void {
  (globalThis.setImmediate ?? timers.setImmediate)(callback, ...args);
}

function copyOf(bytes: Bytes, encoding?: BufferEncoding): Buffer {
  const buffer = Buffer.from(bytes as string, encoding);
  // `Buffer.from` copies everything but an ArrayBuffer.
  return buffer.buffer === bytes ? Buffer.from(buffer) : buffer;
}
