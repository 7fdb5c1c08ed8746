// `@frames/devices` against libmodbus, python-hl7 and xbee-api.

import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { framed, mllp, text, xbee } from '@frames/devices';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { XBeeAPI } from 'xbee-api';
import { chunksOf, hex, SEEDED, scratchFolder } from '../contract/helpers.js';
import { accept, cable, resultOf } from './cable.js';
import { dial, example, HOST, here, program, run, start, startServer } from './peers.js';

const PYTHON = '/usr/bin/python3';

describe('the Modbus RTU poller', () => {
  const poll = (...args) =>
    resultOf(start(process.execPath, [example('devices', 'poll-modbus.js'), ...args]));

  test('reads a unit on libmodbus, past one that is absent and a reply that is damaged', async () => {
    const binary = join(scratchFolder(), 'unit');
    // This fails without Debian's libmodbus-dev.
    await run(program('gcc', 'gcc'), ['-o', binary, here('peers/modbus_unit.c'), '-lmodbus']);
    const { paths } = await cable();
    await once(start(binary, [paths[0]]).stdout, 'data');
    const [output, errors, exit] = await poll(paths[1], '3', '7', '1');
    expect(output.trim().split('\n')).toEqual([
      'unit 7: no answer',
      'unit 1: 1 1000',
      'unit 7: no answer',
      'unit 1: no answer',
      'unit 7: no answer',
      'unit 1: 3 3000',
    ]);
    expect([errors, exit]).toEqual([
      expect.stringMatching(/^modbus-rtu at offset 9: .*checksum.*\n$/),
      [0, null],
    ]);
  });

  test('fails if there is no such port', async () => {
    const [output, errors, [status]] = await poll(join(scratchFolder(), 'none'), '1', '1');
    expect([output, errors, status]).toEqual(['', expect.stringContaining('cannot open'), 1]);
  });
});

describe('MLLP, with python-hl7', () => {
  const codec = text(mllp());
  const messageFor = (id, note) => `MSH|^~\\&|A|B|C|D|20260101||ORU^R01|${id}|P|2.5\rNTE|1||${note}`;

  test('its server acknowledges our messages', async () => {
    program('mllp_send', 'python3-hl7');
    const server = framed(
      dial(await startServer(PYTHON, (port) => [here('peers/hl7_server.py'), port])),
      codec,
    );
    const notes = ['short', 'é'.repeat(100_000), ''];
    for (const [id, note] of notes.entries()) server.send(messageFor(id, note));
    for (const id of notes.keys()) expect(await server.receive()).toContain(`\rMSA|AA|${id}`);
    await server.close();
  });

  test('we read what mllp_send writes, and it gets our replies', async () => {
    const messages = [messageFor(1, 'one'), messageFor(2, 'x'.repeat(5000))];
    const file = join(scratchFolder(), 'messages.hl7');
    writeFileSync(file, messages.join('\r'));
    const { port, socket } = await accept();
    const output = run(program('mllp_send', 'python3-hl7'), [
      '--loose',
      '--file',
      file,
      '--port',
      port,
      HOST,
    ]);
    const client = framed(await socket, codec);
    const received = [];
    for await (const message of client) await client.send(`MSA|AA|${received.push(message)}`);
    expect(received).toEqual(messages);
    expect(codec.decodeAll(await output)).toEqual(['MSA|AA|1', 'MSA|AA|2']);
  });
});

describe.each([1, 2])('XBee API mode %d, with xbee-api', (mode) => {
  const codec = xbee({ escaped: mode === 2 });
  const createPeer = () => new XBeeAPI({ api_mode: mode, parser_buffer_size: 1024 });
  const byte = fc.oneof(fc.constantFrom(0x7e, 0x7d, 0x11, 0x13), fc.nat(255));
  const payloads = fc.array(fc.array(byte, { maxLength: 280, size: 'max' }).map(Buffer.from), {
    minLength: 1,
  });
  const forAll = (check) =>
    fc.assert(fc.asyncProperty(payloads, fc.integer({ min: 1, max: 99 }), check), SEEDED);

  test('we read its transmit requests, and write the same bytes', () =>
    forAll(async (sent, chunkSize) => {
      const peer = createPeer();
      const wire = Buffer.concat(
        sent.map((data) => peer.buildFrame({ type: 0x01, id: 0x11, destination16: '7e7d', data })),
      );
      const frames = [];
      for await (const frame of codec.frames(chunksOf(wire, chunkSize))) frames.push(frame);
      expect(frames).toEqual(sent.map((data) => Buffer.concat([hex('01 11 7e7d 00'), data])));
      expect(codec.encodeAll(frames)).toEqual(wire);
    }));

  test('it reads our received packets', () =>
    forAll(async (sent, chunkSize) => {
      const received = [];
      const peer = createPeer().on('frame_object', ({ remote16, data }) => received.push([remote16, data]));
      const wire = codec.encodeAll(sent.map((data) => Buffer.concat([hex('81 7e13 28 00'), data])));
      for (const chunk of chunksOf(wire, chunkSize)) peer.parseRaw(chunk);
      expect(received).toEqual(sent.map((data) => ['7e13', data]));
    }));
});
