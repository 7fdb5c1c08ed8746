import { delimited, json } from '@frames/lines/codec';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { chunksOf, drain, SEEDED, text } from '../../../tooling/contract/helpers.js';
import { Delimiters } from '../src/delimiters.js';
import { read } from './support.js';

test.each([
  ['\0', 'a\0\0\n\0', ['a', '', '\n']],
  ['\r\n', '\ufeffa\nb\r\r\n', ['\ufeffa\nb\r']],
  ['--', 'a-----b--', ['a', '', '-b']],
  ['aab', 'aaabaab', ['a', '']],
  ['¶', 'é¶', ['é']],
])('cuts at %j in %j', (delimiter, input, frames) => {
  expect(read(delimited, input, { delimiter })).toEqual({ frames: frames.map(text) });
});

test('carries JSON', () => {
  expect(String(json(delimited({ delimiter: Uint8Array.of(0) })).encode('\0'))).toBe('"\\u0000"\0');
});

test('keeps its own copy of the delimiter', () => {
  const delimiter = text(';');
  const codec = delimited({ delimiter });
  delimiter.fill(0);
  expect(String(codec.encode('a'))).toBe('a;');
});

test('finds the end of a skipped frame at any distance, and needs none for the last', () => {
  const options = { delimiter: '<end>', maxFrameSize: 2, skips: true };
  for (let size = 4088; size < 4104; size++) {
    const input = `${'<'.repeat(size)}<end>ok<end>too long<en`;
    const { skipped, ...rest } = read(delimited, input, options, (bytes) => [[bytes], chunksOf(bytes, 3)]);
    expect(rest).toEqual({ frames: [text('ok')] });
    expect(skipped.map(({ offset }) => offset)).toEqual([0, size + 12]);
  }
});

test('refuses just those payloads that would read back as something else', () => {
  const twoLetters = (minLength) => fc.string({ unit: fc.constantFrom('a', 'b'), minLength, maxLength: 5 });
  const property = fc.property(twoLetters(0), twoLetters(1), (payload, delimiter) => {
    const encode = () => String(delimited({ delimiter }).encode(payload));
    const end = (payload + delimiter).indexOf(delimiter);
    if (end === payload.length) expect(encode()).toBe(payload + delimiter);
    else expect(encode).toThrow(`would find the delimiter at byte ${end}`);
  });
  fc.assert(property, SEEDED);
  expect(() => delimited({ delimiter: '\n' }).encode('\ud83d')).toThrow(/surrogate/);
});

test.each([
  [undefined, TypeError],
  [{ delimiter: 10 }, TypeError],
  [{ delimiter: /,/ }, TypeError],
  [{ delimiter: '' }, RangeError],
  [{ delimiter: [] }, RangeError],
  [{ delimiter: [',', ''] }, RangeError],
  [{ delimiter: [13, 10] }, TypeError],
])('refuses the options %o', (options, type) => {
  expect(() => delimited(options)).toThrow(type);
  expect(() => delimited(options)).toThrow(/delimiter/);
});

test.each([{ keepDelimiter: 1 }, { allowUnterminated: 'yes' }])('refuses the flag %o', (flag) => {
  expect(() => delimited({ delimiter: ',', ...flag })).toThrow(TypeError);
});

const word = (minLength, maxLength) =>
  fc.string({ unit: fc.constantFrom('a', 'b', 'c'), minLength, maxLength });
const anyOptions = fc.record({
  delimiter: fc.array(word(1, 4), { minLength: 1, maxLength: 3 }),
  keepDelimiter: fc.boolean(),
  allowUnterminated: fc.boolean(),
});

describe('a list of delimiters', () => {
  test.each([
    [[',', ';', '\n', '\r'], 'a,b;c\r\n', ['a', 'b', 'c', '']],
    [['\n', '\r\n'], 'a\r\nb\r\r\nc\n', ['a', 'b\r', 'c']],
    [['\r', '\r\n'], 'a\r\nb\rc\r', ['a', 'b', 'c']],
    [['b', 'abc'], '1abc2ab', ['1', '2a']],
  ])('%j cuts %j at the first, and there at the longest', (delimiter, input, frames) => {
    expect(read(delimited, input, { delimiter })).toEqual({ frames: frames.map(text) });
  });

  test('waits only while a longer delimiter may be on its way, and not past a timeout', () => {
    const decoder = delimited({ delimiter: ['\r', '\r\n', ';'] }).decoder();
    decoder.push(text('a;b\r\nc\r'));
    expect(drain(decoder).map(String)).toEqual(['a', 'b']);
    expect(String(decoder.timeOut())).toBe('c');
  });

  test('writes the first, and refuses a payload that holds any', () => {
    const codec = delimited({ delimiter: ['\r', ';', '\r\n'] });
    expect(String(codec.encodeAll(['a\n', '']))).toBe('a\n\r\r');
    expect(() => codec.encode('a;')).toThrow(/delimiter at byte 1/);
    expect(() => codec.encode('\na')).toThrow(/part of the delimiter before it/);
  });

  test.each([
    ['many frames in one chunk', text('abc,'.repeat(20_000)), 80_000],
    ['one frame in many chunks', text(`${'<'.repeat(80_000)},`), 10],
  ])('searches %s in linear time, though one never occurs', (_, wire, size) => {
    const { findIn } = Delimiters.prototype;
    let searched = 0;
    const spy = vi.spyOn(Delimiters.prototype, 'findIn').mockImplementation(function (...args) {
      const found = findIn.apply(this, args);
      searched += found.at + 1;
      return found;
    });
    const decoder = delimited({ delimiter: ['<end>', ','] }).decoder();
    for (const chunk of chunksOf(wire, size)) {
      decoder.push(chunk);
      drain(decoder);
    }
    spy.mockRestore();
    expect(decoder.offset).toBe(wire.length);
    expect(searched / wire.length).toBeCloseTo(1, 0);
  });

  test('finds the end of a skipped frame at any distance, in flat memory', () => {
    for (let size = 4088; size < 4104; size++) {
      const decoder = delimited({ delimiter: ['<e>', '<end>'], maxFrameSize: 2, onSkip() {} }).decoder();
      const frames = chunksOf(text(`${'<'.repeat(size + 8192)}<end>ok<e>`), 4096).flatMap((chunk) => {
        expect(decoder.buffered).toBeLessThan(8);
        decoder.push(chunk);
        return drain(decoder);
      });
      expect(frames).toEqual([text('ok')]);
    }
  });
});

describe('keepDelimiter', () => {
  const options = { delimiter: ['\r\n', '\n'], keepDelimiter: true, maxFrameSize: 2 };

  test('gives the delimiter that was found, which the limit does not count', () => {
    expect(read(delimited, 'ab\r\n\nc\n', options)).toEqual({ frames: ['ab\r\n', '\n', 'c\n'].map(text) });
  });

  test('writes a whole frame as it is, and ends one that has no delimiter', () => {
    const codec = delimited(options);
    expect(String(codec.encodeAll(['ab\r\n', 'c\n', 'd']))).toBe('ab\r\nc\nd\r\n');
    expect(() => codec.encode('\n\n')).toThrow(/delimiter at byte 0/);
    expect(() => codec.encode('abc\n')).toThrow(/maxFrameSize/);
  });
});

describe.each(['<>', ['<>', ';']].map((each) => [each]))('allowUnterminated, with %j', (delimiter) => {
  const options = { delimiter, allowUnterminated: true, maxFrameSize: 2 };

  test.each([
    ['a<>bc', ['a', 'bc']],
    ['a<>b<', ['a', 'b<']],
    ['a<>', ['a']],
  ])('reads %j', (input, frames) => {
    expect(read(delimited, input, options)).toEqual({ frames: frames.map(text) });
  });

  test('holds the last frame to the limit', () => {
    expect(read(delimited, 'a<>bc<', options).error).toMatchObject({ code: 'FRAME_TOO_LARGE', offset: 3 });
  });
});

test('agrees with a regular expression on the whole input, for any options and any split', () => {
  const property = fc.property(anyOptions, word(0, 14), fc.nat(9), (options, input, maxFrameSize) => {
    const pieces = input.split(
      new RegExp(`(${options.delimiter.toSorted((a, b) => b.length - a.length).join('|')})`),
    );
    const last = pieces.pop();
    if (last && options.allowUnterminated) pieces.push(last, '');
    const expected = pieces.flatMap((piece, index) =>
      index % 2 || piece.length > maxFrameSize
        ? []
        : [options.keepDelimiter ? piece + pieces[index + 1] : piece],
    );
    const { frames, error, skipped } = read(delimited, input, { ...options, maxFrameSize, skips: true });
    expect(frames.map(String)).toEqual(expected);
    const isCutOff = last !== '' && !options.allowUnterminated;
    expect(frames.length + skipped.length + (error ? 1 : 0)).toBe(pieces.length / 2 + (isCutOff ? 1 : 0));
    if (error) expect([error.code, isCutOff]).toEqual(['FRAME_TRUNCATED', true]);
  });
  fc.assert(property, { ...SEEDED, numRuns: 500 });
});

test('reads back whatever it agrees to write, and with keepDelimiter writes back what it read', () => {
  const property = fc.property(anyOptions, fc.array(word(0, 3)), (options, payloads) => {
    const codec = delimited({ ...options, keepDelimiter: false });
    const accepted = payloads.filter((payload) => {
      try {
        return codec.encode(payload);
      } catch {
        return false;
      }
    });
    const wire = codec.encodeAll(accepted);
    expect(codec.decodeAll(wire).map(String)).toEqual(accepted);
    const keeping = delimited({ ...options, keepDelimiter: true });
    expect(keeping.encodeAll(keeping.decodeAll(wire))).toEqual(wire);
  });
  fc.assert(property, { ...SEEDED, numRuns: 1000 });
});
