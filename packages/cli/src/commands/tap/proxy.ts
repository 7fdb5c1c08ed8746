import { lookup } from 'node:dns/promises';
import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';
import { Failure, type Io, reasonOf, USAGE, warn } from '../../io/io.js';
import { type Address, nameOf } from './address.js';
import type { Display } from './display.js';
import type { Direction } from './entry.js';
import { relay } from './relay.js';

const SOCKET_OPTIONS = { allowHalfOpen: true, noDelay: true };

/** Serves until the process is killed, or until the display fails. */
export async function proxy(listen: Address, to: Address, display: Display, io: Io): Promise<never> {
  const sockets = new Set<Socket>();
  function track(socket: Socket): Socket {
    sockets.add(socket);
    // A relay reports the error.
    return socket.on('error', () => {}).on('close', () => sockets.delete(socket));
  }

  let connections = 0;
  const listener = createServer(SOCKET_OPTIONS, (client) => {
    void serve(track(client), track(connect({ ...to, ...SOCKET_OPTIONS })), ++connections);
  });

  async function serve(client: Socket, server: Socket, connection: number): Promise<void> {
    const from = nameOf({ host: client.remoteAddress ?? '?', port: client.remotePort ?? 0 });
    display.show([{ event: 'open', message: `from ${from}` }], connection, 'to-server');
    try {
      await once(server, 'connect');
    } catch (error) {
      const message = `cannot connect to ${nameOf(to)}: ${reasonOf(error)}`;
      display.show([{ event: 'error', message }], connection, 'to-server');
      return reset(client);
    }
    async function pass(source: Socket, destination: Socket, direction: Direction): Promise<void> {
      const outcome = await relay({ source, destination, connection, direction }, display);
      if (outcome === 'ended') destination.end();
      if (outcome === 'lost') reset(destination);
    }
    // If a destination refuses, the other relay still delivers what that peer had sent.
    await Promise.all([pass(client, server, 'to-server'), pass(server, client, 'to-client')]);
    for (const socket of [client, server]) socket.destroySoon();
  }

  try {
    await once(listener.listen(listen), 'listening').catch((error) => {
      throw new Failure(`cannot listen on ${nameOf(listen)}: ${reasonOf(error)}`);
    });
    const { address: host, port } = listener.address() as AddressInfo;
    if (port === to.port && (await leadsTo(to.host, host)))
      throw new Failure('--to names the tap itself', USAGE);
    display.start();
    listener.on('error', (error) => warn(`cannot accept a connection: ${reasonOf(error)}`, io));
    warn(`listening on ${nameOf({ host, port })}, for ${nameOf(to)}`, io);
    return await display.failure;
  } finally {
    listener.close();
    for (const socket of sockets) socket.destroy();
  }
}

/** A peer must not take a broken connection for one that has ended. */
function reset(socket: Socket): void {
  if (!socket.destroyed) socket.resetAndDestroy();
}

async function leadsTo(name: string, bound: string): Promise<boolean> {
  const addresses = await lookup(name, { all: true }).catch(() => []);
  const isAny = (address: string): boolean => address === '0.0.0.0' || address === '::';
  const isLocal = (address: string): boolean => isAny(address) || /^(127\.|::1$)/.test(address);
  return addresses.some(
    ({ address }) => address === bound || ([address, bound].some(isAny) && [address, bound].every(isLocal)),
  );
}
