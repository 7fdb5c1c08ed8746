// Web Streams: WebTransport, WebSocketStream, Web Serial, a TransformStream.

import type { Bytes } from '../../bytes.js';
import { closedError, ignore } from '../errors.js';
import type { Inlet, InletListener, Outlet, OutletListener } from './transport.js';

/** A Web Stream may fail with no reason. */
function reasonOf(error: unknown): unknown {
  return error ?? closedError('the transport was aborted');
}

export class WebInlet implements Inlet {
  readonly endsWithPeer = false;
  readonly #stream: ReadableStream<unknown>;
  readonly #reader: ReadableStreamDefaultReader<unknown>;
  readonly #readsAhead: boolean;
  #listener: InletListener | undefined;
  #isWanted = false;
  #isOver = false;
  #reading: Promise<void> | undefined;

  /** A stream that fails discards its queue, so reading ahead saves frames. */
  constructor(stream: ReadableStream<unknown>, readsAhead: boolean) {
    this.#stream = stream;
    this.#reader = stream.getReader();
    this.#readsAhead = readsAhead;
  }

  start(listener: InletListener): void {
    this.#listener = listener;
    if (this.#readsAhead) this.resume();
  }

  pause(): void {
    this.#isWanted = false;
  }

  resume(): void {
    this.#isWanted = true;
    if (!this.#isOver) this.#reading ??= this.#read(this.#listener as InletListener);
  }

  destroy(reason: unknown): void {
    this.#isOver = true;
    this.#reader.releaseLock();
    this.#stream.cancel(reason).catch(ignore);
  }

  async stop(): Promise<void> {
    this.#isOver = true;
    // This rejects a read that is waiting, and leaves its chunk in the stream.
    this.#reader.releaseLock();
    await this.#reading;
  }

  release(unread: Bytes): ReadableStream<unknown> {
    if (unread.length === 0) return this.#stream;
    const reader = this.#stream.getReader();
    // A Web Serial port cannot be closed while its stream is locked.
    const unlock = (): void => reader.releaseLock();
    let first: Bytes | undefined = unread;
    return new ReadableStream(
      {
        async pull(controller): Promise<void> {
          let step: { done: boolean; value?: unknown } = { done: true };
          try {
            step = first ? { done: false, value: first } : await reader.read();
          } finally {
            if (step.done) unlock();
          }
          first = undefined;
          if (step.done) controller.close();
          else controller.enqueue(step.value);
        },
        cancel: (reason) => reader.cancel(reason).finally(unlock),
      },
      { highWaterMark: 0 },
    );
  }

  async #read(listener: InletListener): Promise<void> {
    try {
      do {
        this.#isWanted = this.#readsAhead;
        const { done, value } = await this.#reader.read();
        this.#isOver ||= done;
        if (done) listener.onEnd();
        else listener.onChunk(value);
      } while (this.#isWanted && !this.#isOver);
    } catch (error) {
      if (!this.#isOver) listener.onFailure(reasonOf(error));
      this.#isOver = true;
    }
    this.#reading = undefined;
  }
}

export class WebOutlet implements Outlet {
  readonly givesChunksBack = false;
  readonly backlog = Infinity;
  readonly #writer: WritableStreamDefaultWriter<Bytes>;
  #listener: OutletListener | undefined;
  readonly #fail = (error: unknown): void => this.#listener?.onFailure(reasonOf(error));

  constructor(stream: WritableStream<Bytes>) {
    this.#writer = stream.getWriter();
  }

  start(listener: OutletListener): void {
    this.#listener = listener;
    this.#writer.closed.then(() => listener.onClose(), this.#fail);
  }

  write(chunks: Bytes[], onTaken: () => void): void {
    this.#writer.write(chunks[0] as Bytes).then(onTaken, this.#fail);
  }

  end(): void {
    this.#writer.close().catch(this.#fail);
  }

  destroy(reason: unknown): void {
    this.#writer.abort(reason).catch(ignore);
    this.release();
  }

  release(): void {
    this.#listener = undefined;
    this.#writer.releaseLock();
  }
}
