import { gzipSync } from 'node:zlib';
import { contentLength } from '@frames/content-length/codec';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decodeWith } from '../../../tooling/contract/adapters.js';
import { chunksOf, drain, everySplit, SEEDED, text } from '../../../tooling/contract/helpers.js';

const GOOD = 'Content-Length: 2\r\n\r\nhi';
const someSplits = (bytes) => [bytes.length, 1, 7, 4096].map((size) => chunksOf(bytes, size));

/** The bodies and the errors in order, which must be the same in every split. */
function read(input, { skips = true, splits = everySplit } = {}) {
  const summary = ({ code, offset, message, payload }) => ({ code, offset, message, payload });
  const [first, ...others] = splits(Buffer.from(input)).map((chunks) => {
    const skipped = [];
    const onSkip = skips ? (error) => skipped.push(summary(error)) : undefined;
    const { outputs, error } = decodeWith(contentLength({ onSkip }).decoder(), chunks, true);
    return { bodies: outputs.map(String), skipped, error: error && summary(error) };
  });
  for (const other of others) expect(other).toEqual(first);
  return first;
}

describe('without onSkip', () => {
  test.each([
    `${GOOD}\n${GOOD}`,
    `\r\n${GOOD}\r\n\r\n \t\n${GOOD}\r\n`,
    `\ufeff${GOOD}${GOOD} \r`,
    `\ufeff\n${GOOD}${GOOD}`,
  ])('passes over the blank lines and the mark in %j', (input) => {
    expect(read(input, { skips: false })).toEqual({ bodies: ['hi', 'hi'], skipped: [] });
  });

  test('a byte-order mark alone is no message, and one that comes later is shown', () => {
    expect(read('\ufeff', { skips: false })).toEqual({ bodies: [], skipped: [] });
    expect(read(`${GOOD}\ufeff${GOOD}`, { skips: false }).error.message).toContain('"\\ufeffContent');
  });

  test('a log line is an error, at its own offset and with its text', () => {
    const { error } = read(`${GOOD}\nserver ready\n${GOOD}`, { skips: false });
    expect(error).toMatchObject({
      code: 'FRAME_MALFORMED',
      offset: GOOD.length + 1,
      payload: 'server ready',
    });
  });
});

describe('with onSkip', () => {
  test.each([
    ['server ready\n', ['server ready']],
    ['één\r\n\ntwo words\n', ['één', 'two words']],
    ['Error: boom\n    at main\n', ['Error: boom\n    at main']],
    ['INFO: up\n\n', ['INFO: up\n']],
    ['INFO: passes for a header\n', []],
    ['é loading ', ['é loading ']],
    ['...', ['...']],
    ['WARN: no line end', ['WARN: no line end']],
    ['sent Content-Length: 52\n', ['sent ', 'Content-Length: 52']],
    ['sent Content-Length: 52\nand more\n', ['sent ', 'Content-Length: 52\nand more']],
    ['Content-Lenght: 2\r\n\r\n{}', ['Content-Lenght: 2\r\n', '{}']],
  ])('goes on at the header after %j', (log, payloads) => {
    const { skipped, ...rest } = read(GOOD + log + GOOD);
    expect(rest).toEqual({ bodies: ['hi', 'hi'] });
    expect(skipped.map(({ payload }) => payload)).toEqual(payloads);
  });

  test.each(['bye', 'Error: no such file\n'])('passes over the last words %j', (log) => {
    const { skipped, ...rest } = read(GOOD + log);
    expect(rest).toEqual({ bodies: ['hi'] });
    expect(skipped).toMatchObject([{ code: 'FRAME_TRUNCATED', payload: log.trim() }]);
  });

  test('a message that is cut off anywhere still fails', () => {
    for (const message of [GOOD, `Content-Type: a\r\n${GOOD}`]) {
      for (let size = 1; size < message.length; size++) {
        const { error } = read(`ready now\n${message.slice(0, size)}`, { splits: someSplits });
        expect(error).toMatchObject({ code: 'FRAME_TRUNCATED', offset: 10 });
      }
    }
  });

  test.each(['Content-Length: -2\r\n', 'Content-Length: 3\r\n'])(
    'the bad length in %j still fails',
    (header) => {
      expect(read(header + GOOD)).toMatchObject({
        bodies: [],
        skipped: [],
        error: { code: 'FRAME_MALFORMED' },
      });
    },
  );

  test('finds the header after any amount of log', () => {
    for (let size = 8160; size < 8200; size += 3) {
      const lookAlikes = `${'INFO: xxx\n'.repeat(810)}A:`.padEnd(size, 'x');
      for (const log of [
        `${lookAlikes}\n`,
        ' x'.padEnd(size, 'x'),
        ' x'.padEnd(size + 3960, 'x'),
        `${'x'.repeat(size)}\n`,
      ]) {
        const { bodies, error } = read(log + GOOD, { splits: someSplits });
        expect([bodies, error]).toEqual([['hi'], undefined]);
      }
    }
    expect(read('x'.repeat(20_000), { splits: someSplits })).toMatchObject({
      skipped: [{ offset: 0 }],
      error: undefined,
    });
  });

  test.each(['x', 'a log line\n', 'INFO: a log line\n', '\n'])('holds little of a flood of %j', (unit) => {
    const decoder = contentLength({ onSkip() {} }).decoder();
    for (const chunk of chunksOf(text(unit.repeat(100_000 / unit.length)), 1000)) {
      decoder.push(chunk);
      expect(decoder.read()).toBeUndefined();
      expect(decoder.buffered).toBeLessThan(8192);
    }
    decoder.push(text(GOOD));
    expect(drain(decoder).map(String)).toEqual(['hi']);
  });

  test('no mixture of log lines costs a message, in any split', () => {
    const pieces = fc.constantFrom(
      GOOD,
      GOOD,
      '\n',
      '\r\n',
      'ready',
      'é ',
      'INFO: ',
      'Content-Type: a\r\n',
      '\0',
    );
    const property = fc.property(fc.array(pieces, { maxLength: 12 }), (list) => {
      const { bodies, error } = read(list.join('') + GOOD, { splits: someSplits });
      expect([bodies.length, error]).toEqual([list.filter((piece) => piece === GOOD).length + 1, undefined]);
    });
    fc.assert(property, { ...SEEDED, numRuns: 500 });
  });

  test.each([
    ['gzip', gzipSync(GOOD)],
    ['UTF-16', Buffer.from(GOOD, 'utf16le')],
  ])('%s is named, and fails', (name, input) => {
    const error = { code: 'FRAME_MALFORMED', message: expect.stringContaining(`looks like ${name}`) };
    expect(read(input)).toMatchObject({ skipped: [], error });
  });
});
