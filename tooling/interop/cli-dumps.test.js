// Whatever options made a dump, `--hex` gives exactly its bytes or a message.
// The reader is called directly, since starting the command for each of these dumps would take minutes.

import { execFileSync } from 'node:child_process';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readHex } from '../../packages/cli/src/io/hex/read-hex.js';
import { CommandError } from '../../packages/cli/src/io/io.js';
import { program } from './peers.js';

const RUNS = { seed: 1, numRuns: 400 };
const PACKAGES = { xxd: 'xxd', hexdump: 'bsdextrautils', od: 'coreutils' };

const oneOf = (...words) => fc.constantFrom(...words);
const perhaps = (...words) => fc.oneof(fc.constant(''), oneOf(...words));
const command = (name, ...options) => fc.tuple(...options).map((words) => [name, ...words].join(' '));

// Bytes that a text column shows as dots, that read as decimal, that look like hex, and that make `*` lines.
const stretch = fc.oneof(
  fc.uint8Array({ maxLength: 40 }),
  fc.uint8Array({ max: 9, maxLength: 40 }),
  fc.uint8Array({ min: 10, max: 99, maxLength: 20 }),
  fc.string({ unit: oneOf(...'ab12 |<>.*'), maxLength: 20 }).map((text) => Buffer.from(text)),
  fc.tuple(fc.nat(50), oneOf(0, 0, 0x10, 0xf6)).map(([rows, byte]) => Buffer.alloc(8 * rows, byte)),
);
const contents = fc.array(stretch, { maxLength: 3 }).map((parts) => Buffer.concat(parts));

/** A dump of `bytes`, which follow what the command is told to skip. */
function dumpOf(line, bytes) {
  const [name, ...args] = line.split(' ').filter(Boolean);
  const skipped = Buffer.alloc(Number(/ -[sj] (\d+)/.exec(line)?.[1] ?? 0));
  return execFileSync(program(name, PACKAGES[name]), args, { input: Buffer.concat([skipped, bytes]) });
}

const read = (dump) => buffer(readHex(Readable.from([dump]), undefined, () => {}));

const anyCommand = {
  xxd: command(
    'xxd',
    perhaps('-e', '-e', '-e', '-b', '-p', '-i', '-E'),
    perhaps('-g 0', '-g 1', '-g 2', '-g 4', '-g 8'),
    perhaps('-c 8', '-c 32'),
    perhaps('-d'),
    perhaps('-a'),
    perhaps('-o 5', '-o 80', '-s 3'),
  ),
  od: command(
    'od',
    perhaps('-A x', '-A x', '-A x', '-A d', '-A n', '-A n'),
    fc.tuple(oneOf(...'xxxxoud'), oneOf(1, 1, 2, 4, 8), perhaps('z')).map((parts) => `-t ${parts.join('')}`),
    perhaps('--endian=big'),
    perhaps('-w8', '-w24', '-w32'),
    perhaps('-v'),
    perhaps('-j 4', '-j 5', '-j 16'),
  ),
  hexdump: command('hexdump', perhaps('-C', '-C', '-x', '-d', '-o', '-b', '-c', '-C -x'), perhaps('-v')),
};

test.each(Object.entries(anyCommand))('%s is never misread', async (_, commands) => {
  const outcomes = new Set();
  const property = fc.asyncProperty(commands, contents, async (line, bytes) => {
    // With nothing left after -j, od prints a lone offset, which is also three bytes of plain hex.
    fc.pre(bytes.length > 0 || !line.includes('-j'));
    const dump = dumpOf(line, bytes);
    const result = await read(dump).catch((error) => error);
    outcomes.add(result.constructor);
    if (result instanceof CommandError) return void expect(result.message).toMatch(/^line \d+: /);
    // `xxd -e -g 2` of bytes that show as dots is, to the letter, what plain xxd prints for other bytes.
    fc.pre(!(/-e +-g 2/.test(line) && dump.equals(dumpOf(line.replace('-e', ''), result))));
    expect(result.toString('hex'), `${dump}`).toBe(bytes.toString('hex'));
  });
  await fc.assert(property, RUNS);
  expect(outcomes).toEqual(new Set([Buffer, CommandError]));
});

test('the commands that the manual names are always read', async () => {
  const commands = fc.oneof(
    command('xxd', perhaps('-g 1', '-p', '-i'), perhaps('-c 1', '-c 7', '-c 32'), perhaps('-u')),
    command('hexdump -C', perhaps('-v')),
    command(
      'od -A x',
      oneOf('-t x1', '-t x1z'),
      perhaps('-w1', '-w4', '-w32'),
      perhaps('-v'),
      perhaps('-j 5'),
    ),
  );
  const filled = contents.filter((bytes) => bytes.length > 3);
  const property = fc.asyncProperty(commands, filled, async (line, bytes) => {
    expect(await read(dumpOf(line, bytes))).toEqual(bytes);
  });
  await fc.assert(property, RUNS);
});
