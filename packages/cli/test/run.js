import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { scratchFolder } from '../../../tooling/contract/helpers.js';
import { main } from '../src/main.js';

export const BIN = fileURLToPath(new URL('../dist/bin.js', import.meta.url));

const resultOf = ([status, bytes, errors]) => ({
  status,
  bytes,
  stdout: String(bytes),
  stderr: String(errors),
});
const chunksOf = (input) => [input].flat().map((chunk) => Buffer.from(chunk));
const wordsOf = (args) => (typeof args === 'string' ? args.split(' ').filter(Boolean) : args);

export const start = (args) => spawn(process.execPath, [BIN, ...wordsOf(args)]);

export async function finish(child) {
  const status = once(child, 'exit').then(([code]) => code);
  return resultOf(await Promise.all([status, buffer(child.stdout), buffer(child.stderr)]));
}

export function runBuilt(args, input = '') {
  const child = start(args);
  child.stdin.on('error', () => {}).end(Buffer.concat(chunksOf(input)));
  return finish(child);
}

/** Runs the source in this process, where coverage sees it, and where the input's chunks stay as they are given. */
export async function runSource(args, input = '', { env = {}, descriptors, stderrIsTTY, ...terminal } = {}) {
  const [stdout, stderr] = [Object.assign(new PassThrough(), terminal), new PassThrough()];
  stderr.isTTY = stderrIsTTY;
  const status = main(wordsOf(args), {
    stdin: Readable.from(input[Symbol.asyncIterator] ? input : chunksOf(input)),
    stdout,
    stderr,
    env,
    descriptors,
  }).finally(() => {
    stdout.end();
    stderr.end();
  });
  return resultOf(await Promise.all([status, buffer(stdout), buffer(stderr)]));
}

export const runners = [
  ['the built command', runBuilt],
  ['the source', runSource],
];

export const scratchFile = () => join(scratchFolder(), 'file');
