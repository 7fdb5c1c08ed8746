// The originals check little, so programs pass them things that the codecs refuse.

import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { pack, unpack } from '@frames/compact-mix';
import multibuffer from '@frames/multibuffer';
import netstring from '@frames/netstring';
import * as sequencer from '@frames/sequencer';
import BufferList from 'bl';
import originalMultibuffer from 'multibuffer';
import originalNetstring from 'netstring';
import originalSequencer from 'stream-sequencer';
import { expect, test } from 'vitest';
import { hex, text } from '../contract/helpers.js';

const list = (...chunks) => new BufferList(chunks.map(hex));

test.each([
  ['unpack', "concat-stream's empty result", () => [[]]],
  ['unpack', 'an empty string', () => ['']],
  ['unpack', 'an array', () => [[1, 97, 0]]],
  ['unpack', 'a bl list', () => [list('0261', '62 0163')]],
  ['readPartial', 'an array', () => [[1, 97, 2]]],
  ['encode', 'a bl list', () => [list('61', '62')]],
  ['encode', 'true for extra', () => [text('a'), true]],
  ['pack', 'bl lists', () => [[list('61', '62'), text('c')]]],
  ['pack', 'an array-like', () => [{ length: 1, 0: text('a') }]],
])("multibuffer's %s takes %s as the original does", (name, _, args) => {
  expect(multibuffer[name](...args())).toStrictEqual(originalMultibuffer[name](...args()));
});

test.each([
  ['nsWrite', 'a bl list', () => [list('61', '62')]],
  ['nsWrite', 'a range in strings', () => ['abc', '1', '2']],
  ['nsWrite', 'an encoding in capitals', () => ['6162', 0, undefined, null, 0, 'HEX']],
  ['nsLength', 'an array', () => [[...text('2:ab,')]]],
  ['nsPayloadLength', 'an offset in a string', () => [text('xx12:'), '2']],
])("netstring's %s takes %s as the original does", (name, _, args) => {
  expect(netstring[name](...args())).toStrictEqual(originalNetstring[name](...args()));
});

test.each([
  ['2', '0361', 1],
  [2.5, '0361', 1],
  [undefined, '0161', 0],
])("compact-mix's unpack takes %o for the number of channels", async (channels, wire, channel) => {
  expect(await unpack(channels).end(hex(wire)).toArray()).toEqual([{ channel, data: text('a') }]);
});

test("compact-mix's pack takes the chunks that Buffer.from does", async () => {
  const chunks = [[97], [], Uint16Array.of(98), Uint8Array.of(99).buffer, text('d').toJSON(), list('65')];
  expect(await buffer(pack([Readable.from(chunks)]))).toEqual(hex('0161 0162 0163 0164 0165'));
});

test.each([
  [{ sequenceStart: 1_797_739_200_000 }, text('a')],
  [{ sequenceStart: 1_797_739_200_000 }, { a: 1 }],
  [{ sequenceStart: 2 ** 32 }, 'a'],
  [{ sequenceStart: '7' }, text('a')],
  [{ sequenceStart: -2 }, { a: 1 }],
  [{ sequenceStart: 0.5 }, { a: 1 }],
  [{ instanceID: 'left' }, { a: 1 }],
  [{ instanceID: '7', sequenceStart: 1.5 }, text('a')],
])('the sequencer numbers and rearranges with %o as the original does', async (numbers, payload) => {
  const options = { ...numbers, objectMode: true };
  const run = async ({ Sequencify, Rearranger }) => {
    const [sender, receiver] = [new Sequencify(options), new Rearranger(options)];
    const state = () => [sender, receiver].map((each) => [each.lastSequenceID, each.nextSequenceID]);
    const before = state();
    for (let count = 0; count < 4; count++) sender.write(payload);
    const messages = await sender.end().toArray();
    for (const message of messages.toReversed()) receiver.write(message);
    return { before, messages, payloads: await receiver.end().toArray(), after: state() };
  };
  expect(await run(sequencer)).toEqual(await run(originalSequencer));
});

test('what made no sense to the originals is still an error', () => {
  expect(() => new sequencer.Sequencify({ sequenceStart: 'x' })).toThrow(RangeError);
  for (const payloads of ['ab', text('ab'), 7, [7]])
    expect(() => multibuffer.pack(payloads)).toThrow(TypeError);
  expect(() => netstring.nsWrite(7)).toThrow(TypeError);
});
