import { once } from 'node:events';
import * as http2 from 'node:http2';
import { createServer } from 'node:net';
import { buffer } from 'node:stream/consumers';
import * as tls from 'node:tls';
import { binaryMessage, createDecodeStream, createEncodeStream } from '@frames/binary-message';
import frameStream from 'frame-stream';
import { expect, test } from 'vitest';
import { readyOptions } from '../../packages/binary-message/test/ready-options.js';
import { hex } from '../contract/helpers.js';
import { dial, HOST, listen, program, run } from './peers.js';
import { expectSameWire } from './stream-peer.js';

const BODY = Buffer.alloc(100_000, 'body');

/** A proxy that decodes both directions and encodes them again, so that the two real ends judge the result. */
async function startReframer(serverPort, options, prefaceSize = 0) {
  const codec = binaryMessage(options);
  const seen = { up: [], down: [] };
  async function reframe(from, to, frames, skip) {
    while (skip > 0 && from.readableLength < skip) await once(from, 'readable');
    if (skip > 0) to.write(from.read(skip));
    for await (const frame of codec.frames(from)) {
      frames.push(frame);
      to.write(codec.encode(frame));
    }
    to.end();
  }
  const proxy = createServer({ allowHalfOpen: true }, (client) => {
    const server = dial(serverPort);
    seen.done = Promise.all([
      reframe(client, server, seen.up, prefaceSize),
      reframe(server, client, seen.down, 0),
    ]);
  });
  return { port: await listen(proxy), seen };
}

test("splits the records of Node's TLS", async () => {
  // A pre-shared key spares the test a certificate.
  const psk = Buffer.alloc(32, 1);
  const suite = { ciphers: 'PSK-AES128-GCM-SHA256', maxVersion: 'TLSv1.2' };
  const server = tls.createServer({ ...suite, pskCallback: () => psk }, (socket) => socket.pipe(socket));
  const { port, seen } = await startReframer(await listen(server), readyOptions['TLS records']);
  const identify = { pskCallback: () => ({ psk, identity: 'test' }), checkServerIdentity() {} };
  expect(await buffer(tls.connect({ host: HOST, port, ...suite, ...identify }).end(BODY))).toEqual(BODY);
  await seen.done;

  const [CHANGE_CIPHER, ALERT, HANDSHAKE, DATA] = [20, 21, 22, 23];
  for (const records of [seen.up, seen.down]) {
    expect([...new Set(records.map((record) => record[0]))]).toEqual([HANDSHAKE, CHANGE_CIPHER, DATA, ALERT]);
    // Each data record adds a 5-byte header, an 8-byte nonce and a 16-byte tag.
    const sizes = records.filter((record) => record[0] === DATA).map((record) => record.length - 29);
    expect(sizes.reduce((sum, size) => sum + size)).toBe(BODY.length);
  }
});

test("splits the frames of Node's HTTP/2", async () => {
  const server = http2.createServer((request, response) => request.pipe(response));
  const { port, seen } = await startReframer(await listen(server), readyOptions['HTTP/2'], 24);
  const session = http2.connect(`http://${HOST}:${port}`);
  expect(await buffer(session.request({ ':method': 'POST' }).end(BODY))).toEqual(BODY);
  session.close();
  await seen.done;

  const [DATA, SETTINGS] = [0, 4];
  for (const frames of [seen.up, seen.down]) {
    expect(frames[0][3]).toBe(SETTINGS);
    expect(
      Buffer.concat(frames.filter((frame) => frame[3] === DATA).map((frame) => frame.subarray(9))),
    ).toEqual(BODY);
  }
});

test('serves psql: two untyped messages with a bare byte between them, and then typed ones', async () => {
  const typed = binaryMessage(readyOptions.PostgreSQL);
  const message = (type, body) => Buffer.concat([Buffer.from(type), Buffer.alloc(4), Buffer.from(body)]);
  const READY = message('Z', 'I');
  const seen = [];

  async function serve(socket) {
    let decoder = binaryMessage(readyOptions['PostgreSQL start-up']).decoder();
    let hasStarted = false;
    for await (const chunk of socket) {
      decoder.push(chunk);
      for (let frame = decoder.read(); frame; frame = decoder.read()) {
        seen.push(
          hasStarted ? frame.toString('latin1', 0, 1) + frame.subarray(5) : frame.toString('hex', 0, 4),
        );
        if (hasStarted) {
          if (seen.at(-1).startsWith('Q')) socket.write(typed.encodeAll([message('C', 'LISTEN\0'), READY]));
        } else if (frame.readUInt16BE() === 3) {
          const rest = decoder.rest();
          decoder = typed.decoder();
          decoder.push(rest);
          hasStarted = true;
          socket.write(typed.encodeAll([message('R', hex('00000000')), READY]));
        } else {
          socket.write('N');
        }
      }
    }
    decoder.end();
  }

  const server = createServer();
  const served = once(server, 'connection').then(([socket]) => serve(socket));
  const target = `hostaddr=${HOST} port=${await listen(server)} user=test sslmode=prefer gssencmode=disable`;
  const psql = run(program('psql', 'postgresql-client'), ['--no-psqlrc', '--command=LISTEN news', target]);
  const [output] = await Promise.all([psql, served]);
  expect(String(output)).toBe('LISTEN\n');
  expect(seen).toEqual(['04d2162f', expect.stringMatching(/^0003/), 'QLISTEN news\0', 'X']);
});

test('shares its wire with frame-stream', () => {
  const options = { lengthSize: 4 };
  return expectSameWire(
    { encode: () => createEncodeStream(options), decode: () => createDecodeStream(options) },
    frameStream,
  );
});
