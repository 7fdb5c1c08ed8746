import { buffer } from 'node:stream/consumers';
import { createDecodeStream, createEncodeStream, Emitter, Parser } from '@frames/gearman';
import { describe, expect, test } from 'vitest';
import { hex, text } from '../contract/helpers.js';
import { dial, example, HOST, here, program, run, start, startGearmand } from './peers.js';

const BINARY = Buffer.from(Array.from({ length: 3000 }, (_, index) => index % 256));
const LONG_NAME = 'f'.repeat(512);

const stock = (port, ...args) => [
  program('gearman', 'gearman-tools'),
  ['-h', HOST, '-p', String(port), ...args],
];

describe.each([
  ['the codec', createEncodeStream, createDecodeStream],
  ['the drop-in', () => new Emitter(), () => new Parser()],
])('%s against gearmand', (_, createWriter, createReader) => {
  function open(port) {
    const writer = createWriter();
    const packets = writer.pipe(dial(port)).pipe(createReader())[Symbol.asyncIterator]();
    const peer = {
      send: (type, args, body) => writer.write({ kind: 'request', type, args, body }),
      command: (line) => writer.write({ kind: 'admin', type: 'line', args: { line } }),
      async receive() {
        const { type, args, body } = (await packets.next()).value;
        return { name: type.name, ...args, ...(body && { body: body.pipe ? await buffer(body) : body }) };
      },
      ask(...packet) {
        peer.send(...packet);
        return peer.receive();
      },
      async take(name, grab = 'GRAB_JOB_ALL') {
        peer.send('CAN_DO', { function: name });
        for (;;) {
          const packet = await peer.ask(grab);
          if (packet.name !== 'NO_JOB') return packet;
          expect(await peer.ask('PRE_SLEEP')).toEqual({ name: 'NOOP' });
        }
      },
    };
    return peer;
  }

  async function openBoth() {
    const port = await startGearmand();
    return { client: open(port), worker: open(port) };
  }

  test.each([
    ['text', 'SUBMIT_JOB', 'echo', text('héllo')],
    ['binary', 'SUBMIT_JOB_HIGH', 'echo', BINARY],
    ['empty', 'SUBMIT_JOB_LOW', 'echo', text('')],
    ['long-named', 'SUBMIT_JOB', LONG_NAME, text('x')],
  ])('our client gets a %s job done by the stock worker', async (_, type, name, body) => {
    const port = await startGearmand();
    start(...stock(port, '-w', '-f', name, '--', 'cat'));
    const client = open(port);
    const { job } = await client.ask(type, { function: name }, body);
    const pieces = [];
    for (let packet; packet?.name !== 'WORK_COMPLETE'; pieces.push(packet.body)) {
      packet = await client.receive();
      expect(packet).toMatchObject({ name: expect.stringMatching(/^WORK_(DATA|COMPLETE)$/), job });
    }
    expect(Buffer.concat(pieces)).toEqual(body);
  });

  test.each([
    ['binary', 'reverse', BINARY],
    ['long-named', LONG_NAME, text('abc')],
  ])("our worker does the stock client's %s job", async (_, name, body) => {
    const port = await startGearmand();
    const output = run(...stock(port, '-f', name, '-u', 'id-1'), body);
    const worker = open(port);
    const assigned = await worker.take(name);
    expect(assigned).toMatchObject({ function: name, uniqueid: 'id-1', body });
    worker.send('WORK_COMPLETE', assigned, Buffer.from(body).reverse());
    expect(await output).toEqual(Buffer.from(body).reverse());
  });

  test('background jobs are handed out by priority', async () => {
    const { client, worker } = await openBoth();
    const order = ['SUBMIT_JOB_HIGH_BG', 'SUBMIT_JOB_BG', 'SUBMIT_JOB_LOW_BG'];
    for (const type of order.toReversed()) await client.ask(type, { function: 'f' }, type);
    for (const type of order)
      expect(await worker.take('f', 'GRAB_JOB')).toMatchObject({ name: 'JOB_ASSIGN', body: text(type) });
  });

  test.each(['SUBMIT_REDUCE_JOB', 'SUBMIT_REDUCE_JOB_BACKGROUND'])(
    '%s reaches the worker whole',
    async (type) => {
      const { client, worker } = await openBoth();
      const args = { function: 'map', uniqueid: hex('fffe01'), reducer: 'sum' };
      const { job } = await client.ask(type, args, BINARY);
      expect(await worker.take('map')).toEqual({ name: 'JOB_ASSIGN_ALL', job, ...args, body: BINARY });
    },
  );

  test('status comes by handle and by unique id', async () => {
    const { client, worker } = await openBoth();
    const { job } = await client.ask('SUBMIT_JOB_BG', { function: 'f', uniqueid: 'u' });
    await worker.take('f');
    worker.send('WORK_STATUS', { job, complete: 3, total: 10 });
    await worker.ask('ECHO_REQ');
    const progress = { known: '1', running: '1', complete: '3', total: '10' };
    expect(await client.ask('GET_STATUS', { job })).toEqual({ name: 'STATUS_RES', job, ...progress });
    const unique = { name: 'STATUS_RES_UNIQUE', uniqueid: 'u', ...progress, clients: '0' };
    expect(await client.ask('GET_STATUS_UNIQUE', { uniqueid: 'u' })).toEqual(unique);
  });

  test.each([
    [true, (job) => ({ name: 'WORK_EXCEPTION', job, body: text('boom') })],
    [false, (job) => ({ name: 'WORK_FAIL', job })],
  ])('an exception reaches a client that asked for them: %s', async (asks, expected) => {
    const { client, worker } = await openBoth();
    const option = { option: 'exceptions' };
    if (asks) expect(await client.ask('OPTION_REQ', option)).toEqual({ name: 'OPTION_RES', ...option });
    const { job } = await client.ask('SUBMIT_JOB', { function: 'f' });
    worker.send('WORK_EXCEPTION', await worker.take('f'), 'boom');
    expect(await client.receive()).toEqual(expected(job));
  });

  test('a bad request gets an ERROR', async () => {
    const { client } = await openBoth();
    const reply = await client.ask('OPTION_REQ', { option: 'nonsense' });
    expect(reply).toMatchObject({ name: 'ERROR', errorcode: 'UNKNOWN_OPTION' });
    expect(String(reply.body)).toMatch(/option/);
  });

  test('admin lines mix with packets on one connection', async () => {
    const peer = open(await startGearmand());
    peer.send('SET_CLIENT_ID', { workerid: 'me' });
    peer.send('CAN_DO', { function: 'OK go' });
    peer.command('status');
    peer.send('ECHO_REQ', {}, 'between\nlines');
    for (const line of ['version', 'bogus', 'workers']) peer.command(line);
    const replies = [];
    while (replies.filter(({ name }) => name === 'block-complete').length < 2)
      replies.push(await peer.receive());
    // The probe that waited for the server to start may still be listed among the workers.
    expect(replies.filter(({ line }) => !line?.endsWith(' - :'))).toEqual([
      { name: 'line', line: 'OK go\t0\t0\t1' },
      { name: 'block-complete' },
      { name: 'ECHO_RES', body: text('between\nlines') },
      { name: 'ok', line: expect.stringMatching(/^\d+\.\d+/) },
      expect.objectContaining({
        name: 'error',
        code: 'UNKNOWN_COMMAND',
        message: expect.stringContaining('bogus'),
      }),
      { name: 'line', line: expect.stringMatching(/ me : OK go$/) },
      { name: 'block-complete' },
    ]);
  });
});

test('a 100 MB job streams through the Emitter and the Parser in flat memory', async () => {
  const port = String(await startGearmand());
  const report = JSON.parse(await run(process.execPath, ['--expose-gc', here('peers/large-job.js'), port]));
  expect(report).toMatchObject({ received: 100_000_000, receivedHash: report.sentHash });
  expect(report.mostBytesHeld).toBeLessThan(10_000_000);
});

test('the example worker and client work with each other and with the stock client', async () => {
  const port = String(await startGearmand());
  start(process.execPath, [example('gearman', 'worker.js'), port]);
  expect(String(await run(process.execPath, [example('gearman', 'client.js'), port, 'hello', 'ab']))).toMatch(
    /^(olleh\nba|ba\nolleh)\n$/,
  );
  expect(String(await run(...stock(port, '-f', 'reverse'), 'abc'))).toBe('cba');
});
