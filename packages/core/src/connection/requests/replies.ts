// The two ways to tell which request a reply answers. A request is a call, whose detail is its id.

import { Fifo } from '../../fifo.js';
import type { Call } from '../waiting/calls.js';

type Request = Call<unknown>;

export interface Ledger<Frame> {
  /** Throws if a request may not have this id. */
  checkId(id: unknown): void;
  add(request: Request): void;
  giveUp(request: Request): void;
  /** The request could not be sent, so no reply will come. */
  withdraw(request: Request): void;
  takeFor(reply: Frame): Request | undefined;
}

export class ById<Frame> implements Ledger<Frame> {
  readonly #requests = new Map<unknown, Request>();
  readonly #idOf: (frame: Frame) => unknown;

  constructor(idOf: (frame: Frame) => unknown) {
    this.#idOf = idOf;
  }

  checkId(id: unknown): void {
    if (id === undefined)
      throw new TypeError('with idOf, a request needs the id of its reply: request(frame, { id })');
    if (this.#requests.has(id))
      throw new RangeError(`a request with the id ${String(id)} is in flight already`);
  }

  add(request: Request): void {
    this.#requests.set(request.detail, request);
  }

  giveUp(request: Request): void {
    if (this.#requests.get(request.detail) === request) this.#requests.delete(request.detail);
  }

  withdraw(request: Request): void {
    this.giveUp(request);
  }

  takeFor(reply: Frame): Request | undefined {
    const id = this.#idOf(reply);
    const request = this.#requests.get(id);
    this.#requests.delete(id);
    return request;
  }
}

export class InOrder implements Ledger<unknown> {
  readonly #requests = new Fifo<Request>();
  readonly #withdrawn = new WeakSet<Request>();

  checkId(id: unknown): void {
    if (id !== undefined) throw new TypeError('a request can have an id only if requests() is given idOf');
  }

  add(request: Request): void {
    this.#requests.push(request);
  }

  /** The request keeps its place, so that its reply is dropped and does not go to the next one. */
  giveUp(): void {}

  withdraw(request: Request): void {
    this.#withdrawn.add(request);
  }

  takeFor(): Request | undefined {
    let request = this.#requests.shift();
    while (request && this.#withdrawn.has(request)) request = this.#requests.shift();
    return request;
  }
}
