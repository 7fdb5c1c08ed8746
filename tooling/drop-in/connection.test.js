// Connections on the old stream libraries. An uncaught 'error' fails the run.

import { createRequire } from 'node:module';
import { framed, netstring, text } from '@frames/netstring/codec';
import { describe, expect, test } from 'vitest';
import { record, settle } from '../contract/helpers.js';

const require = createRequire(import.meta.url);
const codec = text(netstring());
const CLOSED = { code: 'CONNECTION_CLOSED' };

describe.each([2, 3, 4])('a connection on readable-stream %d', (version) => {
  const { Duplex } = require(`readable-stream-${version}`);
  const create = (write = (_chunk, _encoding, done) => done()) => new Duplex({ read() {}, write });

  test('releases its unread bytes, and those that come meanwhile', async () => {
    const stream = create();
    const connection = framed(stream, codec);
    stream.push('1:a,one ');
    await connection.receive();
    const releasing = connection.release();
    for (const piece of ['two ', 'three']) {
      stream.push(piece);
      await new Promise(process.nextTick);
    }
    const chunks = record((await releasing).resume(), 'data');
    await settle();
    expect(chunks.join('')).toBe('one two three');
  });

  test('fails if the stream was destroyed beforehand', async () => {
    const stream = create();
    stream.destroy();
    await settle();
    await expect(framed(stream, codec).receive()).rejects.toMatchObject(CLOSED);
  });

  test('survives a write that fails after it is destroyed', async () => {
    let fail;
    const connection = framed(
      create((_chunk, _encoding, done) => {
        fail = done;
      }),
      codec,
    );
    connection.send('a');
    const flushed = connection.flush();
    connection.destroy();
    await expect(flushed).rejects.toMatchObject(CLOSED);
    await settle();
    fail(new Error('late'));
    await settle();
  });
});
