// A Web Serial port. It stays open when its streams are cancelled and aborted, and has new ones a task later.

import { has, type TransportAdapter } from './transport.js';
import { WebInlet, WebOutlet, type WebStreams } from './web-stream.js';

export function isWebSerialPort(transport: unknown): boolean {
  return has(transport, 'open') && has(transport, 'close');
}

export function openWebSerialPort({ readable, writable }: WebStreams): TransportAdapter {
  // `close` waits for the new streams, so that the program can use the port again at once.
  const inlet = new WebInlet(readable, { onCancel: (cancelled) => Promise.all([cancelled, outlet.aborted]) });
  const outlet: WebOutlet = new WebOutlet(writable);
  return { inlet, outlet, resetsOnClose: false, rejoin: (rest) => ({ readable: rest, writable }) };
}
