// Each contender is [wire, module, run]. `run` gets the module, batches of payloads and a sink.

import { Writable } from 'node:stream';
import { setImmediate as turn } from 'node:timers/promises';
import { writingCalls } from './calls.js';
import { eachTurn, writeAll } from './drive.js';

const call = (pick) => (module, batches, sink) => {
  const encode = pick(module);
  return eachTurn(batches, (payloads) => {
    for (const payload of payloads) sink.piece(encode(payload));
  });
};

const callForBatch = (pick) => (module, batches, sink) => {
  const encodeAll = pick(module);
  return eachTurn(batches, (payloads) => sink.piece(encodeAll(payloads)));
};

const stream = (create) => (module, batches, sink) =>
  writeAll(
    create(module).on('data', (bytes) => sink.piece(bytes)),
    batches,
  );

function gearmanEmitter({ Emitter, types }, batches, sink) {
  const emitter = new Emitter().on('data', (bytes) => sink.piece(bytes));
  const write = (body) =>
    emitter.write({ kind: 'request', type: types.WORK_COMPLETE, args: { job: 'H:host:1234' }, body });
  return writeAll({ write, end: () => emitter.end() }, batches, emitter);
}

const sinkStream = (sink) => new Writable({ write: (bytes, _encoding, done) => done(sink.piece(bytes)) });

// framed-stream writes into a raw stream, so ours is piped into the same one.
function framedStream({ default: FramedStream }, batches, sink) {
  const raw = Object.assign(sinkStream(sink), { pause() {}, resume() {} });
  const framed = new FramedStream(raw).on('error', () => {});
  return writeAll(framed, batches, raw, 'finish');
}

function pipedStream({ createEncodeStream }, batches, sink) {
  const encoder = createEncodeStream({ lengthSize: 4, littleEndian: true });
  return writeAll(encoder, batches, encoder.pipe(sinkStream(sink)), 'finish');
}

async function endoWriter({ makeNetstringWriter }, batches, sink) {
  const writer = makeNetstringWriter({ next: (bytes) => sink.piece(bytes) });
  for (const payloads of batches) for (const payload of await turn(payloads)) await writer.next(payload);
}

const itEncode = ({ encode }, batches, sink) =>
  eachTurn(batches, (payloads) => {
    for (const piece of encode(payloads, { maxDataLength: 2 ** 24 })) sink.piece(piece);
  });

function stage({ multibuffer }, batches, sink) {
  const encoder = multibuffer().encoder();
  return eachTurn(batches, (payloads) => {
    for (const payload of payloads) {
      encoder.push(payload);
      for (let piece = encoder.read(); piece; piece = encoder.read()) sink.piece(piece);
    }
  });
}

function ucobsEncoder({ createStreamEncoder }, batches, sink) {
  const [push, end] = createStreamEncoder((piece) => sink.piece(piece));
  return eachTurn(batches, (payloads) => {
    for (const payload of payloads) {
      push(payload);
      end();
    }
  });
}

/** It leaves the delimiter to its caller. */
function cobsEncode({ encode }, batches, sink) {
  const delimiter = Buffer.of(0);
  return eachTurn(batches, (payloads) => {
    for (const payload of payloads) {
      sink.piece(encode(payload));
      sink.piece(delimiter);
    }
  });
}

const nsWrite = call((m) => m.nsWrite);
const sequencify = stream((m) => new m.Sequencify());

export const encoders = {
  ...writingCalls,

  'netstring encode()': ['netstring', '@frames/netstring', call((m) => m.netstring().encode)],
  'multibuffer encoder()': ['varint', '@frames/multibuffer', stage],
  'multibuffer createEncodeStream': ['varint', '@frames/multibuffer', stream((m) => m.createEncodeStream())],
  'binary-message createEncodeStream': [
    'u32be',
    '@frames/binary-message',
    stream((m) => m.createEncodeStream({ lengthSize: 4 })),
  ],
  'binary-message createEncodeStream, LE': ['u32le', '@frames/binary-message', pipedStream],
  'slip encode()': ['slip', '@frames/slip', call((m) => m.slip().encode)],
  'slip createEncodeStream': ['slip', '@frames/slip', stream((m) => m.createEncodeStream())],
  'cobs encode()': ['cobs', '@frames/cobs', call((m) => m.cobs().encode)],

  nsWrite: ['netstring', '@frames/netstring', nsWrite],
  'multibuffer encode': ['varint', '@frames/multibuffer', call((m) => m.encode)],
  'multibuffer pack': ['varint', '@frames/multibuffer', callForBatch((m) => m.pack)],
  'gearman Emitter': ['gearman', '@frames/gearman', gearmanEmitter],
  Sequencify: ['sequencer', '@frames/sequencer', sequencify],

  'original nsWrite': ['netstring', 'netstring', nsWrite],
  'original encode': ['varint', 'multibuffer', call((m) => m.encode)],
  'original pack': ['varint', 'multibuffer', callForBatch((m) => m.pack)],
  'original Emitter': ['gearman', 'gearman-packet', gearmanEmitter],
  'original Sequencify': ['sequencer', 'stream-sequencer', sequencify],

  'length-prefixed-stream encode': ['varint', 'length-prefixed-stream', stream((m) => m.encode())],
  'frame-stream encode': ['u32be', 'frame-stream', stream((m) => m.encode())],
  'framed-stream write': ['u32le', 'framed-stream', framedStream],
  'it-length-prefixed encode': ['varint', 'it-length-prefixed', itEncode],
  '@endo/netstring writer': ['netstring', '@endo/netstring', endoWriter],
  'slip encode': ['slip', 'slip', call((m) => m.encode)],
  'serialport SlipEncoder': [
    'slip',
    '@serialport/parser-slip-encoder',
    stream((m) => new m.SlipEncoder({ bluetoothQuirk: true })),
  ],
  'ucobs createStreamEncoder': ['cobs', 'ucobs', ucobsEncoder],
  'cobs encode': ['cobs', 'cobs', cobsEncode],
};
