import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { PassThrough } from 'node:stream';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { chunksOf, hex, settle, text } from '../../../tooling/contract/helpers.js';
import { nameOf, parseAddress } from '../src/commands/tap/address.js';
import { Watcher } from '../src/commands/tap/watcher.js';
import { formats } from '../src/formats/formats.js';
import { main } from '../src/main.js';
import { noise } from './captures.js';
import { runners, runSource, scratchFile, start } from './run.js';

const HOST = '127.0.0.1';
const until = (check) => vi.waitFor(check, { timeout: 30_000 });
const parse = (lines) => lines.split('\n').slice(0, -1).map(JSON.parse);

/** All that a socket receives, leaving its other half open. */
async function received(socket) {
  const chunks = [];
  await once(
    socket.on('data', (chunk) => chunks.push(chunk)),
    'end',
  );
  return Buffer.concat(chunks);
}

async function listen() {
  const server = createServer({ allowHalfOpen: true });
  await once(server.listen(0, HOST), 'listening');
  onTestFinished(() => void server.close());
  return server;
}

/** A tap in this process, in front of a server. It is stopped as `| head` would stop it. */
async function startTap(args, terminal = {}) {
  const server = await listen();
  const [stdout, stderr] = [Object.assign(new PassThrough(), terminal), new PassThrough()];
  let output = '';
  stdout.on('data', (chunk) => {
    output += chunk;
  });
  const words = `tap ${args} --listen 0 --to ${HOST}:${server.address().port}`.split(' ');
  const status = main(words, { stdout, stderr, env: { NO_COLOR: '1' } });
  const port = Number(/listening on 127\.0\.0\.1:(\d+)/.exec(await once(stderr, 'data'))[1]);
  function dial() {
    const client = connect({ port, host: HOST, allowHalfOpen: true });
    onTestFinished(() => void client.destroy());
    return client;
  }
  onTestFinished(async () => {
    stdout.write = (_, done) => done({ code: 'EPIPE' });
    const last = connect(port, HOST).on('error', () => {});
    server.on('connection', (peer) => peer.on('error', () => {}));
    expect(await status).toBe(0);
    last.destroy();
  });
  async function pair() {
    const client = dial();
    const [peer] = await once(server, 'connection');
    onTestFinished(() => void peer.destroy());
    return [client, peer].map((socket) => socket.on('error', () => {}));
  }
  const shows = (entry) => until(() => expect(parse(output)).toContainEqual(expect.objectContaining(entry)));
  return { server, stdout, dial, pair, shows, output: () => output };
}

describe('between sockets', () => {
  test('shows each frame with its time, connection and direction, and passes half-closes on', async () => {
    const tap = await startTap('netstring');
    for (const connection of [1, 2]) {
      const [client, server] = await tap.pair();
      // One side finishes first, and the other answers only then.
      const [first, second] = connection === 1 ? [client, server] : [server, client];
      first.end('2:hi,0:,');
      expect(String(await received(second))).toBe('2:hi,0:,');
      second.end('3:bye,');
      expect(String(await received(first))).toBe('3:bye,');
    }
    await tap.shows({ connection: 2, direction: 'to-server', event: 'end' });
    const time = expect.stringMatching(/^\d{4}-.*Z$/);
    expect(parse(tap.output()).filter(({ event }) => !event)).toEqual([
      { time, connection: 1, direction: 'to-server', offset: 0, size: 2, text: 'hi' },
      { time, connection: 1, direction: 'to-server', offset: 5, size: 0, text: '' },
      { time, connection: 1, direction: 'to-client', offset: 0, size: 3, text: 'bye' },
      { time, connection: 2, direction: 'to-client', offset: 0, size: 2, text: 'hi' },
      { time, connection: 2, direction: 'to-client', offset: 5, size: 0, text: '' },
      { time, connection: 2, direction: 'to-server', offset: 0, size: 3, text: 'bye' },
    ]);
  });

  test('passes on what it cannot decode, and still decodes the other way', async () => {
    const tap = await startTap('netstring');
    const [client, server] = await tap.pair();
    const bytes = Buffer.concat([text('1:a,x'), noise(500_000)]);
    client.end(bytes);
    expect((await received(server)).equals(bytes)).toBe(true);
    server.end('1:b,');
    await tap.shows({ event: 'error', offset: 4, message: expect.stringContaining("found 'x'") });
    await tap.shows({ direction: 'to-client', text: 'b' });
    const shown = parse(tap.output()).filter(({ event }) => event === 'undecoded');
    expect(shown.reduce((total, { size }) => total + size, 0)).toBe(bytes.length - 4);
  });

  test('shows a frame that is stuck, as it grows, and when the input ends inside it', async () => {
    const tap = await startTap('binary-message --length-size 2 --skip 3');
    const [client, server] = await tap.pair();
    client.write(Buffer.concat([text('PRE'), hex('0001 61 4000 6869')]));
    await tap.shows({ event: 'undecoded', offset: 0, bytes: { text: 'PRE' } });
    await tap.shows({ offset: 3, text: 'a' });
    await tap.shows({
      event: 'stuck',
      offset: 6,
      size: 4,
      message: 'needs at least 16382 more bytes',
      bytes: { text: '@\0hi' },
    });
    client.write(Buffer.alloc(16_000));
    await tap.shows({ event: 'stuck', size: 16_004, message: 'needs at least 382 more bytes' });
    client.end();
    expect(await received(server)).toHaveLength(16_010);
    await tap.shows({
      event: 'error',
      offset: 6,
      message: expect.stringMatching(/at offset 6: the input ends/),
    });
  });

  test.each(['the server', "the tap's reader"])('holds the client back while %s is slow', async (slow) => {
    const tap = await startTap('netstring');
    const [client, server] = await tap.pair();
    if (slow !== 'the server') {
      server.resume();
      tap.stdout.pause();
    }
    const frame = text(`65536:${'a'.repeat(65_536)},`);
    let count = 0;
    // Far more than the kernel's buffers hold, if nothing pushes back.
    for (; count < 2000 && client.writableLength === 0; count++) {
      client.write(frame);
      for (let tries = 0; tries < 20 && client.writableLength > 0; tries++) await settle();
    }
    expect(count).toBeLessThan(2000);
    client.end();
    tap.stdout.resume();
    await once(server.resume(), 'end');
    expect(server.bytesRead).toBe(count * frame.length);
  });

  test.each([
    ['client', 0],
    ['server', 1],
  ])('passes on a reset by the %s as a reset', async (name, index) => {
    const tap = await startTap('netstring');
    const sockets = await tap.pair();
    const other = sockets[1 - index];
    sockets[index].write('1:a,');
    await once(other, 'data');
    sockets[index].resetAndDestroy();
    expect((await once(other, 'error'))[0].code).toBe('ECONNRESET');
    await tap.shows({ event: 'error', message: `lost the ${name}: connection reset by peer` });
  });

  test('shows a line that a reset cuts off as no frame', async () => {
    const tap = await startTap('lines');
    const [client, server] = await tap.pair();
    client.write('one\ntw');
    await once(server, 'data');
    await tap.shows({ event: 'stuck', offset: 4, message: 'needs more bytes' });
    client.resetAndDestroy();
    await tap.shows({ event: 'undecoded', offset: 4, message: 'cut off', bytes: { text: 'tw' } });
    expect(parse(tap.output()).flatMap((entry) => entry.text ?? [])).toEqual(['one']);
  });

  test('shows the frames behind a marker, and the bytes that it drops', async () => {
    const tap = await startTap('binary-message --length-size 2 --marker \\x7e --checksum xbee --skip 1');
    const [client, server] = await tap.pair();
    client.write(hex('ff 6869 7e0001619e 7e00016200 7e0001639c 7e0003'));
    await tap.shows({ event: 'stuck', offset: 18, size: 3 });
    client.end(hex('616161dc 21'));
    await received(server);
    await tap.shows({ event: 'end' });
    const entries = parse(tap.output()).filter(({ event }) => !['open', 'stuck', 'end'].includes(event));
    expect(entries).toMatchObject([
      { event: 'undecoded', offset: 0, size: 1 },
      { event: 'undecoded', offset: 1, bytes: { text: 'hi' } },
      { offset: 3, text: 'a' },
      { event: 'error', offset: 8, message: expect.stringMatching(/at offset 8: .*checksum/) },
      { event: 'undecoded', offset: 8, size: 5 },
      { offset: 13, text: 'c' },
      { offset: 18, text: 'aaa' },
      { event: 'undecoded', offset: 25, bytes: { text: '!' } },
    ]);
  });

  test('shows noise on a quiet line once, and not as a frame that is stuck', async () => {
    const tap = await startTap('delimited --marker \\x02 --delimiter \\x03');
    const [client] = await tap.pair();
    client.write('\x02a\x03\r\n');
    await tap.shows({ event: 'undecoded', offset: 3 });
    client.write('?\x02b\x03!');
    await tap.shows({ event: 'undecoded', offset: 9 });
    client.resetAndDestroy();
    await tap.shows({ event: 'error', direction: 'to-server' });
    const entries = parse(tap.output()).filter(({ offset }) => offset !== undefined);
    expect(entries).toMatchObject([
      { offset: 0, text: 'a' },
      { event: 'undecoded', offset: 3, bytes: { text: '\r\n' } },
      { event: 'undecoded', offset: 5, bytes: { text: '?' } },
      { offset: 6, text: 'b' },
      { event: 'undecoded', offset: 9, bytes: { text: '!' } },
    ]);
  });

  test('lets a server find out that its client has closed', async () => {
    const tap = await startTap('netstring');
    const [client, server] = await tap.pair();
    client.destroy();
    await received(server);
    await until(() => {
      server.write('1:a,');
      expect(server.destroyed).toBe(true);
    });
    await tap.shows({ event: 'error', message: expect.stringContaining('cannot write to the client') });
  });

  test('says that the server is down, and goes on', async () => {
    const tap = await startTap('netstring');
    const { port } = tap.server.address();
    await once(tap.server.close(), 'close');
    await once(tap.dial(), 'error');
    await tap.shows({ event: 'error', message: `cannot connect to ${HOST}:${port}: connection refused` });
    await once(tap.server.listen(port, HOST), 'listening');
    (await tap.pair())[0].write('1:a,');
    await tap.shows({ connection: 2, text: 'a' });
  });

  test('prints a table on a terminal', async () => {
    const tap = await startTap('compact-mix --channels 2', { isTTY: true, columns: 60 });
    const [client, server] = await tap.pair();
    client.write(hex('031b'));
    await once(server, 'data');
    server.write(hex('00'));
    await once(client, 'data');
    expect(
      tap
        .output()
        .replace(/^\d\d:\d\d:\d\d\.\d{3}/gm, '12:00:00.000')
        .split('\n'),
    ).toEqual([
      'time          conn  dir    size  channel  preview',
      expect.stringMatching(/^12:00:00.000 {5}1 {2}--> +open: from 127.0.0.1:\d+$/),
      '12:00:00.000     1  -->       1  1        \\x1b',
      expect.stringMatching(/^12:00:00.000 {5}1 {2}<-- +error: compact-mix at offset 0: /),
      '12:00:00.000     1  <--       1  undecoded:  \\0',
      '',
    ]);
  });

  test('says that its port is taken, or is the one that it would connect to', async () => {
    const server = await listen();
    const { port } = server.address();
    const args = `tap netstring --listen ${port} --to localhost:${port}`;
    expect(await runSource(args)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('already in use'),
    });
    await once(server.close(), 'close');
    expect((await runSource(args.replace('localhost', '0.0.0.0'))).status).toBe(2);
    expect(await runSource(args)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('the tap itself'),
    });
  });
});

describe('with Unix sockets', () => {
  async function listenAt(path) {
    const server = createServer({ allowHalfOpen: true });
    await once(server.listen(path), 'listening');
    onTestFinished(() => void server.close());
    return server;
  }

  test.each(['SIGINT', 'SIGTERM'])('passes both ways, and removes its socket file at %s', async (signal) => {
    const [front, back, log] = [scratchFile(), scratchFile(), scratchFile()];
    const server = await listenAt(back);
    const tap = start(['tap', 'netstring', '--listen', front, '--to', `unix:${back}`, '-o', log]);
    onTestFinished(() => void tap.kill());
    expect(String(await once(tap.stderr, 'data'))).toBe(`frames: listening on ${front}, for ${back}\n`);

    const client = connect({ path: front, allowHalfOpen: true }).end('2:hi,');
    const [peer] = await once(server, 'connection');
    expect(String(await received(peer))).toBe('2:hi,');
    peer.end('3:bye,');
    expect(String(await received(client))).toBe('3:bye,');
    expect(parse(readFileSync(log, 'utf8')).filter(({ event }) => event !== 'end')).toMatchObject([
      { event: 'open', message: `on ${front}` },
      { direction: 'to-server', text: 'hi' },
      { direction: 'to-client', text: 'bye' },
    ]);

    tap.kill(signal);
    expect(await once(tap, 'exit')).toEqual([null, signal]);
    expect([existsSync(front), existsSync(back)]).toEqual([false, true]);
  });

  test('closes its client if the server is not there', async () => {
    const [front, back] = [scratchFile(), scratchFile()];
    const [stdout, stderr] = [new PassThrough(), new PassThrough()];
    const status = main(['tap', 'lines', '--listen', front, '--to', back], { stdout, stderr, env: {} });
    await once(stderr, 'data');
    expect(await received(connect(front))).toHaveLength(0);
    expect(parse(String(stdout.read())).at(-1).message).toBe(
      `cannot connect to ${back}: no such file or directory`,
    );

    stdout.write = (_, done) => done({ code: 'EPIPE' });
    connect(front).on('error', () => {});
    expect([await status, existsSync(front)]).toEqual([0, false]);
  });

  test('says that the folder of its socket is missing', async () => {
    expect(
      await runSource(`tap lines --listen ${scratchFile()}/tap.sock --to ${scratchFile()}`),
    ).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/cannot listen on .*: no such file or directory\n$/),
    });
  });

  test('leaves alone a path that is taken, and refuses to connect to itself', async () => {
    const [taken, free] = [scratchFile(), scratchFile()];
    await listenAt(taken);
    expect(await runSource(`tap lines --listen ${taken} --to ${free}`)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('If nothing listens there, remove the file'),
    });
    expect(
      await runSource(`tap lines --listen ${free} --to ${free.replace(/file$/, './file')}`),
    ).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('the tap itself'),
    });
    expect([existsSync(taken), existsSync(free)]).toEqual([true, false]);
  });
});

test.each([
  ['tap netstring --to http://localhost/app', /Expected 4730/],
  [`tap netstring --listen ./${'a'.repeat(110)}`, /at most 10\d bytes/],
  ['tap netstring', /either --listen and --to/],
  ['tap netstring --listen 0', /either --listen and --to/],
  ['tap netstring --listen 0 -- cat', /either --listen and --to/],
  ['tap netstring -- cat', /needs --output/],
  ['tap netstring -o - -- cat', /needs --output/],
  ['tap netstring --listen 65536', /Expected 4730/],
  ['tap netstring --to localhost', /Expected 4730/],
])('exits 2 for the usage mistake %j', async (args, message) => {
  expect(await runSource(args)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});

describe.each(runners)('around a command, %s', (_, run) => {
  const tap = (log, script, input, ...flags) =>
    run(['tap', 'netstring', '-o', log, ...flags, '--', 'sh', '-c', script], input);

  test('passes both ways unchanged, logs the frames, and exits as the command does', async () => {
    const log = scratchFile();
    writeFileSync(log, 'the last log');
    expect(await tap(log, 'sleep 0.1; tr a b < /dev/stdin; exit 3', '1:a,oops')).toMatchObject({
      status: 3,
      stdout: '1:b,oops',
      stderr: '',
    });
    const frames = parse(readFileSync(log, 'utf8')).filter(({ event }) => !event);
    expect(frames).toMatchObject([
      { direction: 'to-server', text: 'a' },
      { direction: 'to-client', text: 'b' },
    ]);
    expect(
      (
        await run(
          'encode netstring',
          frames.map((frame) => `${JSON.stringify(frame)}\n`),
        )
      ).stdout,
    ).toBe('1:a,1:b,');
  });

  test('writes a table to the file with --table', async () => {
    const log = scratchFile();
    await tap(log, 'printf 2:hi,', '', '--table');
    expect(readFileSync(log, 'utf8')).toMatch(/^time .*<-- +2 {2}hi\n/s);
  });

  test('survives a command that does not read', async () => {
    expect(await tap(scratchFile(), 'exec <&-; sleep 0.2; printf 0:,', Buffer.alloc(1e6))).toMatchObject({
      status: 0,
      stdout: '0:,',
    });
  });

  test('keeps the traffic going when the disk is full', async () => {
    expect(await tap('/dev/full', 'cat', '1:a,')).toMatchObject({
      status: 1,
      stdout: '1:a,',
      stderr: expect.stringContaining('no space left'),
    });
  });
});

test("passes on the end of a command's output at once, and ends with the command though stdin is open", async () => {
  const log = scratchFile();
  const child = start([
    'tap',
    'netstring',
    '-o',
    log,
    '--',
    'sh',
    '-c',
    'printf 0:,; exec >&-; read line; exit $line',
  ]);
  expect(String(await received(child.stdout))).toBe('0:,');
  child.stdin.write('5\n');
  expect((await once(child, 'exit'))[0]).toBe(5);
});

test.each([
  ['80', '127.0.0.1:80'],
  [':80', '127.0.0.1:80'],
  ['localhost:80', 'localhost:80'],
  ['[::1]:80', '[::1]:80'],
  ['app.sock', 'app.sock'],
  ['unix:///run/app', '/run/app'],
])('takes the address %s for %s', (text, name) => {
  expect(nameOf(parseAddress(text))).toBe(name);
});

test.each([
  ['delimited', { delimiter: '\\r\\n', maxFrameSize: 2 }, 'too long\r\n', 'ok\r\n'],
  ['lines', { cr: true }, 'a\xff\r\n', 'ok\r\n'],
  ['lines', { cr: true }, 'a\xff\r', 'ok\r'],
  ['content-length', {}, 'server ready\n', 'Content-Length: 2\r\n\r\nok'],
])('finds the frame after bad input in %s %j, in any chunks', (name, flags, bad, good) => {
  const wire = Buffer.from(bad + good, 'latin1');
  for (let size = 1; size <= wire.length; size++) {
    const entries = [];
    const watcher = new Watcher({ ...formats[name](flags), name }, 0, (more) => entries.push(...more));
    for (const chunk of chunksOf(wire, size)) watcher.push(Buffer.from(chunk));
    watcher.end({ event: 'end' }, true);
    expect(entries.filter(({ frame }) => frame)).toEqual([
      { offset: bad.length, frame: { size: 2, payload: text('ok') } },
    ]);
  }
});
