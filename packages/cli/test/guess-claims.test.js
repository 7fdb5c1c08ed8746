// Each command that `guess` prints is run, and must do what the line under it says.

import { setTimeout as sleep } from 'node:timers/promises';
import { cobs } from '@frames/cobs/codec';
import { nmea, rtcm3, ubx, xbee } from '@frames/devices/codec';
import { slip } from '@frames/slip/codec';
import { expect, onTestFinished, test, vi } from 'vitest';
import { hex, text } from '../../../tooling/contract/helpers.js';
import { captureOf, dice, framings, noise, payloads, sizes } from './captures.js';
import { runSource } from './run.js';

/** Gives the formats of the commands, best first. */
async function checkedGuesses(input) {
  const lines = (await runSource('guess', input)).stdout.split('\n').slice(0, -1);
  const formats = [];
  for (let index = 0; index < lines.length; index += 2) {
    const [format, claim] = [lines[index].replace('frames decode ', ''), lines[index + 1]];
    const { status, stdout } = await runSource(`decode ${format.replaceAll("'", '')}`, input);
    const found = stdout
      .split('\n')
      .slice(0, -1)
      .map((line) => JSON.parse(line).size);
    const [, count, least, most = least] = /# (\d+) frames?,.* sizes? (\d+)(?: to (\d+))?/.exec(claim);
    expect([found.length, Math.min(...found), Math.max(...found)]).toEqual([count, least, most].map(Number));
    expect(status).toBe(/cut off|bad input/.test(claim) ? 1 : 0);
    formats.push(status === 0 ? format : `${format}, which fails`);
  }
  return formats;
}

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const bytesOf = (parts) => Buffer.concat(parts.map((part) => Buffer.from(part, 'latin1')));
const roll = dice('claims');
const corrections = times(90, (index) => rtcm3().encode(noise(20 + roll(300), index)));
const sentence = nmea().encode('$GNTXT,01,01,02,ANTSTATUS=OK');
const message = (index) => ubx().encode({ messageClass: 1, messageId: 7, payload: noise(roll(99), index) });
const records = times(40, (id) => ({ id, name: 'n'.repeat(roll(30)), tags: ['a', { b: roll(9) }] }));
const tree = (depth) =>
  depth === 0
    ? roll(999)
    : Object.fromEntries(times(2, (index) => [`k${roll(99)}${index}`, tree(depth - 1)]));
const indented = JSON.stringify({ name: 'café', tree: tree(8) }, null, 4);
const readings = times(99, (index) => `reading ${index}`);

test.each([
  ['RTCM alone', corrections, 'rtcm3'],
  [
    'a log that is mostly RTCM',
    corrections.flatMap((frame, index) => (index % 30 === 29 ? [frame, sentence] : [frame])),
    'gnss',
  ],
  ['RTCM that starts inside a frame', [corrections[0].subarray(9), ...corrections], 'rtcm3'],
  ['NMEA, and UBX far into it', [...times(4500, () => sentence), message(0)], 'gnss'],
  ['NMEA behind three lines of JSON', ['{}\n{}\n{}\n', ...times(9, () => sentence)], 'nmea'],
  [
    'UBX behind a length of its own',
    times(30, message).flatMap((frame) => [Buffer.of(0, 0, 0, frame.length), frame]),
    'ubx',
  ],
  ['escaped XBee', times(30, (index) => xbee({ escaped: true }).encode(noise(60, index))), 'xbee --escaped'],
  ['one Modbus frame', [hex('11 03 006b 0003 7687')], 'modbus-rtu'],
  ['indented JSON', [text(indented)], 'lines'],
  ['indented JSON in Latin-1', [indented], "delimited --delimiter '\\n' --allow-unterminated"],
  [
    'a JSON text sequence',
    records.map((record) => `\x1e${JSON.stringify(record)}\n`),
    "ndjson --marker '\\x1e'",
  ],
  ['lines behind a separator', readings.map((reading) => `\x1e${reading}\n`), "lines --marker '\\x1e'"],
  [
    'an indented JSON text sequence',
    records.map((record) => `\x1e${JSON.stringify(record, null, 2)}\n`),
    "delimited --delimiter '\\x1e' --allow-unterminated --skip 1",
  ],
  [
    'records with a separator between them',
    [records.map((record) => JSON.stringify(record)).join('\x1e')],
    "delimited --delimiter '\\x1e' --allow-unterminated",
  ],
  [
    'SLIP with a damaged frame',
    [slip().encodeAll(readings), '\xdb\x00\xc0', slip().encodeAll(readings)],
    'slip --keep-going',
  ],
  [
    'COBS with a damaged frame',
    [cobs().encodeAll(readings), '\x09a\x00', cobs().encodeAll(readings)],
    'cobs --keep-going',
  ],
  ['one long line of JSON', [JSON.stringify({ text: 'a'.repeat(300_000) })], 'ndjson'],
])('%s gets one command, which reads it to its end', async (_, parts, format) => {
  expect(await checkedGuesses(bytesOf(parts))).toEqual([format]);
});

test('spaces are no marker, even in text that has other bytes in it', async () => {
  const guesses = await checkedGuesses(text(indented.replace('café', '\x01\x02')));
  expect(guesses.join()).not.toContain('--marker');
});

test.each(['TLS records', 'five channels', 'netstring', 'slip'])(
  'the claims for %s hold, whole or cut off',
  async (name) => {
    const { format } = framings[name];
    const [whole, cut] = captureOf(framings[name], payloads.noise, sizes.medium, name);
    expect((await checkedGuesses(whole))[0]).toBe(format);
    expect((await checkedGuesses(cut))[0]).toBe(`${format}, which fails`);
  },
);

test('finds a length in frames that lie far past the first bytes', async () => {
  const [bytes] = captureOf(
    framings['four bytes'],
    payloads.noise,
    (roll) => 50_000 + roll(100_000),
    'large',
  );
  expect((await checkedGuesses(bytes))[0]).toBe('binary-message --length-size 4');
});

test('finds a short length in large frames of noise, which give little evidence each', async () => {
  const roll = dice('DNS over TCP');
  const frames = times(40, () =>
    framings['DNS over TCP'].encode(payloads.noise(1 + roll(40_000), roll), roll),
  );
  expect((await checkedGuesses(Buffer.concat(frames).subarray(0, -3)))[0]).toMatch(
    /^binary-message --length-size 2,/,
  );
});

test('shows progress on a terminal after a second, and erases it', async () => {
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now);
  onTestFinished(() => clock.mockRestore());
  async function* slowInput() {
    yield text('1:a,');
    now += 1000;
    await sleep(250);
  }
  const onTerminal = { stderrIsTTY: true };
  expect((await runSource('guess', '1:a,', onTerminal)).stderr).toBe('');
  expect((await runSource('guess', slowInput())).stderr).toBe('');
  expect((await runSource('guess', slowInput(), onTerminal)).stderr).toBe(
    '\r\x1b[Kframes: read 4 bytes; waiting for the end, or for 4 MiB\r\x1b[K',
  );
  clock.mockImplementation(() => (now += 400));
  const { stdout, stderr } = await runSource('guess', '1:a,', onTerminal);
  expect(stderr.split('\r\x1b[K').slice(-2)).toEqual([expect.stringMatching(/^frames: guessing/), '']);
  expect(stdout).toMatch(/^frames decode netstring\n/);
});
