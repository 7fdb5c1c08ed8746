// The `frames` command with the programs that people use beside it.

import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { netstring } from '@frames/netstring/codec';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { createMessageConnection } from 'vscode-jsonrpc/node';
import { scratchFolder } from '../contract/helpers.js';
import { HOST, here, program, run, start, startGearmand } from './peers.js';

const BIN = here('../../packages/cli/dist/bin.js');
const PACKAGES = { xxd: 'xxd', hexdump: 'bsdextrautils', od: 'coreutils' };

const parse = (lines) => String(lines).split('\n').slice(0, -1).map(JSON.parse);

async function frames(args, input) {
  const child = start(process.execPath, [BIN, ...args]);
  child.stdin.on('error', () => {}).end(input);
  const [stdout, stderr, [status]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'exit'),
  ]);
  return { status, stdout, stderr };
}

describe('hex dumps', () => {
  const payloads = [
    createHash('shake128', { outputLength: 300 }).digest(),
    Buffer.from(Array.from({ length: 256 }, (_, byte) => byte)),
    Buffer.alloc(100),
    Buffer.from(
      `${' '.repeat(40)}| ab cd |  # // * ... <Buffer 01> ${'ab 12 '.repeat(9)}${'cafe'.repeat(20)}`,
    ),
  ];
  const wire = netstring().encodeAll(payloads);
  function dump(command) {
    const [name, ...args] = command.split(' ');
    return run(program(name, PACKAGES[name]), args, wire).then(String);
  }
  const decode = (input) => frames(['decode', 'netstring', '--hex'], input);

  test.each([
    'xxd',
    'xxd -a',
    'xxd -u -g 1',
    'xxd -g 4 -c 32',
    'xxd -c 7',
    'xxd -p',
    'xxd -i',
    'hexdump -C',
    'hexdump -Cv',
    'od -A x -t x1',
    'od -A x -t x1z -v',
    'od -A n -t x1 -v',
  ])('of %s are read, in capitals and with CRLF too', async (command) => {
    const clean = await dump(command);
    const expected = await frames(['decode', 'netstring'], wire);
    expect(parse(expected.stdout)).toHaveLength(payloads.length);
    expect(await decode(clean)).toEqual(expected);
    expect(await decode(clean.toUpperCase().replaceAll('\n', '\r\n'))).toEqual(expected);
    expect((await frames(['guess'], clean)).stderr).toContain('looks like hex text');
  });

  test.each(['xxd', 'hexdump -C', 'od -A x -t x1'])(
    'of %s are refused with a line missing',
    async (command) => {
      const lines = (await dump(command)).split('\n');
      for (const index of [1, 5]) {
        expect(await decode(lines.toSpliced(index, 1).join('\n'))).toMatchObject({
          status: 1,
          stderr: expect.stringMatching(`^frames: line ${index + 1}: .*incomplete`),
        });
      }
    },
  );

  test.each([
    'hexdump',
    'hexdump -x',
    'od',
    'od -x',
    'od -A x -x',
    'od -t x1',
    'od -A n -t x1',
    'xxd -e',
    'xxd -b',
    'xxd -d',
  ])('of %s are refused', async (command) => {
    expect(await decode(await dump(command))).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^frames: line \d+: /),
    });
  });
});

describe('a capture', () => {
  /** A capture file of a conversation: `I` is from the client, and `O` from the server. */
  async function captureOf(type, ...segments) {
    const folder = scratchFolder();
    const [packets, capture] = [join(folder, 'packets.txt'), join(folder, 'a capture')];
    const packet = ([way, payload]) =>
      `${way} 000000 ${Buffer.from(payload).toString('hex').replace(/../g, '$& ')}\n`;
    writeFileSync(packets, segments.map(packet).join(''));
    await run(program('text2pcap', 'tshark'), ['-D', '-F', type, '-T', '50000,4000', packets, capture]);
    return capture;
  }

  test.each(['pcap', 'pcapng'])('in a %s is read by the tshark command that is offered', async (type) => {
    const capture = await captureOf(type, ['I', '5:hello,3:a'], ['O', '2:ok,'], ['I', 'bc,']);
    const { status, stderr } = await frames(['guess', capture]);
    expect([status, stderr]).toEqual([1, expect.stringContaining('looks like a pcap')]);
    const [command] = /tshark -r .*/.exec(stderr);
    const shell = (line) =>
      run('sh', ['-c', `frames() { '${process.execPath}' '${BIN}' "$@"; }; ${line}`]).then(String);
    expect(await shell(command)).toMatch(
      /^frames decode netstring --hex --peer 0\n {2}# 2 frames, 14 of 14 bytes/,
    );
    expect(await shell(command.replace('--peer 0', '--peer 1'))).toMatch(/# 1 frame, 5 of 5 bytes/);

    const rawLines = command.replace(/\| frames .*/, "| grep '^[[:space:]]' | frames guess --hex");
    expect(await shell(rawLines)).toMatch(/# 1 frame, 5 of 5 bytes/);
  });

  test.each(['raw', 'hex'])('that lacks a segment is an incomplete dump, as follow,tcp,%s', async (mode) => {
    const reply = 'a reply that takes two rows';
    const whole = await captureOf(
      'pcap',
      ['I', 'one\ntw'],
      ['I', 'o\nthree\nfo'],
      ['I', 'ur\n'],
      ['O', `${reply}\n`],
    );
    await run(program('editcap', 'tshark'), [whole, `${whole} less`, '2']);
    const dump = await run(program('tshark', 'tshark'), [
      '-r',
      `${whole} less`,
      '-qz',
      `follow,tcp,${mode},0`,
    ]);
    const decode = (...flags) => frames(['decode', 'lines', '--hex', ...flags], dump);

    expect(await decode('--peer', '0')).toEqual({
      status: 1,
      stdout: '{"offset":0,"size":3,"text":"one"}\n',
      stderr: expect.stringMatching(/10 bytes missing in capture file.*the dump is incomplete/),
    });
    expect(await decode('--peer', '1')).toEqual({
      status: 0,
      stdout: `{"offset":0,"size":27,"text":"${reply}"}\n`,
      stderr: '',
    });
  });
});

test('tap shows a job between the stock gearman client, a worker and gearmand', async () => {
  const log = join(scratchFolder(), 'log');
  const to = `${HOST}:${await startGearmand()}`;
  const tap = start(process.execPath, [BIN, 'tap', 'gearman', '--listen', '0', '--to', to, '--output', log]);
  const [, port] = /listening on 127\.0\.0\.1:(\d+)/.exec(await once(tap.stderr, 'data'));
  const gearman = program('gearman', 'gearman-tools');
  const options = ['-h', HOST, '-p', port, '-f', 'shout'];
  start(gearman, [...options, '-w', '--', 'tr', 'a-z', 'A-Z']);
  expect(String(await run(gearman, options, 'hello'))).toBe('HELLO');

  const entries = await vi.waitFor(() => parse(readFileSync(log)));
  const client = entries.find(({ type }) => type === 'SUBMIT_JOB').connection;
  expect(entries.filter(({ connection, type }) => connection === client && type)).toMatchObject([
    { direction: 'to-server', type: 'SUBMIT_JOB', args: { function: 'shout' }, text: 'hello' },
    { direction: 'to-client', type: 'JOB_CREATED' },
    { direction: 'to-client', type: 'WORK_COMPLETE', text: 'HELLO' },
  ]);
  expect(entries).toContainEqual(expect.objectContaining({ connection: 3 - client, type: 'CAN_DO' }));
});

/** The messages in a tap's log, and the bytes that were none. */
function messagesIn(log) {
  const entries = parse(readFileSync(log)).filter((entry) => entry.text || entry.event === 'undecoded');
  return entries.map((entry) => [entry.direction, entry.text ? JSON.parse(entry.text) : entry.bytes.text]);
}

test('tap stands between vscode-jsonrpc and a language server', async () => {
  const log = join(scratchFolder(), 'log');
  const server = [
    process.execPath,
    here('node_modules/vscode-json-languageserver/bin/vscode-json-languageserver'),
    '--stdio',
  ];
  const tap = start(process.execPath, [BIN, 'tap', 'content-length', '--output', log, '--', ...server]);
  const connection = createMessageConnection(tap.stdout, tap.stdin);
  connection.listen();
  const params = { processId: null, rootUri: null, capabilities: {}, clientInfo: { name: 'café 😀' } };
  const result = await connection.sendRequest('initialize', params);
  expect(result.capabilities.hoverProvider).toBe(true);
  await connection.sendRequest('shutdown');
  const exited = once(tap, 'exit');
  await connection.sendNotification('exit');
  expect(await exited).toEqual([0, null]);
  expect(messagesIn(log)).toMatchObject([
    ['to-server', { method: 'initialize', params }],
    ['to-client', { result }],
    ['to-server', { method: 'shutdown' }],
    ['to-client', { result: null }],
    ['to-server', { method: 'exit' }],
  ]);
});

test("tap stands between the MCP SDK's client and a server that logs to stdout", async () => {
  const log = join(scratchFolder(), 'log');
  const server = `
    import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
    import { StdioServerTransport } from '@modelcontextprotocol/sdk/server/stdio.js';
    console.log('Server started');
    await new McpServer({ name: 'noisy', version: '1' }).connect(new StdioServerTransport());`;
  const args = [BIN, 'tap', 'ndjson', '-o', log, '--', process.execPath, '--input-type=module', '-e', server];
  const client = new Client({ name: 'test', version: '1' });
  onTestFinished(() => client.close());
  await client.connect(new StdioClientTransport({ command: process.execPath, args, cwd: here('.') }));
  await client.ping();
  expect(messagesIn(log).filter(([direction]) => direction === 'to-client')).toMatchObject([
    ['to-client', 'Server started\n'],
    ['to-client', { result: { serverInfo: { name: 'noisy' } } }],
    ['to-client', { result: {} }],
  ]);
});
