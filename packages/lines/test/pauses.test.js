// A timer may fire, or the input end and then go on, between any two bytes.

import { PassThrough } from 'node:stream';
import { delimited, framed, lines, marked, ndjson, text as textOf } from '@frames/lines/codec';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { drain, SEEDED, text, thrownBy } from '../../../tooling/contract/helpers.js';

const PAUSES = {
  'a frameTimeout': (decoder) => (decoder.buffered > 0 ? [decoder.timeOut() ?? []].flat() : []),
  'a frameGap'(decoder) {
    decoder.pushGap();
    const frames = drain(decoder);
    decoder.finishGap();
    return frames;
  },
  'an end': (decoder) => decoder.pushEnd() ?? [],
};

/** Reads bursts of input, with a pause after each. */
function readBursts(codec, bursts, pause) {
  const decoder = codec.decoder();
  const frames = bursts.flatMap((burst) => {
    decoder.push(text(burst));
    return [...drain(decoder), ...pause(decoder), ...drain(decoder)];
  });
  decoder.end();
  return frames.map(String);
}

describe.each(Object.entries(PAUSES))('%s inside a delimiter', (_, pause) => {
  const delimiter = ['\r', '\r\n'];

  test.each([
    ['a list', delimited({ delimiter }), ['a\r', '\nb\r', '\n', '\nc\r'], ['a', 'b', '\nc']],
    ['a typed list', textOf(delimited({ delimiter })), ['a\r', '\nb\r', 'c\r'], ['a', 'b', 'c']],
    ['cr', lines({ cr: true }), ['a\r', '\nb\r', '\n', '\n'], ['a', 'b', '']],
    [
      'three sizes',
      delimited({ delimiter: ['-', '-+', '-++'] }),
      ['a-', '+', '+b-', '++c-'],
      ['a', 'b', 'c'],
    ],
    ['a skipped frame', delimited({ delimiter, maxFrameSize: 1, onSkip() {} }), ['aaa\r', '\nb\r'], ['b']],
  ])('changes no frame, with %s', (_, codec, bursts, frames) => {
    expect(readBursts(codec, bursts, pause)).toEqual(frames);
  });

  test('makes no noise behind a marker', () => {
    const reports = [];
    const codec = marked(delimited({ delimiter }), { marker: '$', onSkip: (error) => reports.push(error) });
    expect([readBursts(codec, ['$a\r', '\n$b\r'], pause), reports]).toEqual([['a', 'b'], []]);
  });
});

test('with a timeout at any byte, the frames are those of the whole input, or it fails', () => {
  const word = (minLength, maxLength) => fc.string({ unit: fc.constantFrom(...'abc'), minLength, maxLength });
  const lists = fc.array(word(1, 3), { minLength: 2, maxLength: 3 });
  let compared = 0;
  const property = fc.property(lists, word(1, 6), word(0, 6), (delimiter, first, second) => {
    const codec = delimited({ delimiter, allowUnterminated: true });
    const decoder = codec.decoder();
    decoder.push(text(first));
    const frames = drain(decoder);
    if (decoder.buffered === 0) return;
    try {
      frames.push(...PAUSES['a frameTimeout'](decoder));
    } catch (error) {
      expect(error.message).toMatch(/frameTimeout/);
      return;
    }
    decoder.push(text(second));
    decoder.pushEnd();
    expect([...frames, ...drain(decoder)]).toEqual(codec.decodeAll(text(first + second)));
    compared++;
  });
  fc.assert(property, { ...SEEDED, numRuns: 3000 });
  expect(compared).toBeGreaterThan(50);
});

test('a timeout does not choose between delimiters that would end the frame in different places', () => {
  const decoder = delimited({ delimiter: ['b', 'abc'] }).decoder();
  decoder.push(text('1ab'));
  drain(decoder);
  expect(thrownBy(() => decoder.timeOut())).toMatchObject({ code: 'FRAME_TRUNCATED' });
});

test.each([false, true])('a timeout never makes a line of the rest of a skipped one, with cr: %s', (cr) => {
  const decoder = lines({ cr, maxFrameSize: 2, onSkip() {} }).decoder();
  decoder.push(text('too long'));
  drain(decoder);
  expect(thrownBy(() => decoder.timeOut())).toMatchObject({ code: 'FRAME_TRUNCATED', offset: 0 });
});

test('a raw read starts past a delimiter that came late', () => {
  const decoder = delimited({ delimiter: ['\r', '\r\n'] }).decoder();
  decoder.push(text('a\r'));
  expect([decoder.read(), String(decoder.timeOut())]).toEqual([undefined, 'a']);
  decoder.push(text('\nraw'));
  expect(String(decoder.readRaw(3, 3))).toBe('raw');
});

describe('input that goes on after an end', () => {
  test.each([
    [lines(), ['a\nb', 'c\nd\n', 'e'], ['a', 'b', 'c', 'd', 'e']],
    [lines({ cr: true }), ['a\rb', 'c\r'], ['a', 'b', 'c']],
    [lines({ maxFrameSize: 2, onSkip() {} }), ['long', 'ok\n'], ['ok']],
    [ndjson({ onSkip() {} }), ['1\n2', '[3,', '4\n'], ['1', '2', '4']],
    [delimited({ delimiter: ['--', ';'], allowUnterminated: true }), ['a-', '-b;'], ['a-', '-b']],
  ])('starts a new frame: %#', (codec, bursts, frames) => {
    expect(readBursts(codec, bursts, PAUSES['an end'])).toEqual(frames);
  });

  test('calls only the payload that the end cut off truncated, and counts lines on', () => {
    const skipped = [];
    const codec = ndjson({ onSkip: ({ code, line }) => skipped.push([code, line]) });
    readBursts(codec, ['1\n[2,', '[3,\n'], PAUSES['an end']);
    expect(skipped).toEqual([
      ['FRAME_TRUNCATED', 2],
      ['FRAME_MALFORMED', 3],
    ]);
  });
});

test.each([lines, ndjson])(
  'a raw read of a line that was half read keeps the count of lines: %#',
  async (create) => {
    const readable = new PassThrough();
    const connection = framed({ readable, writable: new PassThrough() }, create({ cr: true }));
    readable.write('1\r2\r3\rra');
    expect(await connection.receiveMany()).toHaveLength(3);
    await expect(connection.receive({ timeout: 1 })).rejects.toMatchObject({ name: 'TimeoutError' });
    readable.write(Buffer.from('w\xff\r', 'latin1'));
    expect(String(await connection.receiveBytes(3))).toBe('raw');
    await expect(connection.receive()).rejects.toMatchObject({ code: 'FRAME_MALFORMED', line: 4 });
  },
);
