// Matches replies to requests. It uses nothing of a connection but `send` and `receive`.

import { typeName } from '../../bytes.js';
import { checkOptions } from '../../options.js';
import type { Connection } from '../connection.js';
import { closedError, type Failure, ignore } from '../errors.js';
import { has } from '../transports/transport.js';
import { type Call, Calls } from '../waiting/calls.js';
import { checkWait, type WaitOptions } from '../waiting/waiting.js';
import { ById, InOrder, type Ledger } from './replies.js';

export interface RequestsOptions<Frame> {
  /** Gives the id of the request that a frame answers, or `undefined`. Without this, replies must come in order. */
  idOf?: ((frame: Frame) => unknown) | undefined;
  /** Tells replies from other frames, such as a server's notices. By default every frame may be a reply. */
  isReply?: ((frame: Frame) => boolean) | undefined;
  /** Gets every frame that answers no request, in order. It is not awaited. If it throws or rejects, `done` rejects, unless it has settled. */
  onMessage?: ((frame: Frame) => unknown) | undefined;
}

export interface RequestOptions extends WaitOptions {
  /** With `idOf`: the id that the reply will have. No other request in flight may have it. */
  id?: unknown;
}

export interface Requests<Frame, Input = Frame> {
  /** Sends a frame, and gives its reply. Any number of requests may be in flight. */
  request(frame: Input, options?: RequestOptions): Promise<Frame>;
  /** Resolves when the peer ends cleanly, and rejects on a failure. Either way, every open or later request rejects. */
  readonly done: Promise<void>;
}

/** What `requests` gives. */
export interface Peer<Frame, Input = Frame> extends Requests<Frame, Input> {
  /** Settles once `done` has, and every call of `onMessage` too. It rejects with the first failure of any of them. */
  readonly handled: Promise<void>;
}

/**
 * Sends requests on a connection and matches their replies, by id or by order. It takes over receiving.
 * @example
 * const rpc = requests(connection, { idOf: (message) => message.id });
 * const reply = await rpc.request({ id: 7, method: 'ping' }, { id: 7, timeout: 1000 });
 */
export function requests<Frame, Input = Frame>(
  connection: Pick<Connection<Frame, Input>, 'send' | 'receive'>,
  options: RequestsOptions<NoInfer<Frame>> = {},
): Requests<Frame, Input> {
  const { idOf, isReply, onMessage } = checkArguments(connection, options);
  const ledger: Ledger<Frame> = idOf ? new ById(idOf) : new InOrder();
  const open = new Calls<unknown>(giveUp);
  const receiving = new AbortController();
  let end: Failure | undefined;
  let fail!: (error: unknown) => void;

  function giveUp(call: Call<unknown>, reason: unknown): void {
    ledger.giveUp(call);
    call.reject(reason);
  }

  function stop(error: unknown): void {
    end ??= { error };
    for (const call of open.list()) giveUp(call, error);
    receiving.abort();
  }

  async function receiveAll(): Promise<void> {
    const wait = { signal: receiving.signal };
    for (
      let frame = await connection.receive(wait);
      frame !== undefined;
      frame = await connection.receive(wait)
    ) {
      const call = !isReply || isReply(frame) ? ledger.takeFor(frame) : undefined;
      if (call) call.resolve(frame);
      else if (onMessage) Promise.resolve(onMessage(frame)).catch(fail);
    }
    stop(closedError('the peer has ended the connection, so no reply will come'));
  }

  function request(frame: Input, options?: RequestOptions): Promise<Frame> {
    const { id, signal } = checkWait(options) ?? {};
    ledger.checkId(id);
    if (end) return Promise.reject(end.error);
    if (signal?.aborted) return Promise.reject(signal.reason);
    // A frame that cannot be encoded throws here, before it has a place.
    const sent = connection.send(frame);
    const call = open.add(id, options);
    ledger.add(call);
    sent.catch((error) => {
      ledger.withdraw(call);
      call.reject(error);
    });
    return call.promise as Promise<Frame>;
  }

  const done = new Promise<void>((resolve, reject) => {
    fail = (error) => {
      stop(error);
      reject(error);
    };
    receiveAll().then(resolve, fail);
  });
  done.catch(ignore);
  return { request, done };
}

function checkArguments<Frame>(connection: unknown, options: RequestsOptions<Frame>): RequestsOptions<Frame> {
  if (!has(connection, 'send') || !has(connection, 'receive')) {
    throw new TypeError(`expected a connection from framed(), got ${typeName(connection)}`);
  }
  checkOptions(options);
  for (const name of ['idOf', 'isReply', 'onMessage'] as const) {
    if (options[name] !== undefined && !has(options, name)) {
      throw new TypeError(`${name} must be a function, got ${typeName(options[name])}`);
    }
  }
  return options;
}
