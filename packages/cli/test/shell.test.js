// What only a real process in a real shell shows: descriptors, signals and devices.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { scratchFolder } from '../../../tooling/contract/helpers.js';
import { BIN, finish, runners, scratchFile } from './run.js';

const FRAMES = `'${process.execPath}' '${BIN}'`;

/** Starts a script in a process group of its own, as a terminal's job is. */
function startJob(script, cwd = scratchFolder()) {
  const job = spawn('bash', ['-c', script], { cwd, detached: true });
  onTestFinished(() => job.exitCode === null && job.signalCode === null && process.kill(-job.pid, 'SIGKILL'));
  return job;
}
const shell = (script) => finish(startJob(script));

test.each([
  ['decode netstring < .', /cannot read stdin: .*directory/],
  ['encode netstring < .', /cannot read stdin: .*directory/],
  ['replay - < .', /cannot read stdin: .*directory/],
  ['tap netstring -o log -- cat < .', /cannot read stdin: .*directory/],
  ['tap netstring -o log -- echo > /dev/full', /no space left/],
  ['--help > /dev/full', /no space left/],
  ['--version > /dev/full', /no space left/],
  ['help decode > /dev/full', /no space left/],
])('frames %s exits 1', async (args, message) => {
  expect(await shell(`${FRAMES} ${args}`)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(message),
  });
});

test.each(runners)('record, as %s, tells a real-time signal from success', async (_, run) => {
  const record = (script) => run(['record', '-o', scratchFile(), 'sh', '-c', script]);
  expect((await record('kill -40 $$')).status).toBe(168);
  expect((await record('sleep 0.2; kill -64 $$')).status).toBe(192);
  expect((await record('exit 0')).status).toBe(0);
});

test('record passes on the descriptors that it was given, and none of its own', async () => {
  // From Node 22 on, a spare /dev/null of Node's is open too early to be told from an inherited one.
  const list = `sh -c 'echo three >&3; cat <&9; find /proc/$$/fd/ ! -lname /dev/null -printf "%f\\n"' 3>&1 9< <(echo nine) 12>twelve`;
  const direct = await shell(list);
  expect(direct.stdout).toMatch(/^three\nnine\n/);
  expect(await shell(`${FRAMES} record -o log -- ${list}`).then(sorted)).toEqual(sorted(direct));
});

// Descriptor 3 goes around `record`, so its line may come at any point.
const sorted = ({ stdout }) => stdout.split('\n').sort();

test('under nohup, record and its command outlive a hang-up', async () => {
  const folder = scratchFolder();
  const job = startJob(
    `nohup ${FRAMES} record -o log -- sh -c 'echo ready >&2; read line; echo $line'`,
    folder,
  );
  await once(job.stderr, 'readable');
  process.kill(-job.pid, 'SIGHUP');
  job.stdin.end('alive\n');
  expect(await finish(job)).toMatchObject({ status: 0, stdout: 'alive\n' });
  expect(readFileSync(`${folder}/log`, 'utf8')).toContain('alive');
});

test('Ctrl-C stops a `while read` loop around record', async () => {
  const body = `${FRAMES} record -o log -- sh -c 'echo $0; test $0 = b || exec sleep 30' $name`;
  const job = startJob(`while read name; do ${body}; done <<< $'a\\nb'`);
  await once(job.stdout, 'readable');
  process.kill(-job.pid, 'SIGINT');
  expect((await finish(job)).stdout).toBe('a\n');
  expect(job.signalCode).toBe('SIGINT');
});
