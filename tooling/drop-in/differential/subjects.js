// The drop-in streams, each beside its original. `inputsOf` and `outputOf` turn payloads into writes, and into the text
// that a reader should see. `open` gives the stream to write to and the stream to read, which are usually the same.

import { createRequire } from 'node:module';
import { PassThrough } from 'node:stream';
import * as compactMix from '@frames/compact-mix';
import * as gearman from '@frames/gearman';
import * as netstring from '@frames/netstring';
import * as sequencer from '@frames/sequencer';
import { chunksOf } from '../../contract/chunks.js';

const require = createRequire(import.meta.url);
const originalGearman = require('gearman-packet');
const originalSequencer = require('stream-sequencer');

const both = (stream) => ({ input: stream, output: stream });
const latin1 = (bytes) => bytes.toString('latin1');
const echo = (body) => ({ kind: 'request', type: 'ECHO_REQ', body });
const echoWire = (payloads) => gearman.gearman().encodeAll(payloads.map(echo));
const numbered = (payloads) => payloads.map(sequencer.sequencer().encode);
const mix = compactMix.compactMix({ channels: 1 });

const givesPayloads = { textOf: latin1, outputOf: (payloads) => payloads.join('') };

const decodes = (encodeAll) => ({
  ...givesPayloads,
  inputsOf(payloads, { chunkCount, isCut }) {
    const wire = encodeAll(payloads);
    return chunksOf(isCut ? wire.subarray(0, -1) : wire, Math.ceil(wire.length / chunkCount));
  },
});

/** compact-mix-stream is not on npm. Like its `unpack`, this is a plain Transform of readable-stream 3. */
function plainUnpack() {
  const decoder = mix.decoder();
  return new (require('readable-stream-3').Transform)({
    readableObjectMode: true,
    transform(chunk, _encoding, done) {
      decoder.push(chunk);
      for (let row = decoder.read(); row; row = decoder.read()) this.push(row);
      done();
    },
  });
}

/** A body whose writer fills one buffer again and again, each time after the last write has called back. */
function streamedEcho(payload, pieceCount) {
  const body = new PassThrough();
  const pieces = chunksOf(payload, Math.ceil(payload.length / pieceCount));
  const buffer = Buffer.alloc(pieces[0].length);
  function writeNext(error) {
    if (error) return;
    if (pieces.length === 0) body.end();
    else body.write(buffer.subarray(0, pieces.shift().copy(buffer)), writeNext);
  }
  // Only once it is read: until then the PassThrough itself would keep the buffer.
  body.once('resume', () => setImmediate(writeNext));
  return { ...echo(body), bodySize: payload.length };
}

const emitter = {
  modules: [gearman, originalGearman],
  open: ({ Emitter }) => both(new Emitter()),
  textOf: latin1,
  outputOf: (payloads) => latin1(echoWire(payloads)),
  endsAtDestroy: true,
};

export const SUBJECTS = {
  "netstring's Stream": {
    modules: [netstring, require('netstring')],
    open({ Stream }) {
      const input = new PassThrough();
      return { input, output: new Stream(input) };
    },
    ...decodes(netstring.netstring().encodeAll),
    hasNoDestroy: true,
  },
  "compact-mix's unpack": {
    modules: [compactMix, { unpack: plainUnpack }],
    open: ({ unpack }) => both(unpack(1)),
    ...decodes((payloads) => mix.encodeAll(payloads.map((data) => ({ channel: 0, data })))),
    textOf: (row) => latin1(row.data),
  },
  "Gearman's Parser": {
    modules: [gearman, originalGearman],
    open: ({ Parser }) => both(new Parser()),
    ...decodes((payloads) =>
      gearman.gearman().encodeAll(payloads.map((body, job) => gearman.request('WORK_DATA', { job }, body))),
    ),
    textOf: (packet) => `(${packet.args.job})`,
    outputOf: (payloads) => payloads.map((_, job) => `(${job})`).join(''),
    bodyOf: (packet) => ({ index: packet.args.job, body: packet.body }),
    endsAtDestroy: true,
    stopsInAWrite: true,
    failsAtACut: true,
  },
  "Gearman's Emitter": { ...emitter, inputsOf: (payloads) => payloads.map(echo) },
  "Gearman's Emitter, with streamed bodies": {
    ...emitter,
    inputsOf: (payloads, { chunkCount }) => payloads.map((payload) => streamedEcho(payload, chunkCount)),
    // The original reads a body of any size into memory.
    holdsBackPast: 16_000,
  },
  Sequencify: {
    modules: [sequencer, originalSequencer],
    open: ({ Sequencify }, { objectMode }) => both(new Sequencify({ objectMode })),
    inputsOf: (payloads) => payloads,
    textOf: latin1,
    outputOf: (payloads) => latin1(Buffer.concat(numbered(payloads))),
  },
  Rearranger: {
    modules: [sequencer, originalSequencer],
    open: ({ Rearranger }, { objectMode }) => both(new Rearranger({ objectMode })),
    inputsOf(payloads, { chunkCount, isCut }) {
      const messages = numbered(payloads);
      const early = messages.splice(0, chunkCount).reverse();
      return [...early, ...messages.filter((_, index) => !isCut || index !== 1)];
    },
    ...givesPayloads,
  },
  DuplexSequencer: {
    modules: [sequencer, originalSequencer],
    open: ({ DuplexSequencer }, { objectMode }) =>
      both(new DuplexSequencer(new PassThrough({ objectMode: true }), { objectMode })),
    inputsOf: (payloads) => payloads,
    ...givesPayloads,
    hasNoDestroy: true,
  },
};
