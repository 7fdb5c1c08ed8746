// Each library on a socket, a message a call and with backpressure. Each gives these loops, for `count` messages:
//   pour sends them, and drain takes them; ask keeps `inFlight` of them on their way, and echo sends each back.

import { once } from 'node:events';
import { pathToFileURL } from 'node:url';
import * as thisBuild from '@frames/binary-message/codec';
import frameStream from 'frame-stream';
import FramedStream from 'framed-stream';
import { lpStream } from 'it-length-prefixed-stream';
import lengthPrefixed from 'length-prefixed-stream';
import { RPC_LIBRARIES } from './json-rpc.js';

export const OURS = 'frames';
export const RECEIVING = 'frames, by receive()';
export const MANY = 'frames, by receiveMany()';
export const UNAWAITED = 'frames, sends unawaited';
export const STREAMING = 'frames, by receiveStream()';
export const CORKED = 'frame-stream, corked by hand';
export const LIMIT = 'the limit';
export const BASELINE = 'frames, the baseline';

/** The path of another built checkout. */
export const { FRAMES_BASELINE } = process.env;
const withCodec = (build) => ({ ...build, codec: build.binaryMessage({ lengthSize: 4 }) });
const current = withCodec(thisBuild);
const baseline =
  FRAMES_BASELINE &&
  withCodec(await import(pathToFileURL(`${FRAMES_BASELINE}/packages/binary-message/dist/codec.js`)));
export const { codec } = current;

const BLOCK_SIZE = 64 * 1024;
const same = (message) => message;
const AS_BYTES = { encode: same, decode: same };
const AS_JSON = {
  encode: (value) => Buffer.from(JSON.stringify(value)),
  decode: (bytes) => JSON.parse(Buffer.isBuffer(bytes) ? bytes.toString() : Buffer.from(bytes).toString()),
};

/** The ways to take `count` messages from a connection. */
const DRAINS = {
  // A loop's variable keeps the last message alive until the next comes, as no peer's listener does.
  async [OURS](connection, count, check) {
    let index = 0;
    for await (const message of connection) {
      check(message, index);
      if (++index === count) return;
    }
    throw new Error('the connection ended early');
  },
  async [RECEIVING](connection, count, check) {
    for (let index = 0; index < count; index++) check(await connection.receive(), index);
  },
  async [MANY](connection, count, check) {
    for (let index = 0; index < count; ) {
      const messages = await connection.receiveMany();
      if (messages.length === 0) throw new Error('the connection ended early');
      for (const message of messages) check(message, index++);
    }
  },
  async [STREAMING](connection, count, check) {
    for (let index = 0; index < count; index++) {
      let position = 0;
      for await (const piece of connection.receiveStream((await connection.receiveBytes(4)).readUInt32BE())) {
        check(piece, index, position);
        position += piece.length;
      }
    }
  },
};

function frames({ codec, framed, json }, drain, socket, { isJson }, { at }) {
  const connection = framed(socket, isJson ? json(codec) : codec);
  return {
    connection,
    async pour(count) {
      for (let index = 0; index < count; index++) await connection.send(at(index));
    },
    drain: (count, check) => drain(connection, count, check),
    async ask(count, check, inFlight) {
      let sent = 0;
      while (sent < Math.min(inFlight, count)) await connection.send(at(sent++));
      for (let index = 0; index < count; index++) {
        check(await connection.receive(), index);
        if (sent < count) await connection.send(at(sent++));
      }
    },
    async echo(count) {
      let index = 0;
      for await (const message of connection) {
        await connection.send(message);
        if (++index === count) return;
      }
    },
  };
}

/** Awaits one send in every 1,024, which is enough for backpressure. */
function unawaited(socket, load, messages) {
  const { connection, drain } = frames(current, DRAINS[MANY], socket, load, messages);
  function sendRun(start, end) {
    for (let index = start; index < end - 1; index++) connection.send(messages.at(index));
    return connection.send(messages.at(end - 1));
  }
  return {
    drain,
    async pour(count) {
      for (let index = 0; index < count; index += 1024) await sendRun(index, Math.min(index + 1024, count));
    },
  };
}

/** For a library that is a stream to write messages to, and one that emits them. */
function streamLoops(output, input, { isJson }, { at }) {
  const { encode, decode } = isJson ? AS_JSON : AS_BYTES;
  let listener;
  input.on('data', (message) => listener(message));
  const each = (count, onMessage) =>
    new Promise((resolve) => {
      let index = 0;
      listener = (message) => {
        onMessage(message, index);
        if (++index === count) resolve();
      };
    });
  let isFull = false;
  function reply(message) {
    if (output.write(message) || isFull) return;
    isFull = true;
    input.pause();
    output.once('drain', () => {
      isFull = false;
      input.resume();
    });
  }
  return {
    async pour(count) {
      for (let index = 0; index < count; index++)
        if (!output.write(encode(at(index)))) await once(output, 'drain');
    },
    drain: (count, check) => each(count, (message, index) => check(decode(message), index)),
    // The window is this side's backpressure.
    ask(count, check, inFlight) {
      let sent = 0;
      while (sent < Math.min(inFlight, count)) output.write(at(sent++));
      return each(count, (message, index) => {
        check(message, index);
        if (sent < count) output.write(at(sent++));
      });
    },
    echo: (count) => each(count, reply),
  };
}

function framedStream(socket, ...rest) {
  const stream = new FramedStream(socket);
  return streamLoops(stream, stream, ...rest);
}

const piped =
  ({ encode, decode }) =>
  (socket, ...rest) => {
    const output = encode();
    output.pipe(socket);
    return streamLoops(output, socket.pipe(decode()), ...rest);
  };

/** What an expert makes of a peer: the sender corks the socket, so that 64 KiB leave in one write. One way only. */
function corked(socket, load, messages) {
  const output = frameStream.encode().on('data', (chunk) => socket.write(chunk));
  const { encode } = load.isJson ? AS_JSON : AS_BYTES;
  return {
    drain: streamLoops(output, socket.pipe(frameStream.decode()), load, messages).drain,
    async pour(count) {
      for (let index = 0; index < count; ) {
        socket.cork();
        while (index < count && socket.writableLength < BLOCK_SIZE)
          output.write(encode(messages.at(index++)));
        socket.uncork();
        if (socket.writableNeedDrain) await once(socket, 'drain');
      }
    },
  };
}

function itLengthPrefixedStream(socket, { isJson }, { at }) {
  const { encode, decode } = isJson ? AS_JSON : AS_BYTES;
  const stream = lpStream({
    source: socket,
    async sink(chunks) {
      for await (const chunk of chunks) if (!socket.write(chunk)) await once(socket, 'drain');
    },
  });
  return {
    async pour(count) {
      for (let index = 0; index < count; index++) await stream.write(encode(at(index)));
    },
    async drain(count, check) {
      for (let index = 0; index < count; index++) check(decode((await stream.read()).subarray()), index);
    },
    async ask(count, check, inFlight) {
      let sent = 0;
      while (sent < Math.min(inFlight, count)) await stream.write(at(sent++));
      for (let index = 0; index < count; index++) {
        check((await stream.read()).subarray(), index);
        if (sent < count) await stream.write(at(sent++));
      }
    },
    async echo(count) {
      for (let index = 0; index < count; index++) await stream.write(await stream.read());
    },
  };
}

/** No library: our bytes, ready-made, written in 64 KiB blocks and only counted. One way only. */
function limit(socket, { isJson }, { ring }) {
  const frames = ring.map((isJson ? current.json(codec) : codec).encode);
  const lap = Buffer.concat(frames);
  const wire = Buffer.alloc(lap.length + BLOCK_SIZE, lap);
  const sizeOf = (count) =>
    Math.floor(count / frames.length) * lap.length +
    frames.slice(0, count % frames.length).reduce((size, frame) => size + frame.length, 0);
  return {
    async pour(count) {
      const size = sizeOf(count);
      for (let done = 0; done < size; done += BLOCK_SIZE) {
        const start = done % lap.length;
        const block = wire.subarray(start, start + Math.min(BLOCK_SIZE, size - done));
        if (!socket.write(block)) await once(socket, 'drain');
      }
    },
    drain: (count) =>
      new Promise((resolve) => {
        let left = sizeOf(count);
        socket.removeAllListeners('data').on('data', (chunk) => {
          left -= chunk.length;
          if (left === 0) resolve();
        });
      }),
  };
}

export const PEERS = {
  'framed-stream': framedStream,
  'frame-stream': piped(frameStream),
  'length-prefixed-stream': piped(lengthPrefixed),
  'it-length-prefixed-stream': itLengthPrefixedStream,
};

export const LIBRARIES = {
  ...Object.fromEntries(
    Object.entries(DRAINS).map(([name, drain]) => [name, frames.bind(null, current, drain)]),
  ),
  [UNAWAITED]: unawaited,
  [BASELINE]: frames.bind(null, baseline, DRAINS[OURS]),
  ...RPC_LIBRARIES,
  ...PEERS,
  [CORKED]: corked,
  [LIMIT]: limit,
};
