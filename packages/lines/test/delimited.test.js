import { delimited, json } from '@frames/lines/codec';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { chunksOf, SEEDED, text } from '../../../tooling/contract/helpers.js';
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
  const word = (minLength) => fc.string({ unit: fc.constantFrom('a', 'b'), minLength, maxLength: 5 });
  const property = fc.property(word(0), word(1), (payload, delimiter) => {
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
])('refuses the options %o', (options, type) => {
  expect(() => delimited(options)).toThrow(type);
  expect(() => delimited(options)).toThrow(/delimiter/);
});
