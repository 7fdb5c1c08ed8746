import { typeName } from '../bytes.js';
import type { Codec } from '../codec.js';
import { Batch } from './batch.js';
import { openTransport } from './open-transport.js';
import { Receiver } from './receiver.js';
import { Sender } from './sender.js';
import { closedError, ignore, type Released, type Transport } from './transport.js';
import { afterTurn } from './turn.js';

/** How long `await using` waits for a socket's peer to end too. */
const LINGER_MS = 2000;

export interface WaitOptions {
  /** Ends the wait with the signal's reason. The connection goes on. */
  signal?: AbortSignal | undefined;
}

// Spelt so that it also compiles for a program whose `lib` has no `Symbol.asyncDispose`.
type Disposable = SymbolConstructor extends { readonly asyncDispose: infer Key extends symbol }
  ? { [_ in Key]: () => Promise<void> }
  : object;

/** Frames in both directions. A failure or bad input comes through these calls, after the good frames. */
export interface Connection<Frame, Input = Frame, Rest = unknown> extends Disposable {
  /** Encodes and queues a frame, or throws. The promise waits only for room, and need not be awaited. */
  send(frame: Input): Promise<void>;
  /** The next frame, or `undefined` at a clean end. An abort consumes nothing. */
  receive(options?: WaitOptions): Promise<Frame | undefined>;
  /** `receive` in a loop. Leaving it keeps the connection and its unread frames. */
  [Symbol.asyncIterator](): AsyncIterableIterator<Frame>;
  /** Resolves when the transport has taken all that was sent. */
  flush(options?: WaitOptions): Promise<void>;
  /** Flushes and half-closes. Frames can still be received. */
  end(options?: WaitOptions): Promise<void>;
  /** Flushes, lets go, and gives the transport with the unread bytes back in front. */
  release(): Promise<Rest>;
  /** Closes at once, and rejects every waiting call. */
  destroy(reason?: unknown): void;
}

/**
 * Sends and receives frames on a socket, a child's stdio or a pair of Web Streams.
 * @example
 * const connection = framed(socket, json(netstring()));
 * await connection.send({ add: [1, 2] });
 * const reply = await connection.receive({ signal: AbortSignal.timeout(1000) });
 */
export function framed<Frame, Input = Frame, Given extends Transport = Transport>(
  transport: Given,
  codec: Pick<Codec<Frame, Input>, 'decoder' | 'encode'>,
): Connection<Frame, Input, Released<Given>> {
  const decoder = codec?.decoder?.();
  if (typeof decoder?.rest !== 'function') {
    throw new TypeError(`expected the codec of a byte format, got ${typeName(codec)}`);
  }
  const { inlet, outlet, isSocket, endsWithPeer, rejoin } = openTransport(transport);
  const receiver = new Receiver(decoder, inlet, endsWithPeer ? endSoon : ignore);
  const sender = new Sender(new Batch(codec, outlet.givesChunksBack), outlet, (error) =>
    receiver.onLoss(error),
  );
  let state: 'held' | 'abandoned' | 'releasing' | 'gone' = 'held';
  outlet.start(sender);
  inlet.start(receiver);

  /** The program first has the rest of the turn in which it learns of the end. */
  function endSoon(): void {
    Promise.resolve().then(() => afterTurn(() => state === 'held' && sender.end().catch(ignore)));
  }

  async function end(options?: WaitOptions): Promise<void> {
    const signal = options?.signal;
    if (state === 'held') receiver.drain();
    sender.refuseMore(closedError('the connection was ended'));
    try {
      await sender.end(signal);
    } catch (error) {
      if (state === 'held' && signal?.aborted) state = 'abandoned';
      throw error;
    }
  }

  async function release(): Promise<Released<Given>> {
    if (state === 'releasing' || state === 'gone')
      throw closedError('the connection is released or destroyed');
    state = 'releasing';
    const released = closedError('the connection was released');
    sender.refuseMore(released);
    receiver.stop(released);
    await sender.flush();
    await inlet.stop();
    // Either side may have failed, or been destroyed, in the meantime.
    await sender.flush();
    if (receiver.failure) throw receiver.failure.error;
    const unread = receiver.takeUnread();
    state = 'gone';
    sender.stop(released);
    outlet.release();
    return rejoin(inlet.release(unread)) as Released<Given>;
  }

  function destroy(reason?: unknown): void {
    if (state === 'gone') return;
    state = 'gone';
    const error = reason ?? closedError('the connection was destroyed');
    sender.stop(error);
    receiver.stop(error);
    inlet.destroy(reason);
    outlet.destroy(reason);
  }

  async function dispose(): Promise<void> {
    // Thrown twice, an error would reach the program's `catch` wrapped in a SuppressedError.
    const wasTold = sender.hasTold || receiver.hasToldFailure;
    try {
      // An `end` that the program gave up on is not waited for again.
      if (state !== 'held') return;
      // Input is dropped from here on, as a peer whose replies are not taken stops reading.
      receiver.stop(closedError('the connection was disposed of'));
      await end();
      if (isSocket && sender.hasSent && state === 'held') await linger(receiver);
    } catch (error) {
      if (sender.hasLost && !wasTold) throw error;
    } finally {
      destroy();
    }
  }

  return {
    send: (frame) => sender.send(frame),
    receive: (options) => receiver.receive(options?.signal),
    [Symbol.asyncIterator]: () => receiver.iterator(),
    flush: (options) => sender.flush(options?.signal),
    end,
    release,
    destroy,
    // Compilers fall back on the registered symbol where the runtime has none.
    [Symbol.asyncDispose ?? Symbol.for('Symbol.asyncDispose')]: dispose,
  } as Connection<Frame, Input, Released<Given>>;
}

/** A socket that is closed while its peer still sends is reset, and the peer loses what it has not yet read. */
function linger(receiver: Receiver<unknown>): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, LINGER_MS);
    receiver.drain(() => {
      clearTimeout(timer);
      resolve();
    });
  });
}
