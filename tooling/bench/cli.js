// The `frames` command on its worst inputs, each in a heap of 128 MB.
//
//   node tooling/bench/cli.js [part of a row's name] [another build's bin.js]

import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { closeSync, mkdtempSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compactMix } from '@frames/compact-mix/codec';
import { netstring } from '@frames/netstring/codec';
import { show } from './figures.js';

const MIB = 1024 * 1024;
const GUESS_SECONDS = 3;
const [only = '', bin = fileURLToPath(new URL('../../packages/cli/dist/bin.js', import.meta.url))] =
  process.argv.slice(2);

const repeated = (text, size = 4 * MIB) => Buffer.alloc(size, text, 'latin1');
const random = (size) => createHash('shake128', { outputLength: size }).digest();
const frameOf = (text, size = 16 * MIB) => netstring({ maxFrameSize: size }).encode(repeated(text, size));
const escapes = (lead) => `{"text":"${lead}${'\\u007f'.repeat(16 * MIB - 4)}"}\n`;
const spacedHex = (bytes) => Buffer.from(bytes).toString('hex').replace(/../g, '$& ');
const xxd = (input) => spawnSync('xxd', { input, maxBuffer: Infinity }).stdout;
const rows = compactMix({ channels: 2 });

const FILLERS = [
  'x\n',
  '\n',
  '\xdb\xc0',
  '\0',
  '\x01\0',
  '0:,',
  '{}\n',
  '[',
  'ab\0',
  '~',
  '\x0b',
  '\x02',
  '$',
  '!',
];
const FALSE_MARKERS = ['\xb5\x62\xff\x1f', '\xd3\x03\xff', '~\xff', '\xaa\x55\x01a\xaa\x55\x02ab?'];

/** Each is the command's arguments, what it reads, and a function that makes those bytes. */
const cases = [
  ['decode netstring', '16 MiB of letters', () => frameOf('a')],
  ['decode netstring', '16 MiB of 7f', () => frameOf('\x7f')],
  ['decode netstring', '16 MiB of 00', () => frameOf('\0')],
  ['decode netstring --max-frame-size Infinity', '70 MiB of 7f', () => frameOf('\x7f', 70 * MIB)],
  ['decode netstring --max-frame-size Infinity', '128 MiB of ff', () => frameOf('\xff', 128 * MIB)],
  ['decode netstring --hex', '16 MiB on one line', () => spacedHex(frameOf('a'))],
  ['decode lines', '16 MiB of 00', () => repeated('\0', 16 * MIB)],
  ['decode ndjson', '16 MiB of 7f', () => `"${'\x7f'.repeat(16 * MIB - 2)}"`],
  [
    'decode binary-message --length-size 3 --marker ~',
    'a million frames behind a false marker',
    () => Buffer.concat([Buffer.from('7effffff', 'hex'), repeated('~\0\0\0')]),
  ],
  ['encode netstring', '16 MiB of \\u007f', () => escapes('')],
  ['encode netstring', '16 MiB of \\u007f, and a €', () => escapes('€')],
  ['tap netstring -o /dev/null -- cat', '16 MiB of 7f', () => frameOf('\x7f')],
  ['tap ndjson -o /dev/null -- cat', '128 KiB of x\\n', () => repeated('x\n', MIB / 8)],
  [
    'tap content-length -o /dev/null -- cat',
    '1 MiB of bad headers',
    () => repeated('content-length:\n', MIB),
  ],
  ['record -o /dev/null -- cat', '256 MiB', () => repeated('\x7f', 256 * MIB)],
  [
    'replay --html -',
    'a row of 16 MiB of 01',
    () => rows.encode({ channel: 1, data: repeated('\x01', 16 * MIB) }),
  ],
  ['replay -', 'two million rows', () => repeated('\x02\n')],
  ['guess', 'random bytes', () => random(4 * MIB)],
  ['guess', 'one line of {},', () => `[${'{},'.repeat(1.39e6)}0]`],
  ...[...FILLERS, ...FALSE_MARKERS].map((text) => [
    'guess',
    Buffer.from(text, 'latin1').toString('hex'),
    () => repeated(text),
  ]),
  ['guess --hex', '4 MiB from xxd', () => xxd(random(4 * MIB))],
  ['guess --hex', '4 MiB as spaced hex', () => spacedHex(random(4 * MIB))],
];

const folder = mkdtempSync(join(tmpdir(), 'frames-bench-'));
const [input, reporter] = ['input', 'reporter.cjs'].map((name) => join(folder, name));
writeFileSync(
  reporter,
  "process.on('exit', () => require('node:fs').writeSync(3, JSON.stringify(process.resourceUsage())));",
);

function measure(args, bytes) {
  writeFileSync(input, bytes);
  const fd = openSync(input);
  const start = performance.now();
  const { output, signal, status } = spawnSync(
    process.execPath,
    ['--max-old-space-size=128', '--require', reporter, bin, ...args.split(' ')],
    { stdio: [fd, 'ignore', 'ignore', 'pipe'], timeout: 30_000 },
  );
  const seconds = (performance.now() - start) / 1000;
  closeSync(fd);
  if (signal) return signal === 'SIGTERM' ? 'MISSED: over 30 s' : 'MISSED: out of heap';
  // `guess` exits 1 if nothing fits.
  if (status > (args.startsWith('guess') ? 1 : 0)) return `FAILED with status ${status}`;
  // A worker thread reports too, ahead of the main one.
  const { userCPUTime, systemCPUTime } = JSON.parse(String(output[3]).replace(/^.*\}\{/, '{'));
  const isSlow = args.startsWith('guess') && seconds > GUESS_SECONDS;
  const cpu = (userCPUTime + systemCPUTime) / 1e6;
  return `${show(seconds)} s, ${show(cpu)} s of CPU${isSlow ? ': MISSED' : ''}`;
}

try {
  for (const [args, what, make] of cases) {
    const name = `${args} < ${what}`;
    if (name.includes(only)) console.log(`${name.padEnd(88)} ${measure(args, make())}`);
  }
} finally {
  rmSync(folder, { recursive: true });
}
