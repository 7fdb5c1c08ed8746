import { Fifo, type Stage } from '@frames/core';
import { following } from './header.js';

/** Gives each payload the next number. A payload that `wrap` refuses uses none up. */
export class Sender<Input, Message> implements Stage<Input, Message> {
  /** The number last used, or one less than the first. */
  last: number;
  readonly #wrap: (sequence: number, payload: Input) => Message;
  readonly #messages = new Fifo<Message>();

  constructor(first: number, wrap: (sequence: number, payload: Input) => Message) {
    this.last = first - 1;
    this.#wrap = wrap;
  }

  encode(payload: Input): Message {
    const sequence = following(this.last);
    const message = this.#wrap(sequence, payload);
    this.last = sequence;
    return message;
  }

  push(payload: Input): void {
    this.#messages.push(this.encode(payload));
  }

  read(): Message | undefined {
    return this.#messages.shift();
  }

  end(): void {}
}
