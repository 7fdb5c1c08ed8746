import { readFileSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { hex, scratchFolder, text } from '../../../tooling/contract/helpers.js';
import { captureOf, framings, noise, payloads, sizes } from './captures.js';
import { runners, runSource } from './run.js';

const firstGuess = async (input, flags = '') =>
  (await runSource(`guess ${flags}`, input)).stdout.split('\n')[0];
const capture = (name) => captureOf(framings[name], payloads.words, sizes.medium, name)[0];

describe.each(Object.entries(framings))('%s', (name, framing) => {
  test.each([
    ['noise', 'small'],
    ['JSON', 'medium'],
    ['words', 'wide'],
  ])('comes first, whole or cut off, with payloads of %s in %s sizes', async (kind, spread) => {
    for (const bytes of captureOf(framing, payloads[kind], sizes[spread], name)) {
      expect(await firstGuess(bytes)).toBe(`frames decode ${framing.format}`);
    }
  });
});

test.each([
  ['lines', 'words', '\n'],
  ['lines', 'words', '\r\n'],
  ['lines --cr', 'words', '\r'],
  ['ndjson', 'JSON', '\n'],
  ["delimited --delimiter '\\0'", 'words', '\0'],
  ["delimited --delimiter '\\x1e'", 'JSON', '\x1e'],
  ["delimited --delimiter '\\r\\n'", 'noise', '\r\n'],
])('%s comes first for %s that end in %j', async (format, kind, end) => {
  const framing = { encode: (payload) => Buffer.concat([payload, text(end)]) };
  for (const bytes of captureOf(framing, payloads[kind], sizes.medium, format)) {
    expect(await firstGuess(bytes)).toBe(`frames decode ${format}`);
  }
});

test('takes a column of numbers for lines', async () => {
  expect(await firstGuess(Array.from({ length: 3000 }, (_, index) => `${index + 1}\n`).join(''))).toBe(
    'frames decode lines',
  );
});

test.each(['gRPC', 'multibuffer'])('does not take a table of numbers inside %s for frames', async (name) => {
  const [bytes] = captureOf(framings[name], payloads['small integers'], sizes.medium, name);
  expect(await firstGuess(bytes)).toBe(`frames decode ${framings[name].format}`);
});

test.each(['admin-req', 'admin-res', 'cli-worker-res'])(
  'knows the recorded Gearman session %s',
  async (name) => {
    const bytes = readFileSync(new URL(`../../gearman/test/captures/${name}.bin`, import.meta.url));
    expect(await firstGuess(bytes)).toBe('frames decode gearman');
  },
);

describe.each(runners)('%s', (_, run) => {
  test('prints a command that is ready to paste, with its evidence', async () => {
    const file = `${scratchFolder()}/it's here`;
    writeFileSync(
      file,
      'ff ff 170303 0002 6869 170303 0005 68656c6c6f 170303 0003 616263 170303 0009 61'.replaceAll(' ', ''),
    );
    const { status, stdout } = await run(['guess', '--hex', '--skip', '2', file]);
    expect([status, ...stdout.split('\n').slice(0, 2)]).toEqual([
      0,
      `frames decode binary-message --length-size 2 --length-offset 3 --hex --skip 2 '${file.replace("'", "'\\''")}'`,
      '  # 3 frames, 25 of 31 bytes (80%), sizes 2 to 5 (median 3); the next frame is cut off; the layout of TLS records',
    ]);
  });

  test.each([
    ['nothing', '', /nothing fits: the input is empty/],
    ['zeros', Buffer.alloc(999), /nothing fits these 999 bytes/],
    ['hex', '00 05 68 65 6c 6c 6f\n00 01 61\n', /looks like hex text. Try --hex/],
    ['gzip', gzipSync('a'), /looks like gzip/],
  ])('exits 1 on %s', async (_, input, message) => {
    expect(await run('guess', input)).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
  });
});

test.each([16, 100, 1000, 10_000, 100_000])('says that nothing fits %i random bytes', async (size) => {
  for (const seed of [1, 2, 3]) {
    expect(await runSource('guess', noise(size, seed))).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining('nothing fits'),
    });
  }
});

test.each([
  ['HTTP/2', text('PRI * HTTP/2.0\r\n\r\nSM\r\n\r\n')],
  ['PostgreSQL', Buffer.concat([hex('00000012 00030000'), text('user\0bob\0\0')])],
  ['four bytes', text('the end of a frame')],
  ['netstring', text('of a frame,')],
])('finds where %s starts after a preface', async (name, preface) => {
  expect(await firstGuess(Buffer.concat([preface, capture(name)]))).toBe(
    `frames decode ${framings[name].format} --skip ${preface.length}`,
  );
});

test('says where the best reading meets bad input', async () => {
  const good = capture('four bytes');
  const { stdout } = await runSource('guess', Buffer.concat([good, hex('ffffffff')]));
  expect(stdout).toMatch(
    new RegExp(`^frames decode binary-message --length-size 4\n.*bad input at offset ${good.length}\n`),
  );
});

test('offers a rival that fits as well, and counts a single frame', async () => {
  const { stdout } = await runSource('guess', hex('00000005 68656c6c6f'));
  expect(stdout.split('\n').slice(0, 3)).toEqual([
    'frames decode binary-message --length-size 4',
    '  # 1 frame, 9 of 9 bytes (100%), size 5',
    'frames decode binary-message --length-size 2',
  ]);
});

test('stops reading at the end of its sample', async () => {
  const frame = framings.netstring.encode(Buffer.alloc(65_536));
  const { stdout } = await runSource('guess', [...Array(65).fill(frame), 'never read']);
  expect(stdout).toBe(
    'frames decode netstring\n  # 63 frames, 4129209 of the first 4194304 bytes (98%), size 65536\n',
  );
});
