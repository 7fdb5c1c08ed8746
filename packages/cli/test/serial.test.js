import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { cobs } from '@frames/cobs/codec';
import { slip } from '@frames/slip/codec';
import { describe, expect, onTestFinished, test } from 'vitest';
import { chunksOf, hex, text } from '../../../tooling/contract/helpers.js';
import { captureOf, dice, framings, noise, payloads, sizes } from './captures.js';
import { BIN, runBuilt, runners, runSource, scratchFile } from './run.js';

const parse = (lines) => lines.split('\n').slice(0, -1).map(JSON.parse);
const firstGuess = async (input) => (await runSource('guess', input)).stdout.split('\n')[0];

const UBX =
  'binary-message --length-size 2 --little-endian --length-offset 2 --marker \\xb5\\x62 --checksum ubx';
const XBEE = 'binary-message --length-size 2 --marker \\x7e --checksum xbee';
const MLLP = 'delimited --delimiter \\x1c\\r --marker \\x0b';
const STX_ETX = 'delimited --delimiter \\x03 --marker \\x02';

describe.each(runners)('%s', (_, run) => {
  test.each([
    [
      'slip',
      'c0 6869 c0 c0 dbdc c0',
      [
        { offset: 1, size: 2, text: 'hi' },
        { offset: 5, size: 1, base64: 'wA==' },
      ],
    ],
    [
      'cobs',
      '0261 0262 00 01 00',
      [
        { offset: 0, size: 3, text: 'a\0b' },
        { offset: 5, size: 0, text: '' },
      ],
    ],
    [
      'fixed-size --size 2',
      '6869 6f6b',
      [
        { offset: 0, size: 2, text: 'hi' },
        { offset: 2, size: 2, text: 'ok' },
      ],
    ],
    // The poll for a receiver's version, and the AT command NJ.
    [UBX, 'b562 0a04 0000 0e34', [{ offset: 0, size: 0, prefix: '0a04', text: '' }]],
    [XBEE, '7e 0004 08524e4a 0d', [{ offset: 0, size: 4, text: '\bRNJ' }]],
    [MLLP, '0b 4d5348 0d 1c0d', [{ offset: 0, size: 4, text: 'MSH\r' }]],
    ['gearman --marker >', '3e 4f4b0a', [{ offset: 0, size: 2, kind: 'admin', type: 'ok', args: {} }]],
    ['ndjson --marker \\x1e', '1e 312e30 0a', [{ offset: 0, size: 3, text: '1.0' }]],
  ])('decodes %s, and encodes it back', async (format, wire, expected) => {
    const decoded = await run(`decode ${format}`, hex(wire));
    expect([decoded.status, decoded.stderr, parse(decoded.stdout)]).toEqual([0, '', expected]);
    expect((await run(`encode ${format}`, decoded.bytes)).bytes).toEqual(hex(wire));
  });
});

test('with a marker, says what it drops and goes on, in any chunks', async () => {
  const wire = hex('ff 6869 7e0001619e 7e00016200 7e0001639c 7e0009');
  for (const input of [wire, chunksOf(wire, 1)]) {
    const { status, stdout, stderr } = await runSource(`decode ${XBEE} --skip 1`, input);
    expect([status, parse(stdout)]).toEqual([
      0,
      [
        { offset: 3, size: 1, text: 'a' },
        { offset: 13, size: 1, text: 'c' },
      ],
    ]);
    expect(stderr.trimEnd().split('\n')).toEqual([
      expect.stringMatching(/at offset 1: dropped 2 bytes: found noise/),
      expect.stringMatching(/at offset 8: dropped 5 bytes: found the checksum/),
      expect.stringMatching(/at offset 18: dropped 3 bytes: .*end of the input/),
    ]);
  }
});

test('exits at bad input, though the port stays open and quiet', async () => {
  const path = scratchFile();
  execFileSync('mkfifo', [path]);
  const port = await open(path, 'r+');
  onTestFinished(() => port.close());
  await port.write(hex('05 61 00'));
  expect((await runBuilt(['decode', 'cobs', path])).status).toBe(1);
});

test('prints each drop between the frames on either side of it', () => {
  const script = `printf '$a\\n?$b\\n!' | "$0" "$1" decode lines --marker '$' 2>&1`;
  const output = String(execFileSync('sh', ['-c', script, process.execPath, BIN]));
  expect(output.match(/(?<=offset\D+)\d+/g)).toEqual(['0', '3', '4', '7']);
});

test.each([
  ['decode cobs', hex('05 1122 00'), 1, /^frames: cobs at offset 0: /],
  ['decode slip --max-frame-size 1', hex('6869 c0'), 1, /\(--max-frame-size\)/],
  ['encode slip', '{"text":""}', 1, /^frames: line 1: .*empty/],
  ['decode lines --marker b562', hex('b562 610a'), 1, /no frame was found.*write '\\xb5\\x62'\n$/],
  ['decode lines --marker $', 'a\n', 1, /no frame was found behind the marker\n$/],
  ['decode lines --marker \\q', '', 2, /--marker must use only/],
  ['decode cobs --checksum ubx', '', 2, /--checksum needs --marker/],
  ['decode lines --marker $ --checksum crc32', '', 2, /codec of your own/],
  ['decode fixed-size', '', 2, /needs --size/],
])('explains %s', async (args, input, status, message) => {
  expect(await runSource(args, input)).toMatchObject({ status, stderr: expect.stringMatching(message) });
});

test.each([
  ['slip', 'c0 61db62 c0 c0 6f6b c0'],
  ['cobs', '05 1122 00 036f6b 00'],
])('tap %s finds the next frame after a damaged one', async (format, wire) => {
  const log = scratchFile();
  await runSource(`tap ${format} -o ${log} -- cat`, hex(wire));
  const entries = parse(readFileSync(log, 'utf8')).filter(({ direction }) => direction === 'to-server');
  expect(entries.map((entry) => entry.event ?? entry.text)).toEqual(['error', 'undecoded', 'ok', 'end']);
});

describe('guess', () => {
  test.each(Object.keys(payloads))('knows COBS and SLIP with payloads of %s, of any size', async (kind) => {
    for (const name of ['cobs', 'slip']) {
      for (const sizeOf of [...Object.values(sizes), () => 12]) {
        for (const bytes of captureOf(framings[name], payloads[kind], sizeOf, kind)) {
          expect(await firstGuess(bytes)).toBe(`frames decode ${name}`);
        }
      }
    }
  });

  test.each(['noise', 'words'])('knows SLIP with no END ahead of its frames of %s', async (kind) => {
    const framing = { encode: (payload) => slip().encode(payload).subarray(1) };
    for (const bytes of captureOf(framing, payloads[kind], sizes.medium, kind)) {
      expect(await firstGuess(bytes)).toBe('frames decode slip');
    }
  });

  test('skips the half frame that a COBS capture starts with', async () => {
    const bytes = cobs().encodeAll(Array.from({ length: 9 }, (_, index) => `reading ${index}`));
    expect(await firstGuess(bytes.subarray(3))).toBe('frames decode cobs --skip 8');
  });

  /** Thirty frames, with `gap` ahead of every fifth. */
  async function noisyCapture(format, kind, gap) {
    const roll = dice(format);
    const parts = [];
    for (let index = 0; index < 30; index++) {
      const line = JSON.stringify({ base64: payloads[kind](2 + sizes.small(roll), roll).toString('base64') });
      parts.push(index % 5 === 0 ? gap : Buffer.alloc(0), (await runSource(`encode ${format}`, line)).bytes);
    }
    return Buffer.concat(parts);
  }
  const SENTENCE = text('$GNTXT,01,01,02,ANTSTATUS=OK*25\r\n');

  test.each([
    [UBX, 'noise', noise(9), 'ubx'],
    [UBX, 'small integers', Buffer.alloc(0), 'ubx'],
    [XBEE, 'noise', noise(9), 'xbee'],
    [XBEE, 'words', Buffer.alloc(0), 'xbee'],
    [MLLP, 'words', Buffer.alloc(0), 'mllp'],
    [STX_ETX, 'words', text('\r\n'), STX_ETX],
    ...[
      ['binary-message --length-size 1 --marker \\xaa\\x55', 'noise', noise(9)],
      ['binary-message --length-size 1 --marker \\xaa\\x55', 'small integers', noise(9)],
      ['binary-message --length-size 2 --length-adjustment 2 --marker \\xeb\\x90', 'noise', SENTENCE],
    ].map((row) => [...row, row[0]]),
  ])('finds %s around %s', async (format, kind, gap, expected) => {
    const bytes = await noisyCapture(format, kind, gap);
    const { stdout } = await runSource('guess', bytes);
    const [command, evidence] = stdout.split('\n');
    expect(command.replaceAll("'", '')).toBe(`frames decode ${expected}`);
    expect(evidence).toContain(`# 30 frames, ${bytes.length - 6 * gap.length} of ${bytes.length} bytes`);
    expect(evidence.includes(`${6 * gap.length} bytes are outside any frame`)).toBe(gap.length > 0);
  });
});
