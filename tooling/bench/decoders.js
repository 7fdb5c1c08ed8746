// Each contender is [wire, module, run]. `run` gets the module, the input, a sink and the frames' shape.

import { EventEmitter } from 'node:events';
import { PassThrough } from 'node:stream';
import { readingCalls } from './calls.js';
import { arriving, eachTurn, writeAll } from './drive.js';

const FastBuffer = Buffer[Symbol.species];

/** The least that any decoder must do. It is told where the frames are, and checks nothing. */
function limit(_, chunks, sink, { size, before, after }) {
  const gap = before + after;
  let position = before;
  let partial;
  let filled = 0;
  return eachTurn(chunks, (chunk) => {
    const { buffer, byteOffset, length } = chunk;
    let at = position;
    if (partial) {
      const count = chunk.copy(partial, filled);
      filled += count;
      if (filled < size) return;
      sink.frame(partial);
      partial = undefined;
      at = count + gap;
    }
    for (; at + size <= length; at += size + gap) sink.frame(new FastBuffer(buffer, byteOffset + at, size));
    position = at - length;
    if (at >= length) return;
    partial = Buffer.allocUnsafe(size);
    filled = chunk.copy(partial, 0, at);
  });
}

const whole = (frame) => frame;

function bare(create, payloadOf = whole) {
  return async (module, chunks, sink) => {
    const decoder = create(module).decoder();
    await eachTurn(chunks, (chunk) => {
      decoder.push(chunk);
      for (let frame = decoder.read(); frame !== undefined; frame = decoder.read())
        sink.frame(payloadOf(frame));
    });
    decoder.end();
  };
}

const stream =
  (create, payloadOf = whole) =>
  (module, turns, sink) =>
    writeAll(
      create(module).on('data', (frame) => sink.frame(payloadOf(frame))),
      turns,
    );

const iterator = (create) => async (module, chunks, sink) => {
  for await (const frame of create(module, arriving(chunks))) sink.frame(frame);
};

function netstringStream({ Stream }, chunks, sink) {
  const source = new EventEmitter();
  new Stream(source).on('data', (payload) => sink.frame(payload));
  return eachTurn(chunks, (chunk) => source.emit('data', chunk));
}

async function gearmanParser({ Parser }, chunks, sink) {
  const onPiece = (piece) => sink.piece(piece);
  let open = 0;
  let onLastEnd;
  const onEnd = () => {
    sink.frames++;
    if (--open === 0) onLastEnd?.();
  };
  const parser = new Parser().on('data', ({ body }) => {
    open++;
    body.on('data', onPiece).on('end', onEnd);
  });
  await writeAll(parser, chunks);
  if (open > 0) await new Promise((resolve) => (onLastEnd = resolve));
}

function messageParser({ Parser }, chunks, sink) {
  const parser = new Parser(Parser.HeaderExtractorUInt32BE).on('message', (message) => sink.frame(message));
  return writeAll(parser, chunks, parser, 'finish');
}

/** framed-stream wraps a raw stream. A bare emitter would spare it the Writable that the others pay for. */
function framedStream({ default: FramedStream }, chunks, sink) {
  const raw = new PassThrough({ autoDestroy: false });
  return writeAll(
    raw,
    chunks,
    new FramedStream(raw).on('data', (frame) => sink.frame(frame)),
  );
}

function slipDecoder({ Decoder }, chunks, sink) {
  const decoder = new Decoder({ onMessage: (frame) => sink.frame(frame) });
  return eachTurn(chunks, (chunk) => decoder.decode(chunk));
}

/** It gives a long frame in pieces, and is spared joining them. */
function ucobsDecoder({ createStreamDecoder }, chunks, sink) {
  return eachTurn(
    chunks,
    createStreamDecoder((piece, isLast) => (isLast ? sink.frame(piece) : sink.piece(piece))),
  );
}

/** Its Duplex ends only when a source that is piped to it does. */
const cobsStream = ({ decodeStream }, chunks, sink) => {
  const decoder = decodeStream().on('data', (frame) => sink.frame(frame));
  return writeAll(
    decoder.on('finish', () => decoder.push(null)),
    chunks,
  );
};

const markedStream = ({ binaryMessage, createDecodeStream, marked }) =>
  createDecodeStream(
    marked(binaryMessage({ lengthSize: 2, littleEndian: true }), { marker: Buffer.of(0xaa) }),
  );

const U32 = { lengthSize: 4 };
const MIX = { channels: 2 };
const dataOf = (row) => row.data;
const rearranger = stream((m) => new m.Rearranger());

export const decoders = {
  ...readingCalls,

  'the limit, netstring': ['netstring', undefined, limit],
  'the limit, multibuffer': ['varint', undefined, limit],
  'the limit, binary-message': ['u32be', undefined, limit],

  'netstring decoder': ['netstring', '@frames/netstring', bare((m) => m.netstring())],
  'multibuffer decoder': ['varint', '@frames/multibuffer', bare((m) => m.multibuffer())],
  'binary-message decoder': ['u32be', '@frames/binary-message', bare((m) => m.binaryMessage(U32))],
  'compact-mix decoder': ['mix', '@frames/compact-mix', bare((m) => m.compactMix(MIX), dataOf)],
  'gearman decoder': [
    'gearman',
    '@frames/gearman',
    bare(
      (m) => m.gearman({ maxFrameSize: 2 ** 25 }),
      (packet) => packet.body,
    ),
  ],

  'multibuffer createDecodeStream': ['varint', '@frames/multibuffer', stream((m) => m.createDecodeStream())],
  'binary-message createDecodeStream': [
    'u32be',
    '@frames/binary-message',
    stream((m) => m.createDecodeStream(U32)),
  ],
  'binary-message createDecodeStream, LE': [
    'u32le',
    '@frames/binary-message',
    stream((m) => m.createDecodeStream({ ...U32, littleEndian: true })),
  ],
  'compact-mix createDecodeStream': [
    'mix',
    '@frames/compact-mix',
    stream((m) => m.createDecodeStream(MIX), dataOf),
  ],
  'netstring createDecodeStream': ['netstring', '@frames/netstring', stream((m) => m.createDecodeStream())],
  'multibuffer frames()': [
    'varint',
    '@frames/multibuffer',
    iterator((m, source) => m.multibuffer().frames(source)),
  ],
  'netstring frames()': [
    'netstring',
    '@frames/netstring',
    iterator((m, source) => m.netstring().frames(source)),
  ],

  'slip decoder': ['slip', '@frames/slip', bare((m) => m.slip())],
  'cobs decoder': ['cobs', '@frames/cobs', bare((m) => m.cobs())],
  'slip createDecodeStream': ['slip', '@frames/slip', stream((m) => m.createDecodeStream())],
  'cobs createDecodeStream': ['cobs', '@frames/cobs', stream((m) => m.createDecodeStream())],
  'marked createDecodeStream': ['marked', '@frames/binary-message', stream(markedStream)],

  'netstring Stream': ['netstring', '@frames/netstring', netstringStream],
  'compact-mix unpack': ['mix', '@frames/compact-mix', stream((m) => m.unpack(2), dataOf)],
  'binary-message Parser': ['u32whole', '@frames/binary-message', messageParser],
  'gearman Parser': ['gearman', '@frames/gearman', gearmanParser],
  Rearranger: ['sequencer', '@frames/sequencer', rearranger],

  'original Stream': ['netstring', 'netstring', netstringStream],
  'original Parser': ['gearman', 'gearman-packet', gearmanParser],
  'original Rearranger': ['sequencer', 'stream-sequencer', rearranger],

  'slip Decoder': ['slip', 'slip', slipDecoder],
  'serialport SlipDecoder': ['slip', '@serialport/parser-slip-encoder', stream((m) => new m.SlipDecoder())],
  'ucobs createStreamDecoder': ['cobs', 'ucobs', ucobsDecoder],
  'cobs decodeStream': ['cobs', 'cobs', cobsStream],
  'serialport PacketLengthParser': [
    'marked',
    '@serialport/parser-packet-length',
    stream(
      (m) => new m.PacketLengthParser({ lengthBytes: 2, packetOverhead: 3, maxLen: 0xffff }),
      (packet) => packet.subarray(3),
    ),
  ],

  'length-prefixed-stream decode': ['varint', 'length-prefixed-stream', stream((m) => m.decode())],
  'frame-stream decode': ['u32be', 'frame-stream', stream((m) => m.decode())],
  'framed-stream read': ['u32le', 'framed-stream', framedStream],
  'it-length-prefixed decode': [
    'varint',
    'it-length-prefixed',
    iterator((m, source) => m.decode(source, { maxDataLength: 2 ** 24 })),
  ],
  '@endo/netstring reader': [
    'netstring',
    '@endo/netstring',
    iterator((m, source) => m.makeNetstringReader(source)),
  ],
};
