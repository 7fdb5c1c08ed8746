import type { Duplex, Readable, Writable } from 'node:stream';
import type { Bytes } from '../bytes.js';
import {
  closedEarly,
  closedError,
  type Inlet,
  type InletListener,
  ignore,
  type Outlet,
  type OutletListener,
} from './transport.js';
import { afterTurn, nodeProcess } from './turn.js';

type Listeners = Record<string, (value: never) => void>;

/** One side of a Node stream. Its listeners come off when the stream closes or is released. */
class Side<Stream extends Readable | Writable> {
  protected readonly stream: Stream;
  #listeners: Listeners = {};

  constructor(stream: Stream) {
    this.stream = stream;
  }

  /** With no reason, which the stream would only emit again. */
  destroy(): void {
    this.stream.destroy?.();
  }

  protected listen(listeners: Listeners & { close(): void }): void {
    this.#listeners = listeners;
    for (const [event, listener] of Object.entries(listeners)) this.stream.on(event, listener as () => void);
    // It may have emitted 'close' already, or be about to emit its 'error'.
    if (this.stream.closed ?? this.stream.destroyed) afterTurn(listeners.close);
  }

  protected unlisten(events: string[] = Object.keys(this.#listeners)): void {
    for (const event of events) this.stream.removeListener(event, this.#listeners[event] as () => void);
  }
}

export class NodeInlet extends Side<Readable> implements Inlet {
  readonly #isDuplex: boolean;
  /** Whether Node would end the stream's other side when this one ends. The connection does it later instead. */
  readonly endsWithPeer: boolean;
  #isPaused = false;
  #hasEnded = false;

  constructor(stream: Readable, isDuplex: boolean) {
    super(stream);
    this.#isDuplex = isDuplex;
    this.endsWithPeer = isDuplex && (stream as Duplex).allowHalfOpen === false;
  }

  start(listener: InletListener): void {
    const { stream } = this;
    const end = (): void => {
      this.#hasEnded = true;
      listener.onEnd();
    };
    const fail = (error: unknown): void => {
      // A stream that is destroyed keeps what it had buffered, but no longer emits it.
      this.unlisten(['data']);
      for (let chunk = stream.read(); chunk !== null; chunk = stream.read()) listener.onChunk(chunk);
      listener.onFailure(error);
    };
    const close = (): void => {
      if (stream.errored) fail(stream.errored);
      else if (!this.#hasEnded) fail(closedError('the transport closed before its input had ended'));
      this.unlisten();
    };
    if (this.endsWithPeer) (stream as Duplex).allowHalfOpen = true;
    this.listen({ data: (chunk) => listener.onChunk(chunk), end, error: fail, close });
    if (stream.readableEnded) end();
    else stream.resume();
  }

  pause(): void {
    this.#isPaused = true;
    this.stream.pause();
  }

  resume(): void {
    if (!this.#isPaused) return;
    this.#isPaused = false;
    this.stream.resume();
  }

  async stop(): Promise<void> {
    // A 'readable' listener stops the flow. Deno's sockets, once `pause`d while idle, never wake for `read`.
    this.stream.on('readable', ignore);
    // readable-stream 1 and 2 flow on regardless.
    if (this.stream.readableFlowing !== false) this.stream.pause();
    this.unlisten(['data']);
    await new Promise<void>((resolve) => afterTurn(resolve));
    // A tick after its last such listener goes, a stream is neither paused nor flowing, as a new one is.
    this.stream.removeListener('readable', ignore);
    await new Promise<void>((resolve) => afterTurn(resolve));
  }

  release(unread: Bytes): Readable {
    this.unlisten();
    if (this.endsWithPeer) (this.stream as Duplex).allowHalfOpen = false;
    if (this.#hasEnded) return this.#substitute(unread);
    if (unread.length > 0) this.stream.unshift(unread);
    return this.stream;
  }

  /** A stream that has emitted 'end' takes nothing back. */
  #substitute(unread: Bytes): Readable {
    // Fetched like this, so that a bundle for a browser has no import to resolve.
    const streams = nodeProcess()?.getBuiltinModule?.('node:stream');
    if (!streams) throw new Error('releasing a stream that has ended needs Node 20.16 or later');
    const substitute = this.#isDuplex
      ? forwardingTo(this.stream as Duplex, streams.Duplex)
      : new streams.Readable({ read: ignore });
    substitute.push(unread);
    substitute.push(null);
    return substitute;
  }
}

function forwardingTo(stream: Duplex, Class: typeof Duplex): Duplex {
  const duplex = new Class({
    allowHalfOpen: stream.allowHalfOpen,
    read: ignore,
    write: (chunk, _encoding, done) => stream.write(chunk, done),
    final: (done) => (stream.writable ? stream.end(done) : done()),
    destroy(error, done): void {
      stream.destroy();
      done(error);
    },
  });
  stream.on('error', (error) => duplex.destroy(error));
  return duplex;
}

export class NodeOutlet extends Side<Writable> implements Outlet {
  #listener: OutletListener | undefined;
  #writing = 0;
  #isClosed = false;

  start(listener: OutletListener): void {
    const { stream } = this;
    this.#listener = listener;
    const close = (): void => {
      if (stream.errored) listener.onFailure(stream.errored);
      else listener.onClose();
      this.#isClosed = true;
      if (this.#writing === 0 || stream.closed) this.unlisten();
    };
    this.listen({ finish: () => listener.onClose(), error: (error) => listener.onFailure(error), close });
    if (stream.writableFinished) listener.onClose();
  }

  /** A socket gives the bytes to the system. Any other stream may keep the chunk, and so may a mock of a socket. */
  get givesChunksBack(): boolean {
    const socket = nodeProcess()?.getBuiltinModule?.('node:net').Socket.prototype;
    return this.stream._write === socket?._write && this.stream.write === socket?.write;
  }

  write(chunks: Bytes[], onTaken: () => void): void {
    const { stream } = this;
    const last = chunks.pop();
    if (chunks.length > 0) stream.cork();
    for (const chunk of chunks) stream.write(chunk);
    stream.write(last, (error) => {
      // stdout and old streams emit the error of a write even after 'close', at the latest a tick after this.
      if (--this.#writing === 0 && this.#isClosed) afterTurn(() => afterTurn(() => this.unlisten()));
      // A socket that is destroyed calls back as if it had written.
      if (!error && !stream.destroyed) onTaken();
      else this.#listener?.onFailure(stream.errored ?? error ?? closedEarly());
    });
    // Counted only now, as a write that throws never calls back.
    this.#writing++;
    if (chunks.length > 0) stream.uncork();
  }

  end(): void {
    this.stream.end();
  }

  /** One that has finished may still be passing its bytes on, as a PassThrough does. */
  override destroy(): void {
    if (!this.stream.writableFinished) super.destroy();
  }

  release(): void {
    this.unlisten();
  }
}
