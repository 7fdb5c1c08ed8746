// The drop-in streams, each beside its original. `inputsOf` and `outputOf` turn payloads into writes, and into the text
// that a reader should see. `open` gives the stream to write to and the stream to read, which are usually the same.
// `sourceOf` gives the stream that the subject reads by itself, and `freesInput` says when a writer may reuse a buffer.

import { createRequire } from 'node:module';
import { PassThrough } from 'node:stream';
import * as binaryMessage from '@frames/binary-message';
import * as compactMix from '@frames/compact-mix';
import * as gearman from '@frames/gearman';
import * as netstring from '@frames/netstring';
import * as sequencer from '@frames/sequencer';
import { chunksOf } from '../../contract/chunks.js';
import { PlainParser, plainCompactMix } from './models.js';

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

/** The first message is padded, so that the writes of one turn can pass the 1 MiB at which the parser pushes back. */
function messageOf(payload, index) {
  const message = Buffer.alloc(8 + payload.length + (index === 0 ? 2 ** 21 : 0));
  message.writeUInt32BE(message.length);
  message.writeUInt32BE(payload.length, 4);
  payload.copy(message, 8);
  return message;
}

/** Takes a message's memory away, as a reader that hands it to a worker does. */
function payloadIn({ buffer }) {
  const message = Buffer.from(structuredClone(buffer, { transfer: [buffer] }));
  return latin1(message.subarray(8, 8 + message.readUInt32BE(4)));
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
    modules: [compactMix, plainCompactMix],
    open: ({ unpack }) => both(unpack(1)),
    ...decodes((payloads) => mix.encodeAll(payloads.map((data) => ({ channel: 0, data })))),
    textOf: (row) => latin1(row.data),
  },
  "compact-mix's pack": {
    modules: [compactMix, plainCompactMix],
    open({ pack }) {
      // In object mode, as the original joins the writes that wait in a byte stream.
      const input = new PassThrough({ objectMode: true });
      return { input, output: pack([input]) };
    },
    inputsOf: (payloads) => payloads,
    textOf: latin1,
    outputOf: (payloads) => latin1(mix.encodeAll(payloads.map((data) => ({ channel: 0, data })))),
    sourceOf: (input) => input,
    outlivesSource: true,
    stopsInAWrite: true,
  },
  "binary-message's Parser": {
    modules: [binaryMessage, { Parser: PlainParser }],
    open: ({ Parser }) => both(new Parser(binaryMessage.HeaderExtractorUInt32BE)),
    ...decodes((payloads) => Buffer.concat(payloads.map(messageOf))),
    textOf: payloadIn,
    event: 'message',
    freesInput: 'at once',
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
  "Gearman's Emitter": {
    ...emitter,
    inputsOf: (payloads) => payloads.map(echo),
    freesInput: 'at its callback',
  },
  "Gearman's Emitter, with streamed bodies": {
    ...emitter,
    inputsOf: (payloads, { chunkCount }) => payloads.map((payload) => streamedEcho(payload, chunkCount)),
    // The original reads a body of any size into memory.
    holdsBackPast: 16_000,
    sourceOf: (_, packets) =>
      packets.map(({ body }) => body).findLast((body) => body.readableFlowing !== null),
  },
  Sequencify: {
    modules: [sequencer, originalSequencer],
    open: ({ Sequencify }, { objectMode }) => both(new Sequencify({ objectMode })),
    inputsOf: (payloads) => payloads,
    textOf: latin1,
    outputOf: (payloads) => latin1(Buffer.concat(numbered(payloads))),
    freesInput: 'at its callback',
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
