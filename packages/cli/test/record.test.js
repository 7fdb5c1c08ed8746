import { once } from 'node:events';
import { closeSync, existsSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { compactMix } from '@frames/compact-mix/codec';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { hex } from '../../../tooling/contract/helpers.js';
import { processIo } from '../src/io/process-io.js';
import { finish, runBuilt, runners, runSource, scratchFile, start } from './run.js';

const logOf = (...rows) =>
  compactMix({ channels: 2 }).encodeAll(rows.map(([channel, data]) => ({ channel, data })));

describe.each(runners)('%s', (_, run) => {
  const record = (log, ...command) => run(['record', '--output', log, '--', ...command]);

  test("passes a command's output through, stores it, exits with its status, and replays it", async () => {
    const log = scratchFile();
    const output = { stdout: '$HOME --help', stderr: 'err' };
    const recorded = await record(
      log,
      'sh',
      '-c',
      'printf %s "$0"; sleep 0.5; printf err >&2; exit 3',
      output.stdout,
    );
    expect(recorded).toMatchObject({ status: 3, ...output });
    expect(readFileSync(log)).toEqual(logOf([0, output.stdout], [1, 'err']));
    expect(await run(['replay', log])).toMatchObject({ status: 0, ...output });
  });

  test.each([
    [['sh', '-c', 'kill -TERM $$'], 143, /^$/],
    [['no-such-command'], 127, /cannot run 'no-such-command': no such file/],
    [[''], 127, /cannot run ''/],
    [['/dev/null/x'], 126, /not a directory/],
    [[tmpdir()], 126, /permission denied/],
  ])('exits as a shell would for %j', async (command, status, message) => {
    expect(await record(scratchFile(), ...command)).toMatchObject({
      status,
      stderr: expect.stringMatching(message),
    });
  });

  test('gives a script outputs that it can open by name', async () => {
    const result = await record(scratchFile(), 'sh', '-c', 'echo a > /dev/stdout; echo b > /dev/stderr');
    expect(result).toMatchObject({ status: 0, stdout: 'a\n', stderr: 'b\n' });
  });

  test('replaces the last log only if the command runs', async () => {
    const log = scratchFile();
    writeFileSync(log, 'the last log');
    await record(log, 'no-such-command');
    expect(readFileSync(log, 'utf8')).toBe('the last log');
    await record(log, 'printf', 'a');
    expect(readFileSync(log)).toEqual(logOf([0, 'a']));
  });

  test('does not run the command if the log cannot be opened', async () => {
    const result = await record(`${scratchFile()}/log`, 'echo', 'ran');
    expect(result).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining('cannot write') });
  });

  test('merges the channels with --color, keeping a split character whole', async () => {
    const log = logOf([0, 'a'], [1, hex('c3')], [0, 'b'], [1, hex('a9')]);
    expect(await run('replay --color -', log)).toMatchObject({
      status: 0,
      stdout: 'ab\x1b[31mé\x1b[0m',
      stderr: '',
    });
  });

  test('writes a page in which the output stays text', async () => {
    const { stdout } = await run('replay --html -', logOf([0, '</pre><script>&\x1b'], [1, '<b>']));
    expect(stdout).toMatch(/^<!doctype html>/);
    expect(stdout.split('<pre>\n')[1]).toBe(
      '&lt;/pre&gt;&lt;script&gt;&amp;␛<span class="stderr">&lt;b&gt;</span></pre>\n',
    );
  });

  test.each([
    [1, 'one'],
    [2, 'one'],
    [5, 'onexxx'],
  ])('replays a log that is cut %i bytes into a row, and says so', async (size, stdout) => {
    const log = logOf([0, 'one'], [0, 'x'.repeat(100)]).subarray(0, 4 + size);
    expect(await run('replay -', log)).toMatchObject({
      status: 1,
      stdout,
      stderr: expect.stringContaining(`cut off at offset ${4 + size}`),
    });
    expect((await run('replay --html -', log)).stdout).toMatch(new RegExp(`${stdout}</pre>\n$`));
  });

  test('says when a file is no log', async () => {
    expect(await run('replay --html -', hex('00'))).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining('is damaged'),
    });
  });
});

test('gives the command its stdin', async () => {
  expect((await runBuilt(['record', '-o', scratchFile(), 'cat', '-u'], 'in')).stdout).toBe('in');
});

test('lets the command finish when the disk is full', async () => {
  const result = await runSource(['record', '-o', '/dev/full', 'sh', '-c', 'echo a; sleep 0.1; echo b']);
  expect(result).toMatchObject({
    status: 1,
    stdout: 'a\nb\n',
    stderr: expect.stringContaining('no space left'),
  });
});

test.each(['SIGINT', 'SIGTERM', 'SIGHUP'])('forwards %s, and records what follows', async (signal) => {
  const log = scratchFile();
  const script = `process.on('${signal}', () => process.stdout.write('bye', () => process.exit(7)));
    process.stderr.write('ready'); setTimeout(() => {}, 30_000)`;
  const child = start(['record', '--output', log, '--', process.execPath, '-e', script]);
  await once(child.stderr, 'readable');
  child.kill(signal);
  expect(await finish(child)).toMatchObject({ status: 7, stdout: 'bye' });
  expect(readFileSync(log)).toEqual(logOf([1, 'ready'], [0, 'bye']));
});

test('records where there is no shell to make pipes', async () => {
  const log = scratchFile();
  vi.stubEnv('PATH', '');
  onTestFinished(() => vi.unstubAllEnvs());
  expect(await runSource(['record', '-o', log, process.execPath, '-p', '1'])).toMatchObject({
    status: 0,
    stdout: '1\n',
  });
});

test('finds an open file among the descriptors, and lets the command write to it', async () => {
  const file = scratchFile();
  const fd = openSync(file, 'w');
  onTestFinished(() => closeSync(fd));
  const { descriptors } = processIo();
  expect(descriptors).toContain(fd);
  await runSource(['record', '-o', scratchFile(), 'sh', '-c', `printf hi > /dev/fd/${fd}`], '', {
    descriptors: [fd],
  });
  expect(readFileSync(file, 'utf8')).toBe('hi');
});

test.each([
  ['/usr/bin/frames', 129],
  ['/usr/bin/nohup', 143],
])('started by %s, exits %i after SIGHUP and then SIGTERM', async (program, status) => {
  const ready = scratchFile();
  const args = ['record', '-o', scratchFile(), 'sh', '-c', ': > "$0"; exec sleep 30', ready];
  const result = runSource(args, '', { env: { _: program } });
  await vi.waitFor(() => expect(existsSync(ready)).toBe(true), { timeout: 30_000 });
  for (const signal of ['SIGHUP', 'SIGTERM']) process.listeners(signal).at(-1)(signal);
  expect((await result).status).toBe(status);
});

test.each([
  ['EPIPE', 0],
  ['ENOSPC', 1],
])('keeps the log when its own output fails with %s', async (code, status) => {
  const log = scratchFile();
  const write = (_, done) => done(Object.assign(new Error(code), { code }));
  expect((await runSource(['record', '-o', log, 'printf', 'a'], '', { write })).status).toBe(status);
  expect(readFileSync(log)).toEqual(logOf([0, 'a']));
});
