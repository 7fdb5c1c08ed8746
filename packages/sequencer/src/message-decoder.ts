import {
  type Bytes,
  type BytesLike,
  checkBytes,
  Fifo,
  type FrameError,
  type FrameErrorCode,
  frameError,
  type Stage,
  viewOf,
} from '@frames/core';
import { HEADER_SIZE, instanceOf, NAME, sequenceOf, tooLarge } from './header.js';
import { ReorderQueue } from './reorder-queue.js';
import type { Settings } from './settings.js';

// A view keeps its whole buffer alive, so in a queue longer than this a small part of a buffer is copied.
const MAX_HELD_VIEWS = 64;

/** Each `push` takes one message, and `read` returns the payloads in order. `end` throws if one is missing. */
export interface SequencerDecoder extends Stage<BytesLike, Bytes> {
  /**
   * Stops waiting for lost messages: skips ahead to the earliest one that has arrived, and returns how many it skipped.
   * Returns 0 if no message is waiting, or if `read` already has a payload. Like `read`, it throws on bad input.
   * @example setTimeout(() => { if (decoder.skipGap() > 0) console.log(decoder.read()); }, 100);
   */
  skipGap(): number;
}

export class MessageDecoder implements SequencerDecoder {
  readonly #settings: Settings;
  readonly #unread = new Fifo<Uint8Array>();
  readonly #early: ReorderQueue<Bytes>;
  /** The total size of the messages ahead of the one at hand. */
  #offset = 0;
  /** A payload that `skipGap` came upon, and `read` gives next. */
  #peeked: Bytes | undefined;
  #failure: FrameError | undefined;

  constructor(settings: Settings) {
    this.#settings = settings;
    this.#early = new ReorderQueue(settings.sequenceStart);
  }

  push(message: BytesLike): void {
    const bytes = checkBytes(message);
    if (!this.#failure) this.#unread.push(bytes);
  }

  read(): Bytes | undefined {
    if (this.#failure) throw this.#failure;
    const peeked = this.#peeked;
    if (peeked) {
      this.#peeked = undefined;
      return peeked;
    }
    const due = this.#early.takeDue();
    if (due) return due.item;
    for (let message = this.#unread.shift(); message; message = this.#unread.shift()) {
      const payload = this.#accept(message);
      this.#offset += message.length;
      if (payload) return payload;
    }
    return undefined;
  }

  skipGap(): number {
    // The missing message may be among those not yet read.
    this.#peeked = this.read();
    return this.#peeked ? 0 : this.#early.skipGap();
  }

  end(): void {
    const hasUnread = this.#unread.length > 0 || this.#peeked || this.#early.hasDue;
    if (hasUnread && !this.#failure) {
      throw this.#fail(
        'FRAME_TRUNCATED',
        'found unread messages at the end, expected read() to have drained them',
      );
    }
    this.#failure ??= this.#early.gap();
    if (this.#failure) throw this.#failure;
  }

  /** Returns the payload if it is this message's turn. */
  #accept(message: Uint8Array): Bytes | undefined {
    const { instanceID, maxFrameSize } = this.#settings;
    const size = message.length - HEADER_SIZE;
    if (size < 0) {
      throw this.#fail(
        'FRAME_MALFORMED',
        `found a ${message.length}-byte message, expected an 8-byte header`,
      );
    }
    if (instanceOf(message) !== instanceID) return undefined;
    if (size > maxFrameSize) throw this.#fail('FRAME_TOO_LARGE', tooLarge(size, maxFrameSize));
    const sequence = sequenceOf(message);
    if (this.#early.claim(sequence)) return viewOf(message, HEADER_SIZE);
    if (this.#early.isEarly(sequence)) this.#hold(sequence, viewOf(message, HEADER_SIZE));
    return undefined;
  }

  #hold(sequence: number, payload: Bytes): void {
    const early = this.#early;
    const pinsTooMuch = early.length >= MAX_HELD_VIEWS && payload.buffer.byteLength > 2 * payload.length;
    early.hold(
      sequence,
      pinsTooMuch ? viewOf(new Uint8Array(payload)) : payload,
      payload.length,
      this.#offset,
    );
    this.#checkQueue(early.length, 'messages', 'queueMax');
    this.#checkQueue(early.bytes, 'bytes', 'queueMaxBytes');
  }

  #checkQueue(held: number, unit: string, option: 'queueMax' | 'queueMaxBytes'): void {
    const max = this.#settings[option];
    if (held <= max) return;
    const found = `${held} ${unit} waiting for number ${this.#early.next}`;
    throw this.#fail('FRAME_QUEUE_FULL', `found ${found}, expected at most ${max} (${option})`);
  }

  #fail(code: FrameErrorCode, message: string): FrameError {
    this.#early.clear();
    this.#failure = frameError(code, message, NAME, this.#offset);
    return this.#failure;
  }
}
