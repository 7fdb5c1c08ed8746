import { lines, ndjson } from '@frames/lines/codec';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { drain, SEEDED, text } from '../../../tooling/contract/helpers.js';
import { read } from './support.js';

test.each([
  ['a\rb\nc\r\nd', ['a', 'b', 'c', 'd']],
  ['AT\r\r\nOK\r\n', ['AT', '', 'OK']],
  ['\n\r\r\n\n', ['', '', '', '']],
  ['\ufeff10%\r20%\r', ['10%', '20%']],
])('reads %j', (input, frames) => expect(read(lines, input, { cr: true })).toEqual({ frames }));

test('gives a line at its CR, and makes no line of an LF that comes later', () => {
  const decoder = lines({ cr: true }).decoder();
  const seen = ['RING\r', '\n', '\n', 'OK\r', '\n'].map((chunk) => {
    decoder.push(text(chunk));
    return drain(decoder);
  });
  expect(seen).toEqual([['RING'], [], [''], ['OK'], []]);
  expect(() => decoder.end()).not.toThrow();
});

test('a raw read starts past the whole CRLF, and an LF after that read ends a line', () => {
  const decoder = lines({ cr: true }).decoder();
  decoder.push(text('DATA\r\n\nx\nOK\r'));
  expect([decoder.read(), String(decoder.readRaw(2, 2)), ...drain(decoder)]).toEqual([
    'DATA',
    '\nx',
    '',
    'OK',
  ]);
});

test('agrees with splitting the whole input, and counts the lines that it skips', () => {
  const inputs = fc.string({ unit: fc.constantFrom('a', 'é', '\r', '\n'), maxLength: 16, size: 'max' });
  const property = fc.property(inputs, fc.nat(4), (input, maxFrameSize) => {
    const pieces = input.split(/\r\n|\r|\n/);
    if (pieces.at(-1) === '') pieces.pop();
    const fits = (line) => Buffer.byteLength(line) <= maxFrameSize;
    const { skipped, ...rest } = read(lines, input, { cr: true, maxFrameSize, skips: true });
    expect(rest).toEqual({ frames: pieces.filter(fits) });
    expect(skipped.map(({ line }) => line)).toEqual(
      pieces.flatMap((line, index) => (fits(line) ? [] : index + 1)),
    );
  });
  fc.assert(property, SEEDED);
});

test('writes CR, or CRLF with crlf, and refuses a line that holds a CR', () => {
  expect(String(lines({ cr: true }).encodeAll(['AT', '']))).toBe('AT\r\r');
  expect(String(lines({ cr: true, crlf: true }).encode('AT'))).toBe('AT\r\n');
  expect(() => lines({ cr: true, crlf: true }).encode('a\rb')).toThrow(/CR.*\(cr\)/);
  expect(() => lines({ cr: 1 })).toThrow(TypeError);
});

test('ndjson takes it too', () => {
  const codec = ndjson({ cr: true });
  expect(String(codec.encodeAll([1, '\r']))).toBe('1\r"\\r"\r');
  expect(codec.decodeAll(text('1\r2\r\n\r3'))).toEqual([1, 2, 3]);
});
