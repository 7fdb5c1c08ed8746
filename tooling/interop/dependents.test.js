// Packages from npm that depend on an original. The workspace's overrides give them ours.

import { createRequire } from 'node:module';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { chunksOf, next, record, settle, text } from '../contract/helpers.js';
import { HOST, here, startGearmand } from './peers.js';

const require = createRequire(import.meta.url);

test.each([
  ['abraxas', 'gearman-packet', 'gearman'],
  ['multibuffer-stream', 'multibuffer', 'multibuffer'],
  ['mux-dmx', 'multibuffer', 'multibuffer'],
])('%s gets our package for %s', (dependent, original, ours) => {
  expect(createRequire(require.resolve(dependent)).resolve(original)).toBe(
    here(`../../packages/${ours}/dist/index.cjs`),
  );
});

test("abraxas's client and worker run jobs through gearmand", async () => {
  const servers = [`${HOST}:${await startGearmand()}`];
  const [worker, client] = [1, 2].map(() =>
    require('abraxas').Client.connect({ servers, defaultEncoding: 'utf8' }),
  );
  onTestFinished(() => {
    for (const peer of [worker, client]) peer.disconnect();
  });
  worker.registerWorker('shout', (task) => task.payload.toUpperCase());
  worker.registerWorkerStream('size', async (task) =>
    task.end(String((await buffer(Readable.wrap(task))).length)),
  );
  worker.registerWorker('fail', () => Promise.reject(new Error('boom')));

  expect(await client.submitJob('shout', 'héllo')).toBe('HÉLLO');
  expect(await client.submitJob('size', 'x'.repeat(1_000_000))).toBe('1000000');
  await expect(Promise.resolve(client.submitJob('fail', 'x'))).rejects.toThrow(/fail|boom/);
  expect(await client.echo('ping')).toBe('ping');
  expect(JSON.stringify(await client.status())).toContain('"shout"');
});

test('abraxas outlives the ERR with which gearmand answers shutdown', async () => {
  const client = require('abraxas').Client.connect({ servers: [`${HOST}:${await startGearmand()}`] });
  onTestFinished(() => client.disconnect());
  await client.echo('connected');
  await client.shutdown();
  // `shutdown` itself drops the error that its own callback is given.
  const [{ socket }] = client.getConnectedServers();
  const error = await new Promise((resolve) => socket.adminSingleResult('shutdown', resolve));
  expect(error).toMatchObject({ code: 'UNKNOWN_COMMAND', message: expect.stringMatching(/Unknown/) });
  expect(String(await client.echo('alive'))).toBe('alive');
});

const payloads = [text('a'), Buffer.alloc(200, 'b'), Buffer.alloc(20_000, 'c')];

test.each([1, 100, 30_000])(
  'multibuffer-stream gets its chunks back from pieces of %i bytes',
  async (size) => {
    const { packStream, unpackStream } = require('multibuffer-stream');
    const wire = await buffer(Readable.wrap(Readable.from(payloads).pipe(packStream())));
    const unpacked = Readable.from(chunksOf(wire, size)).pipe(unpackStream());
    const received = record(unpacked, 'data');
    await next(unpacked, 'end');
    expect(received).toEqual(payloads);
  },
);

test.each([1, 100, 30_000])('mux-dmx keeps two streams apart in pieces of %i bytes', async (size) => {
  const [sender, receiver] = [1, 2].map(() => require('mux-dmx')());
  const ids = [text('left'), text('right')];
  const received = ids.map((id) => record(receiver.createReadStream(id), 'data'));
  sender.on('data', (bytes) => {
    for (const piece of chunksOf(bytes, size)) receiver.write(piece);
  });
  for (const [index, payload] of payloads.entries()) sender.createWriteStream(ids[index % 2]).write(payload);
  await settle();
  expect(received.map((chunks) => Buffer.concat(chunks))).toEqual([
    Buffer.concat([payloads[0], payloads[2]]),
    payloads[1],
  ]);
});
