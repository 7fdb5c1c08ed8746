// Every drop-in stream, as something that a source feeds. Its output is compared as one string of payload bytes.

import * as binaryMessage from '@frames/binary-message';
import * as compactMix from '@frames/compact-mix';
import * as gearman from '@frames/gearman';
import * as netstring from '@frames/netstring';
import * as sequencer from '@frames/sequencer';
import originalGearman from 'gearman-packet';
import originalNetstring from 'netstring';
import originalSequencer from 'stream-sequencer';
import { chunksOf } from '../contract/helpers.js';

// Enough to fill every queue on the way to a slow reader.
const payloads = Array.from({ length: 48 }, (_, index) => Buffer.from(`<${index}>`.padEnd(1000, '.')));
const whole = Buffer.concat(payloads);
const allButLast = Buffer.concat(payloads.slice(0, -1));
const SMALL_QUEUES = { highWaterMark: 1 };

const echo = (body) => ({ kind: 'request', type: 'ECHO_REQ', body });
const canDo = (name) => ({ kind: 'request', type: 'CAN_DO', args: { function: String(name) } });
const mix = compactMix.compactMix({ channels: 1 });
const numbered = payloads.map(sequencer.sequencer().encode);

/** A decoder's input is cut into chunks that never end with a frame. */
const decoding = (wire, expected = whole) => ({
  inputs: chunksOf(wire, 777),
  cutInputs: chunksOf(wire.subarray(0, -10), 777),
  expected,
  expectedIfCut: expected.subarray(0, (expected.length / payloads.length) * (payloads.length - 1)),
  seesCut: true,
});

/** An encoder's input has no frame to be cut in. */
const encoding = (inputs, expected) => ({ inputs, cutInputs: inputs, expected, expectedIfCut: expected });

const rearranging = {
  objectMode: true,
  inputs: [numbered[1], numbered[0], ...numbered.slice(2)],
  cutInputs: [...numbered.slice(0, -1), Buffer.concat([numbered[0].subarray(0, 7), Buffer.of(99)])],
  expected: whole,
  expectedIfCut: allButLast,
  seesCut: true,
};

const messages = Buffer.concat(payloads.flatMap((payload) => [Buffer.of(0x03, 0xea), payload]));
const echoWire = gearman.gearman().encode(echo(whole));
const canDoWire = gearman.gearman().encodeAll(payloads.map(canDo));

export const SUBJECTS = {
  "netstring's Stream": {
    modules: [netstring, originalNetstring],
    connect: ({ Stream }, source) => new Stream(source),
    event: 'data',
    ...decoding(netstring.netstring().encodeAll(payloads)),
  },
  "compact-mix's unpack": {
    modules: [compactMix],
    connect: ({ unpack }, source) => source.pipe(unpack(1)),
    bytesOf: (row) => row.data,
    ...decoding(mix.encodeAll(payloads.map((data) => ({ channel: 0, data })))),
  },
  "compact-mix's pack": {
    modules: [compactMix],
    connect: ({ pack }, source) => pack([source]),
    bytesOf: (row) => mix.decodeAll(row)[0].data,
    readsSource: true,
    onlyWarnsOfDestroy: true,
    ...encoding(payloads, whole),
  },
  "binary-message's Parser": {
    modules: [binaryMessage],
    connect: ({ Parser }, source) => source.pipe(new Parser(Parser.HeaderExtractorUInt16BE)),
    event: 'message',
    ...decoding(messages, messages),
  },
  "Gearman's Parser": {
    modules: [gearman, originalGearman],
    connect: ({ Parser }, source) => source.pipe(new Parser(SMALL_QUEUES)),
    bytesOf: (packet) => Buffer.from(packet.args.function),
    ...decoding(canDoWire),
  },
  "Gearman's Emitter": {
    modules: [gearman, originalGearman],
    connect: ({ Emitter }, source) => source.pipe(new Emitter(SMALL_QUEUES)),
    objectMode: true,
    ...encoding(payloads.map(canDo), canDoWire),
  },
  "a body in Gearman's Emitter": {
    modules: [gearman, originalGearman],
    connect({ Emitter }, source) {
      const emitter = new Emitter();
      emitter.end({ ...echo(source), bodySize: whole.length });
      return emitter;
    },
    readsSource: true,
    seesCut: true,
    // The original throws a ReferenceError at a short body.
    originalCrashesIfCut: true,
    inputs: payloads,
    cutInputs: payloads.slice(0, -1),
    expected: echoWire,
    expectedIfCut: echoWire.subarray(0, -1000),
  },
  Sequencify: {
    modules: [sequencer, originalSequencer],
    connect: ({ Sequencify }, source) => source.pipe(new Sequencify({ objectMode: true })),
    objectMode: true,
    ...encoding(payloads, Buffer.concat(numbered)),
  },
  Rearranger: {
    modules: [sequencer, originalSequencer],
    connect: ({ Rearranger }, source) => source.pipe(new Rearranger({ objectMode: true })),
    ...rearranging,
  },
  DuplexSequencer: {
    modules: [sequencer, originalSequencer],
    connect: ({ DuplexSequencer }, source) => new DuplexSequencer(source, { objectMode: true }),
    passesErrorsUp: true,
    // The original queues 16,384 messages, and so takes more from a parent that is about to drop its own.
    queuesLess: true,
    ...rearranging,
  },
};
