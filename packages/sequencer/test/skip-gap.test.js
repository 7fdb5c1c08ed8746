import { sequencer } from '@frames/sequencer/codec';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hex, thrownBy } from '../../../tooling/contract/helpers.js';

const message = (sequence) => sequencer({ sequenceStart: sequence }).encode(String(sequence));

function decoderWith(numbers, options) {
  const decoder = sequencer(options).decoder();
  for (const sequence of numbers) decoder.push(message(sequence));
  return decoder;
}

function drain(decoder) {
  const numbers = [];
  for (let payload = decoder.read(); payload; payload = decoder.read()) numbers.push(Number(payload));
  return numbers;
}

test('gives up on one gap at a time, and drops what comes too late', () => {
  const decoder = decoderWith([0, 7, 4, 3]);
  expect([drain(decoder), decoder.skipGap(), drain(decoder)]).toEqual([[0], 2, [3, 4]]);
  for (const late of [1, 6]) decoder.push(message(late));
  expect([drain(decoder), decoder.skipGap(), drain(decoder)]).toEqual([[], 1, [6, 7]]);
  expect(decoder.skipGap()).toBe(0);
  decoder.end();
});

test('counts across the wrap, and as far as a number can be ahead', () => {
  const decoder = decoderWith([2 ** 31 - 3, 1], { sequenceStart: 2 ** 32 - 2 });
  expect([decoder.skipGap(), drain(decoder)]).toEqual([3, [1]]);
  expect([decoder.skipGap(), drain(decoder)]).toEqual([2 ** 31 - 5, [2 ** 31 - 3]]);
});

test('never gives up on a message that was pushed and not yet read', () => {
  const decoder = decoderWith([1, 3, 0]);
  expect([decoder.skipGap(), decoder.skipGap(), drain(decoder)]).toEqual([0, 0, [0, 1]]);
  expect([decoder.skipGap(), decoder.skipGap(), drain(decoder)]).toEqual([1, 0, [3]]);
});

test.each([0, 1])('end does not lose message %d in silence after it', (sequence) => {
  const decoder = decoderWith([sequence]);
  decoder.skipGap();
  expect(() => decoder.end()).toThrow('found unread messages');
});

test('makes room in the queue', () => {
  const decoder = decoderWith([], { queueMax: 1, queueMaxBytes: 1 });
  for (const sequence of [1, 3, 5]) {
    decoder.push(message(sequence));
    expect([decoder.skipGap(), drain(decoder)]).toEqual([1, [sequence]]);
  }
});

test('throws bad input after the payloads ahead of it, and the decoder stays failed', () => {
  const decoder = decoderWith([0]);
  decoder.push(hex('00'));
  expect([decoder.skipGap(), Number(decoder.read())]).toEqual([0, 0]);
  const error = thrownBy(() => decoder.skipGap());
  expect(error).toMatchObject({ code: 'FRAME_MALFORMED', offset: 9 });
  expect(thrownBy(() => decoder.read())).toBe(error);
  expect(thrownBy(() => decoder.skipGap())).toBe(error);
});

test('a sender that restarts its count is taken for duplicates', () => {
  const decoder = decoderWith([0, 1, 2, 0, 1]);
  expect([drain(decoder), decoder.skipGap(), drain(decoder)]).toEqual([[0, 1, 2], 0, []]);
});

test('agrees with a set of numbers that never wrap, over any order of calls', () => {
  const call = fc.oneof({ arbitrary: fc.nat(80), weight: 3 }, fc.constantFrom('read', 'read', 'skipGap'));
  const property = fc.property(fc.nat(80), fc.array(call, { size: 'large' }), (beforeWrap, calls) => {
    const wrapped = (number) => (number - beforeWrap) >>> 0;
    const decoder = decoderWith([], { sequenceStart: wrapped(0) });
    const pushed = new Set();
    let next = 0;
    for (const each of calls) {
      if (each === 'read') {
        expect(decoder.read()?.toString()).toBe(pushed.has(next) ? String(wrapped(next++)) : undefined);
      } else if (each === 'skipGap') {
        const waiting = [...pushed].filter((number) => number >= next);
        const missing = waiting.length > 0 ? Math.min(...waiting) - next : 0;
        expect(decoder.skipGap()).toBe(missing);
        next += missing;
      } else {
        pushed.add(each);
        decoder.push(message(wrapped(each)));
      }
    }
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
