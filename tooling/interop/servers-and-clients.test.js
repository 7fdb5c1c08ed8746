// The examples of whole servers and clients, with real software at the other end.

import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { contentLength, json } from '@frames/content-length';
import { framed, lines, requests } from '@frames/lines';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { CreateMessageRequestSchema } from '@modelcontextprotocol/sdk/types.js';
import { expect, onTestFinished, test } from 'vitest';
import { scratchFolder } from '../contract/helpers.js';
import { dial, example, HOST, here, program, run, start, startServer } from './peers.js';

const LANGUAGE_SERVER = [
  here('node_modules/vscode-json-languageserver/bin/vscode-json-languageserver'),
  '--stdio',
];

function scratchFile(name, contents) {
  const path = join(scratchFolder(), name);
  writeFileSync(path, contents);
  return path;
}

test("the LSP client has requests in flight, and hears the JSON language server's own messages", async () => {
  const file = scratchFile('menu.json', '{\n  "café 😀": 1\n  "tea": 2\n}\n');
  const args = [
    example('content-length', 'lsp-client.js'),
    file,
    'json',
    process.execPath,
    ...LANGUAGE_SERVER,
  ];
  expect(
    String(await run(process.execPath, args))
      .split('\n')
      .sort(),
  ).toEqual(['', 'fold: lines 1 to 3', 'problem: Expected comma', 'symbol: café 😀', 'symbol: tea']);
});

test('a request to a frozen language server times out, and the next gets its own reply', async () => {
  const child = start(process.execPath, LANGUAGE_SERVER);
  const late = [];
  const { request } = requests(
    framed({ readable: child.stdout, writable: child.stdin }, json(contentLength())),
    {
      idOf: (message) => message.id,
      onMessage: (message) => late.push(message.id),
    },
  );
  const call = (id, method, params, timeout) =>
    request({ jsonrpc: '2.0', id, method, params }, { id, timeout });
  await call(1, 'initialize', { processId: null, rootUri: null, capabilities: {} });
  child.kill('SIGSTOP');
  await expect(call(2, 'absent', {}, 100)).rejects.toMatchObject({ name: 'TimeoutError' });
  child.kill('SIGCONT');
  expect([await call(3, 'shutdown'), late]).toMatchObject([{ id: 3, result: null }, [2]]);
});

const MCP_SERVER = example('lines', 'mcp-server.js');

test("the MCP server runs four of the SDK client's calls at a time, and each calls back", async () => {
  const client = new Client({ name: 'test', version: '1.0.0' }, { capabilities: { sampling: {} } });
  let [running, most] = [0, 0];
  client.setRequestHandler(CreateMessageRequestSchema, async ({ params }) => {
    most = Math.max(most, ++running);
    await sleep(50);
    running--;
    const text = params.messages[0].content.text.toUpperCase();
    return { model: 'none', role: 'assistant', content: { type: 'text', text } };
  });
  await client.connect(new StdioClientTransport({ command: process.execPath, args: [MCP_SERVER] }));
  onTestFinished(() => client.close());
  expect((await client.listTools()).tools).toMatchObject([{ name: 'wait' }, { name: 'summarize' }]);
  const texts = Array.from({ length: 40 }, (_, index) => `text ${index}`);
  const results = await Promise.all(
    texts.map((text) => client.callTool({ name: 'summarize', arguments: { text } })),
  );
  expect(results.map(({ content }) => content[0].text)).toEqual(
    texts.map((text) => `SUMMARIZE: ${text.toUpperCase()}`),
  );
  expect(most).toBe(4);
});

test('the MCP server answers a slow call that is piped to it, whatever stray lines come first', async () => {
  const call = {
    jsonrpc: '2.0',
    id: 1,
    method: 'tools/call',
    params: { name: 'wait', arguments: { ms: 200 } },
  };
  const input = `8080\nnull\n"text"\n[{"id":1}]\n{"id":null}\nnot JSON\n${JSON.stringify(call)}\n`;
  expect(JSON.parse(await run(process.execPath, [MCP_SERVER], input))).toEqual({
    jsonrpc: '2.0',
    id: 1,
    result: { content: [{ type: 'text', text: 'waited 200 ms' }] },
  });
});

test('the MCP server answers all of 20,000 requests, behind a flood of 8 MB, in a heap of 32 MB', async () => {
  const input = '{"n":1}\n'.repeat(1e6) + '{"id":1,"method":"ping"}\n'.repeat(20_000);
  const output = await run(process.execPath, ['--max-old-space-size=32', MCP_SERVER], input);
  expect(String(output)).toBe('{"jsonrpc":"2.0","id":1,"result":{}}\n'.repeat(20_000));
});

test("the MQTT subscriber gets all of mosquitto's retained messages, and then a live one", async () => {
  const port = await startServer(program('mosquitto', 'mosquitto'), (port) => [
    '-c',
    scratchFile('mosquitto.conf', `listener ${port} ${HOST}\nallow_anonymous true\n`),
  ]);
  const publish = (topic, message, ...flags) =>
    run(program('mosquitto_pub', 'mosquitto-clients'), [
      '-h',
      HOST,
      '-p',
      String(port),
      '-q',
      '1',
      '-t',
      topic,
      '-m',
      message,
      ...flags,
    ]);
  const retained = Array.from({ length: 60 }, (_, index) => [`sensors/${index}`, 'é'.repeat(5 * index + 1)]);
  for (const [topic, message] of retained) await publish(topic, message, '--retain');

  const child = start(process.execPath, [example('core', 'mqtt-subscriber.js'), String(port), 'sensors/#']);
  const output = framed({ readable: child.stdout, writable: child.stdin }, lines());
  const heard = await Promise.all(retained.map(() => output.receive({ timeout: 30_000 })));
  expect(heard.sort()).toEqual(retained.map((each) => each.join(': ')).sort());
  await publish('sensors/live', 'now');
  expect(await output.receive({ timeout: 30_000 })).toBe('sensors/live: now');
});

test('the memcached client stores and fetches raw values, pipelined', async () => {
  const port = await startServer(program('memcached', 'memcached'), (port) =>
    ['-l', HOST, '-p', port, '-u', userInfo().username].map(String),
  );
  const files = {
    empty: '',
    lookalike: '\r\nEND\r\nVALUE a 0 1\r\n',
    large: randomBytes(900_000),
    'too-large': Buffer.alloc(2_000_000),
    last: 'é',
  };
  const paths = Object.entries(files).map((file) => scratchFile(...file));
  const output = await run(process.execPath, [
    example('lines', 'memcached-client.js'),
    String(port),
    ...paths,
  ]);
  expect(String(output).trim().split('\n')).toEqual([
    'empty: STORED, 0 bytes came back',
    'lookalike: STORED, 20 bytes came back',
    'large: STORED, 900000 bytes came back',
    'too-large: SERVER_ERROR object too large for cache, not found',
    'last: STORED, 2 bytes came back',
  ]);
});

test('the broadcast server serves 1,000 clients in flat memory, drops two, and shuts down cleanly', async () => {
  const server = start(process.execPath, [example('lines', 'broadcast-server.js'), '0']);
  const log = framed({ readable: server.stdout, writable: server.stdin }, lines());
  const port = Number((await log.receive()).split(' ')[1]);
  const peakMiB = () => readFileSync(`/proc/${server.pid}/status`, 'utf8').match(/VmHWM:\s*(\d+)/)[1] / 1024;
  const clients = [];
  while (clients.length < 998) {
    clients.push(framed(dial(port), lines()));
    expect(await clients.at(-1).receive()).toBe('welcome');
  }
  const [deaf, dripping] = [dial(port), dial(port).resume()].map((socket) => socket.on('error', () => {}));
  await once(deaf, 'readable');
  const drip = setInterval(() => dripping.write('.'), 200);
  onTestFinished(() => clearInterval(drip));

  // The deaf client's backlog starts to grow only once the system's buffers for it are full.
  const dropped = [];
  const watching = (async () => {
    for await (const line of log) dropped.push(line);
  })();
  let sentMiB = 0;
  for (let round = 0; !dropped.some((line) => line.includes('OVERFLOW')); round++) {
    const line = String(round).padEnd(16_000, '.');
    clients[round % clients.length].send(line);
    const heard = await Promise.all(clients.map((client) => client.receive()));
    expect(heard.every((each) => each === line)).toBe(true);
    sentMiB += (line.length * clients.length) / 2 ** 20;
  }
  if (!dripping.closed) await new Promise((resolve) => dripping.once('close', resolve));
  expect(peakMiB()).toBeLessThan(sentMiB / 5);

  server.kill('SIGTERM');
  const exited = once(server, 'exit');
  const farewells = clients.map(async (client) => [await client.receive(), await client.receive()]);
  expect(await Promise.all(farewells)).toEqual(clients.map(() => ['goodbye', undefined]));
  expect(await exited).toEqual([0, null]);
  await watching;
  expect(dropped.sort()).toEqual([
    'closed',
    'dropped a client: CONNECTION_OVERFLOW',
    'dropped a client: FRAME_TRUNCATED',
  ]);
});
