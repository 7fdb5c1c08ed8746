import { typeName } from '../bytes.js';
import type { Codec } from '../codec.js';
import type { ConnectedDecoder } from '../read/decoder.js';
import { Batch } from './batch.js';
import type { Connection } from './connection.js';
import { frameIterator } from './frame-iterator.js';
import { Link } from './link.js';
import { ONE_FRAME } from './reads.js';
import { openTransport } from './transports/open.js';
import type { Released, Transport } from './transports/transport.js';
import { checkWait } from './waiting.js';

/**
 * Sends and receives frames on a socket, a child's stdio, a serial port or a pair of Web Streams.
 * @example
 * const connection = framed(socket, json(netstring()));
 * await connection.send({ add: [1, 2] });
 * const reply = await connection.receive({ timeout: 1000 });
 */
export function framed<Frame, Input = Frame, Given extends Transport = Transport>(
  transport: Given,
  codec: Pick<Codec<Frame, Input>, 'decoder' | 'encode'>,
): Connection<Frame, Input, Released<Given>> {
  const decoder = codec?.decoder?.() as ConnectedDecoder<Frame>;
  if (typeof decoder?.rest !== 'function') {
    throw new TypeError(`expected the codec of a byte format, got ${typeName(codec)}`);
  }
  const opened = openTransport(transport);
  const link = new Link(opened, decoder, new Batch(codec, opened.outlet.givesChunksBack));
  const { sender, receiver } = link;
  link.start();
  return {
    send: (frame) => (link.state === 'open' ? sender.send(frame) : link.refuseSend()),
    receive: (options) => receiver.read(ONE_FRAME, checkWait(options)),
    [Symbol.asyncIterator]: () => frameIterator(receiver),
    flush: (options) => sender.flush(checkWait(options)),
    end: (options) => link.end(checkWait(options)),
    release: () => link.release(),
    destroy: (reason) => link.destroy(reason),
    // Compilers fall back on the registered symbol where the runtime has none.
    [Symbol.asyncDispose ?? Symbol.for('Symbol.asyncDispose')]: () => link.close(),
  } as Connection<Frame, Input, Released<Given>>;
}
