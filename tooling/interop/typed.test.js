// Typed messages with other people's serialisers and schemas.

import { createServer } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { framed, json, mapCodec, multibuffer } from '@frames/multibuffer';
import protobuf from 'protobufjs';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { dial, listen } from './peers.js';

const dialEcho = async () => dial(await listen(createServer((socket) => socket.pipe(socket))));

describe('protobufjs through mapCodec', () => {
  const Note = protobuf.parse('syntax = "proto3"; message Note { string text = 1; }').root.lookupType('Note');
  const notes = [{ text: 'café' }, {}, { text: 'y'.repeat(70_000) }];
  const delimited = Buffer.concat(notes.map((note) => Note.encodeDelimited(note).finish()));
  const codec = mapCodec(multibuffer(), {
    decode: (bytes) => Note.decode(bytes),
    encode: (note) => Note.encode(note).finish(),
  });

  test("a connection sends protobufjs's own delimited bytes", async () => {
    const socket = await dialEcho();
    const connection = framed(socket, codec);
    for (const note of notes) await connection.send(note);
    await connection.end();
    expect(await buffer(await connection.release())).toEqual(delimited);
  });

  test("a connection receives them, and then protobufjs's error for a bad one", async () => {
    const socket = await dialEcho();
    socket.end(Buffer.concat([delimited, Buffer.from('020a80', 'hex')]));
    const connection = framed(socket, codec);
    for (const note of notes) expect((await connection.receive()).toJSON()).toEqual(note);
    await expect(connection.receive()).rejects.toMatchObject({
      code: 'FRAME_MALFORMED',
      offset: delimited.length,
      cause: expect.any(RangeError),
    });
  });
});

describe.each([
  [
    'zod',
    z.object({ user: z.object({ id: z.number() }), at: z.string().transform((text) => new Date(text)) }),
    z.number().refine(async () => true),
  ],
  [
    'valibot',
    v.object({
      user: v.object({ id: v.number() }),
      at: v.pipe(
        v.string(),
        v.transform((text) => new Date(text)),
      ),
    }),
    v.pipeAsync(
      v.number(),
      v.checkAsync(async () => true),
    ),
  ],
])('a schema of %s', (_, schema, asyncSchema) => {
  const good = { user: { id: 1 }, at: '2001-02-03T00:00:00.000Z' };
  const bad = { ...good, user: { id: 'one' } };
  const parsed = { ...good, at: new Date(good.at) };

  async function echoed(options, messages) {
    const connection = framed(await dialEcho(), json(multibuffer(), options));
    for (const message of messages) await connection.send(message);
    await connection.end();
    return connection;
  }

  test('transforms what fits, and names the place in what does not', async () => {
    const connection = await echoed({ schema }, [good, bad]);
    expect(await connection.receive()).toEqual(parsed);
    await expect(connection.receive()).rejects.toMatchObject({
      code: 'FRAME_MALFORMED',
      offset: 1 + JSON.stringify(good).length,
      message: expect.stringMatching(/user\.id: .*number/),
      cause: { issues: [expect.anything()] },
    });
  });

  test('with onSkip, the connection goes on', async () => {
    const skipped = [];
    const connection = await echoed({ schema, onSkip: ({ offset }) => skipped.push(offset) }, [bad, good]);
    expect([await connection.receive(), await connection.receive()]).toEqual([parsed, undefined]);
    expect(skipped).toEqual([0]);
  });

  test('an asynchronous one rejects every message, and says why', async () => {
    const connection = await echoed({ schema: asyncSchema }, [1]);
    await expect(connection.receive()).rejects.toThrow(/must be synchronous/);
  });
});

test('a zod check that throws rejects one message, and does not end the stream', () => {
  const skipped = [];
  const codec = json(multibuffer(), {
    schema: z.string().transform(BigInt),
    onSkip: (error) => skipped.push(error),
  });
  expect(codec.decodeAll(multibuffer().encodeAll(['"1"', '"x"', '"3"']))).toEqual([1n, 3n]);
  expect(skipped).toMatchObject([
    {
      code: 'FRAME_MALFORMED',
      payload: Buffer.from('"x"'),
      message: expect.stringMatching(/threw, or .* asynchronous/),
    },
  ]);
});
