import { type Bytes, type PayloadLike, typeName } from '../bytes.js';
import type { Codec } from '../codec.js';
import { checkInteger } from '../options.js';
import type { ConnectedDecoder } from '../read/decoder.js';
import type { Connection, ReceiveManyOptions } from './connection.js';
import { type ConnectionOptions, checkLimits, checkQueue, watchSignal, watchTime } from './limits.js';
import { Link } from './link.js';
import { receiveStream } from './receive/body.js';
import { frameIterator } from './receive/frame-iterator.js';
import { checkRawSize, receiveBytes } from './receive/raw-bytes.js';
import { ManyFrames, ONE_FRAME } from './receive/reads.js';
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
  const decoder = codec?.decoder?.() as ConnectedDecoder<Frame>;
  if (typeof decoder?.rest !== 'function') {
    throw new TypeError(`expected the codec of a byte format, got ${typeName(codec)}`);
  }
  const limits = checkLimits(decoder, options);
  const opened = openTransport(transport);
  const link = new Link(opened, decoder, new Batch(codec, opened.outlet.givesChunksBack)) as Link<unknown>;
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
    receive: (options?: WaitOptions) => receiver.read(ONE_FRAME, checkWait(options)),
    [Symbol.asyncIterator]: () => frameIterator(receiver),
    receiveMany(options?: ReceiveManyOptions): Promise<unknown[]> {
      const max = checkInteger('max', checkWait(options)?.max ?? Infinity, 1, Infinity);
      return receiver.read(new ManyFrames(max, receiver), options);
    },
    receiveBytes: (size: number, options?: WaitOptions): Promise<Bytes> =>
      receiveBytes(receiver, decoder, size, checkWait(options)),
    receiveStream: (size: number) => receiveStream(receiver, checkRawSize(decoder, size)),
    flush: (options?: WaitOptions) => sender.flush(checkWait(options)),
    end: (options?: WaitOptions) => link.end(checkWait(options)),
    close: (options?: WaitOptions) => link.close(checkWait(options)),
    release: () => link.release(),
    destroy: (reason?: unknown) => link.destroy(reason),
    // Compilers fall back on the registered symbol where the runtime has none.
    [Symbol.asyncDispose ?? Symbol.for('Symbol.asyncDispose')]: () => link.close(),
  };
}
