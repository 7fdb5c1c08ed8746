import {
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

/** Takes one message a push, and gives the payloads in order. */
export class MessageDecoder implements Stage<Uint8Array, Uint8Array> {
  readonly #settings: Settings;
  readonly #unread = new Fifo<Uint8Array>();
  readonly #early: ReorderQueue<Uint8Array>;
  /** The total size of the messages ahead of the one at hand. */
  #offset = 0;
  #failure: FrameError | undefined;

  constructor(settings: Settings) {
    this.#settings = settings;
    this.#early = new ReorderQueue(settings.sequenceStart);
  }

  push(message: Uint8Array): void {
    checkBytes(message);
    if (!this.#failure) this.#unread.push(message);
  }

  read(): Uint8Array | undefined {
    if (this.#failure) throw this.#failure;
    const due = this.#early.takeDue();
    if (due) return due.item;
    for (let message = this.#unread.shift(); message; message = this.#unread.shift()) {
      const payload = this.#accept(message);
      this.#offset += message.length;
      if (payload) return payload;
    }
    return undefined;
  }

  end(): void {
    if (this.#unread.length > 0 && !this.#failure) {
      throw this.#fail(
        'FRAME_TRUNCATED',
        'found unread messages at the end, expected read() to have drained them',
      );
    }
    this.#failure ??= this.#early.gap();
    if (this.#failure) throw this.#failure;
  }

  /** Returns the payload if it is this message's turn. */
  #accept(message: Uint8Array): Uint8Array | undefined {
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

  #hold(sequence: number, payload: Uint8Array): void {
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
