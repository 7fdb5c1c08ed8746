import { type Bytes, type PayloadLike, typeName } from '../bytes.js';
import type { Codec } from '../codec.js';
import { checkInteger } from '../options.js';
import type { ConnectedDecoder } from '../read/decoder.js';
import type { Connection, ReceiveManyOptions } from './connection.js';
import { type ConnectionOptions, checkLimits, checkQueue, watchSignal, watchTime } from './limits.js';
import { Link } from './link.js';
import { receiveStream } from './receive/body.js';
import { frameIterator } from './receive/frame-iterator.js';
import { GapDecoder } from './receive/gaps.js';
import { WATCH, type WatchingSignal } from './receive/progress.js';
import { checkRawSize, receiveBytes } from './receive/raw-bytes.js';
import { manyFrames, ONE_FRAME } from './receive/reads.js';
import { Batch } from './send/batch.js';
import { openTransport } from './transports/open.js';
import type { Released, Transport } from './transports/transport.js';
import { checkWait, type WaitOptions } from './waiting/waiting.js';

/**
 * Sends and receives frames on a socket, a child's stdio, a serial port or a pair of Web Streams.
 * @example
 * const connection = framed(socket, json(netstring()), { idleTimeout: 60_000 });
 * await connection.send({ add: [1, 2] });
 * const reply = await connection.receive({ timeout: 1000 });
 */
export function framed<Frame, Input = Frame, Given extends Transport = Transport>(
  transport: Given,
  codec: Pick<Codec<Frame, Input>, 'decoder' | 'encode'>,
  options?: ConnectionOptions,
): Connection<Frame, Input, Released<Given>> {
  const own = codec?.decoder?.() as ConnectedDecoder<Frame>;
  if (typeof own?.rest !== 'function') {
    throw new TypeError(`expected the codec of a byte format, got ${typeName(codec)}`);
  }
  const limits = checkLimits(own, options);
  const decoder = limits.frameGap ? new GapDecoder(own) : own;
  const opened = openTransport(transport);
  const link = new Link(opened, decoder, new Batch(codec, opened.outlet.givesChunksBack)) as Link<unknown>;
  own.pauseWith?.(link.slice);
  watchTime(link, decoder, limits);
  link.start();
  watchSignal(link, limits.signal);
  const connection = Object.assign(new QueueView(link), membersOf(link, decoder, limits.maxQueuedBytes));
  return connection as unknown as Connection<Frame, Input, Released<Given>>;
}

/** The getter is on a prototype, as one on each connection would make all its members slow to reach. */
class QueueView {
  readonly #link: Link<unknown>;

  constructor(link: Link<unknown>) {
    this.#link = link;
  }

  get queuedBytes(): number {
    return this.#link.sender.queued;
  }
}

/**
 * `end(1000)` is a mistake, and throws. But a member may be passed as a listener, as in `child.on('exit', connection.end)`,
 * and a number is then an exit code or an index. Such a call has a second argument, or another `this`.
 */
function waitOf(
  options: WaitOptions | undefined,
  second: unknown,
  isMethodCall = true,
): WaitOptions | undefined {
  return typeof options === 'number' && (second !== undefined || !isMethodCall)
    ? undefined
    : checkWait(options);
}

/** These are closures, so that each works apart from its object. */
function membersOf(
  link: Link<unknown>,
  decoder: ConnectedDecoder<unknown>,
  maxQueued: number | undefined,
): object {
  const { sender, receiver } = link;
  return {
    send(frame: unknown): Promise<void> {
      if (maxQueued !== undefined) checkQueue(link, maxQueued);
      return link.state === 'open' ? sender.send(frame) : link.refuseSend();
    },
    sendBytes(bytes: PayloadLike): Promise<void> {
      if (maxQueued !== undefined) checkQueue(link, maxQueued);
      return link.state === 'open' ? sender.sendBytes(bytes) : link.refuseSend();
    },
    receive(options?: WaitOptions, second?: unknown): Promise<unknown> {
      (options?.signal as WatchingSignal | undefined)?.[WATCH]?.(receiver);
      return receiver.read(ONE_FRAME, waitOf(options, second));
    },
    [Symbol.asyncIterator]: () => frameIterator(receiver),
    receiveMany(given?: ReceiveManyOptions): Promise<unknown[]> {
      const options = checkWait(given);
      const max = checkInteger('max', options?.max ?? Infinity, 1, Infinity);
      return receiver.read(manyFrames(max, receiver), options);
    },
    receiveBytes: (size: number, options?: WaitOptions): Promise<Bytes> =>
      receiveBytes(receiver, decoder, size, checkWait(options)),
    receiveStream: (size: number) => receiveStream(receiver, checkRawSize(decoder, size)),
    flush(options?: WaitOptions, second?: unknown): Promise<void> {
      return sender.flush(waitOf(options, second, this instanceof QueueView));
    },
    end(options?: WaitOptions, second?: unknown): Promise<void> {
      return link.end(waitOf(options, second, this instanceof QueueView));
    },
    close: (options?: WaitOptions, second?: unknown) => link.close(waitOf(options, second)),
    release: () => link.release(),
    destroy: (reason?: unknown) => link.destroy(reason),
    // Compilers fall back on the registered symbol where the runtime has none.
    [Symbol.asyncDispose ?? Symbol.for('Symbol.asyncDispose')]: () => link.close(),
  };
}
