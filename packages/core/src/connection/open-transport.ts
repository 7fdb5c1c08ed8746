import type { Readable, Writable } from 'node:stream';
import { type Bytes, typeName } from '../bytes.js';
import { type DenoSocket, streamsOf } from './deno-socket.js';
import { NodeInlet, NodeOutlet } from './node-transport.js';
import type { Inlet, Outlet, Transport } from './transport.js';
import { WebInlet, WebOutlet } from './web-transport.js';

export interface OpenTransport {
  inlet: Inlet;
  outlet: Outlet;
  isSocket: boolean;
  /** Whether to half-close once the program has been given the end. */
  endsWithPeer: boolean;
  /** Makes the released transport, given its readable side. */
  rejoin(readable: unknown): unknown;
}

function has(value: unknown, method: string): boolean {
  return typeof (value as Record<string, unknown> | undefined)?.[method] === 'function';
}

/** Its `write` takes no callback, so sending would stall for ever. A hook on any other's may only seem to take none. */
function isStreamx(stream: Writable): boolean {
  return stream.write.length === 1 && 'destroying' in stream;
}

export function openTransport(transport: Transport): OpenTransport {
  const isDuplex = has(transport, 'unshift') && has(transport, 'write');
  const isDeno = !isDuplex && has(transport, 'closeWrite') && has(transport, 'read');
  const pair = isDeno
    ? streamsOf(transport as unknown as DenoSocket)
    : (transport as Record<string, unknown>);
  const { readable, writable } = isDuplex ? { readable: transport, writable: transport } : (pair ?? {});
  const [isWebIn, isWebOut] = [has(readable, 'getReader'), has(writable, 'getWriter')];
  if (!(isWebIn || has(readable, 'unshift')) || !(isWebOut || has(writable, 'write'))) {
    const expected = 'a Node duplex, or { readable, writable } of Node or Web streams';
    throw new TypeError(`expected ${expected}, got ${typeName(transport)}`);
  }
  // Checked first, so that a refusal leaves the other stream unlocked.
  if ((writable as WritableStream).locked) throw new TypeError('the writable stream is locked');
  if (!isWebOut && isStreamx(writable as Writable)) {
    throw new TypeError('a streamx stream never calls back a write: pipe it between two PassThroughs');
  }

  // A read of Deno's cannot be called off, and one left waiting would keep the socket from `Deno.startTls`.
  const inlet = isWebIn
    ? new WebInlet(readable as ReadableStream, !isDeno)
    : new NodeInlet(readable as Readable, readable === writable);
  return {
    inlet,
    isSocket: isDeno || (isDuplex && has(transport, 'setNoDelay')),
    outlet: isWebOut
      ? new WebOutlet(writable as WritableStream<Bytes>)
      : new NodeOutlet(writable as Writable),
    endsWithPeer: inlet instanceof NodeInlet && inlet.endsWithPeer,
    rejoin: (rest) =>
      isDuplex ? rest : { readable: rest, writable: readable === writable ? rest : writable },
  };
}
