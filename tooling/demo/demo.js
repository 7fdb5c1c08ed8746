// Runs every format for real, and shows what was sent, the bytes on the wire, and what came out.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { crc32 } from 'node:zlib';
import { binaryMessage, fixedSize, marked } from '@frames/binary-message/codec';
import { cobs } from '@frames/cobs/codec';
import { compactMix, pack } from '@frames/compact-mix';
import { contentLength } from '@frames/content-length/codec';
import { mllp, nmea, oneOf, rtcm3, ubx } from '@frames/devices/codec';
import { gearman } from '@frames/gearman/codec';
import { delimited, lines, ndjson } from '@frames/lines/codec';
import { multibuffer } from '@frames/multibuffer/codec';
import { netstring } from '@frames/netstring/codec';
import { sequencer } from '@frames/sequencer/codec';
import { slip } from '@frames/slip/codec';

const quote = (payload) => JSON.stringify(String(payload));
const toHex = (bytes) => bytes.toString('hex').replace(/..\B/g, '$& ');

function show(title, { sent, wire, received }) {
  const rows = wire.flatMap((bytes) => toHex(bytes).match(/.{1,72}/g)).map((row) => row.trim());
  console.log(`\n${title}`);
  console.log(`  sent      ${sent.join('  ')}`);
  console.log(`  wire      ${rows.join('\n            ')}`);
  console.log(`  received  ${received.join('  ')}`);
}

/** Sends frames to a server that decodes each one and encodes it back. */
async function echoOverSocket(title, codec, frames, describe = quote) {
  const server = createServer({ allowHalfOpen: true }, async (socket) => {
    for await (const frame of codec.frames(socket)) socket.write(codec.encode(frame));
    socket.end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const wire = codec.encodeAll(frames);
  const socket = connect(server.address().port, '127.0.0.1').end(wire);
  const received = [];
  for await (const frame of codec.frames(socket)) received.push(describe(frame));
  server.close();
  show(`${title}, echoed over a loopback socket`, { sent: frames.map(describe), wire: [wire], received });
}

async function mixChildOutput() {
  const script = "process.stdout.write('built'); setTimeout(() => process.stderr.write('1 warning'), 100)";
  const child = spawn(process.execPath, ['-e', script]);
  const wire = await buffer(pack([child.stdout, child.stderr]));
  const rows = compactMix({ channels: 2 }).decodeAll(wire);
  const received = rows.map(({ channel, data }) => `${['stdout', 'stderr'][channel]} ${quote(data)}`);
  show("compact-mix, from a child process's stdout and stderr", { sent: [script], wire: [wire], received });
}

async function reorderShuffled() {
  const codec = sequencer();
  const words = ['one', 'two', 'three', 'four', 'five'];
  const messages = words.map(codec.encode);
  const wire = [];
  while (messages.length > 0) wire.push(...messages.splice(Math.floor(Math.random() * messages.length), 1));
  const received = [];
  for await (const payload of codec.frames(wire)) received.push(quote(payload));
  show('sequencer, shuffled on the way', { sent: words.map(quote), wire, received });
}

/** Flips a bit of the second frame. `create` makes the codec from a checksum and an `onSkip`. */
async function surviveNoise(title, create) {
  const received = [];
  const checksum = { size: 4, compute: (bytes) => crc32(bytes) };
  const codec = create({ checksum, onSkip: ({ code }) => received.push(`(${code})`) });
  const words = ['one', 'two', 'three'];
  const wire = words.map(codec.encode);
  wire[1][3] ^= 0x01;
  for await (const payload of codec.frames(wire)) received.push(quote(payload));
  show(`${title}, with a CRC-32 and one bit flipped on the way`, { sent: words.map(quote), wire, received });
}

/** Three protocols on one port, as a u-blox receiver sends them, with a sentence that is cut off. */
async function shareOnePort() {
  const received = [];
  const onSkip = ({ code }) => received.push(`(${code})`);
  const gnss = oneOf({ nmea: nmea(), ubx: ubx(), rtcm3: rtcm3() }, { onSkip });
  const messages = [
    { type: 'nmea', frame: '$GPTXT,one*07' },
    { type: 'ubx', frame: { messageClass: 4, messageId: 2, payload: 'two' } },
    { type: 'rtcm3', frame: 'three' },
  ];
  const describe = ({ type, frame }) => `${type} ${quote(frame.payload ?? frame)}`;
  const wire = messages.map(gnss.encode).toSpliced(1, 0, Buffer.from('$GPGGA,1'));
  for await (const message of gnss.frames(wire)) received.push(describe(message));
  show('devices, three on one port with a sentence cut off', {
    sent: messages.map(describe),
    wire,
    received,
  });
}

const texts = ['hello', '', 'café'];
const packets = [
  { kind: 'request', type: 'SUBMIT_JOB', args: { function: 'reverse', uniqueid: '1' }, body: 'abc' },
  { kind: 'admin', type: 'line', args: { line: 'status' } },
];
const describePacket = ({ type, args, body }) =>
  `${type.name ?? type}(${[...Object.values(args), ...(body ? [body] : [])].map(quote).join(', ')})`;

await echoOverSocket('netstring', netstring(), texts);
await echoOverSocket('multibuffer', multibuffer(), texts);
await echoOverSocket('binary-message', binaryMessage({ lengthSize: 2 }), texts);
await echoOverSocket('lines', lines(), texts);
await echoOverSocket('delimited', delimited({ delimiter: '\0' }), texts);
await echoOverSocket('content-length', contentLength(), texts);
await echoOverSocket('mllp', mllp(), texts);
await echoOverSocket('ndjson', ndjson(), [{ id: 1 }, ['two\nlines']], JSON.stringify);
await echoOverSocket('gearman', gearman(), packets, describePacket);
await echoOverSocket('fixed-size', fixedSize({ size: 3 }), ['one', 'two']);
await mixChildOutput();
await reorderShuffled();
await surviveNoise('slip', slip);
await surviveNoise('cobs', cobs);
await surviveNoise('marked', (options) =>
  marked(binaryMessage({ lengthSize: 1 }), { marker: Uint8Array.of(0xaa, 0x55), ...options }),
);
await shareOnePort();
