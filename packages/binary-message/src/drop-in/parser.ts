import { Writable } from 'node:stream';
import { type CodecOptions, createDecoder, type Decoder } from '@frames/core';
import {
  type Callback,
  dropCutFrame,
  dropInLimits,
  isHeard,
  keepPiped,
  type Listen,
  likeNodeStream,
  markSourceDeath,
  nextRound,
  reportLoss,
  SOURCE_DIED,
} from '@frames/core/drop-in';
import { ExtractorFormat, SizeError } from './extractor-format.js';
import type { HeaderExtractor } from './extractors.js';

/** Whatever `Buffer.from` takes. */
export type Bytes = string | ArrayLike<number> | ArrayBufferLike;

type Events = { message: [message: Buffer]; error: [error: Error, details?: { size: number }] };

const MAX_QUEUED_BYTES = 1024 * 1024;

/** For an error that is emitted after the parser has gone on to another source. */
const sizesOfCutMessages = new WeakMap<Error, number>();

/** A Writable that emits `'message'` for each whole message, on a later turn of the event loop than the write. */
export class MessageParser extends /* @__PURE__ */ likeNodeStream(Writable) {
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
  /** Whether `write` has asked the writer to wait until the queued messages are emitted. */
  #owesDrain = false;
  #unreported: Error | undefined;
  /** The callback of a failed write, or of the end. It waits until the queued messages are emitted. */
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

  /**
   * Backpressure comes from here, and not from a late `_write` callback. Node would queue the writes behind that
   * callback without copying them, and a writer may reuse its buffer as soon as `write` returns.
   */
  override write(chunk: unknown, encoding?: BufferEncoding | Callback, callback?: Callback): boolean {
    const hasRoom = super.write(chunk, encoding as BufferEncoding, callback);
    if (this.#queuedBytes > MAX_QUEUED_BYTES && !this.#owesDrain) {
      this.#owesDrain = true;
      later(() => this.#drain());
    }
    return hasRoom && !this.#owesDrain;
  }

  override emit(event: string | symbol, ...args: unknown[]): boolean {
    if (event === 'drain' && this.#owesDrain) return false;
    if (event !== 'error' || args.length !== 1) return super.emit(event, ...args);
    // Node emits a stream's error with one argument, and the original's listeners take two.
    const [error] = args;
    const awaitedSize = sizesOfCutMessages.get(error as Error) ?? this.#format.awaitedSize;
    return super.emit(event, error, { size: error instanceof SizeError ? error.size : awaitedSize });
  }

  override _write(chunk: Buffer, _encoding: BufferEncoding, callback: Callback): void {
    if (chunk === SOURCE_DIED) {
      this.#dropCutMessage();
      callback();
      return;
    }
    try {
      this.parseBytes(chunk);
    } catch (error) {
      // An extractor's exception fails the write. One from a subclass goes to the writer, as in the original.
      if (error !== this.lastError) {
        callback();
        throw error;
      }
      this.#unreported = error as Error;
    }
    if (this.#unreported) this.#hold(callback);
    else callback();
  }

  override _final(callback: Callback): void {
    this.#hold((error) => {
      try {
        const cut = this.isShutdown() || this.destroyed ? undefined : this.#errorAtEnd();
        if (cut) reportLoss(this, cut);
      } finally {
        callback(error);
      }
    });
  }

  #errorAtEnd(): Error | undefined {
    try {
      this.#decoder.end();
    } catch (cut) {
      return cut as Error;
    }
    return undefined;
  }

  #dropCutMessage(): void {
    const cut = !this.isShutdown() && dropCutFrame(this.#decoder, this.#format.name);
    if (!cut) return;
    sizesOfCutMessages.set(cut, this.#format.awaitedSize);
    later(() => this.destroyed || reportLoss(this, cut));
  }

  #parse(chunk: Buffer): void {
    const decoder = this.#decoder;
    decoder.push(chunk);
    this.#queuedBytes += chunk.length;
    try {
      for (let message = decoder.read(); message; message = decoder.read()) {
        const own = withOwnMemory(message, chunk);
        this.#queuedMessages++;
        // Each gets a turn of the event loop, so that code that awaits one can listen again before the next.
        later(() => this.#emitMessage(own));
      }
    } catch (error) {
      this.lastError = this.#unreported = error as Error;
      later(() => this.#settle());
    }
  }

  #emitMessage(message: Uint8Array): void {
    if (--this.#queuedMessages === 0) this.#queuedBytes = 0;
    this.emit('message', message);
  }

  #drain(): void {
    this.#queuedBytes = 0;
    this.#owesDrain = false;
    if (!this.destroyed && !this.writableEnded) this.emit('drain');
  }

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

/** Uses the global if there is one, so that a test's fake timers work as they did with the original. */
function later(callback: () => void): void {
  (globalThis.setImmediate ?? nextRound)(callback);
}

/** As in the original, a message's `buffer` holds that message alone, so a reader can view or transfer it. */
function withOwnMemory(message: Uint8Array, chunk: Uint8Array): Uint8Array {
  // The decoder has already copied a large message that came in several chunks.
  if (message.length > chunk.length && message.length === message.buffer.byteLength) return message;
  const copy = Buffer.allocUnsafeSlow(message.length);
  copy.set(message);
  return copy;
}

function copyOf(bytes: Bytes, encoding?: BufferEncoding): Buffer {
  const buffer = Buffer.from(bytes as string, encoding);
  // `Buffer.from` copies everything but an ArrayBuffer.
  return buffer.buffer === bytes ? Buffer.from(buffer) : buffer;
}
