// The cursor and the writer, against models that work on plain arrays.

import { createDecoder, createEncoder } from '@frames/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cutUp, SEEDED } from '../../../tooling/contract/helpers.js';

const badSizes = fc.constantFrom(-1, -20, 0.5, 1.5, -0.5, Number.NaN, -Infinity);
const sizes = fc.oneof({ weight: 6, arbitrary: fc.nat(6) }, fc.nat(120), badSizes);
const isBad = (size) => !(size >= 0 && Math.floor(size) === size);
const smallBytes = fc.oneof(fc.nat(2), fc.nat(2), fc.nat(255));

function attempt(action) {
  try {
    const result = action();
    return result instanceof Uint8Array ? [...result] : result;
  } catch (error) {
    return error.code ?? error.name;
  }
}

function modelOf(bytes) {
  let start = 0;
  let position = 0;
  const has = (size) => {
    if (isBad(size)) throw new RangeError('bad size');
    return position + size <= bytes.length;
  };
  const take = (size) => {
    if (!has(size)) return undefined;
    position += size;
    return bytes.subarray(position - size, position);
  };
  return {
    has,
    take,
    byte: () => take(1)?.[0],
    skip: (size) => take(size) !== undefined,
    uint(size, littleEndian) {
      const digits = take(size);
      if (!digits) return undefined;
      const value = (littleEndian ? digits.toReversed() : digits).reduce((sum, byte) => sum * 256 + byte, 0);
      if (value > Number.MAX_SAFE_INTEGER) throw Object.assign(new Error(), { code: 'FRAME_TOO_LARGE' });
      return value;
    },
    find(sought, within) {
      const isComplete = has(within);
      const at = Buffer.from(bytes.subarray(position, position + within)).indexOf(sought);
      return at >= 0 || isComplete ? at : undefined;
    },
    checkSize() {},
    checkpoint() {},
    findEnd: () => bytes.length - position,
    rewind() {
      position = start;
    },
    discard() {
      start = position;
    },
    get place() {
      return [start, position - start];
    },
  };
}

const reads = fc.oneof(
  fc.tuple(fc.constantFrom('has', 'take', 'skip', 'checkSize'), sizes),
  fc.tuple(fc.constant('uint'), fc.oneof(fc.nat(8), badSizes), fc.boolean()),
  fc.tuple(
    fc.constant('find'),
    fc.oneof(smallBytes, fc.array(smallBytes, { minLength: 1, maxLength: 4 }).map(Buffer.from)),
    sizes,
  ),
  fc.tuple(fc.constantFrom('byte', 'rewind', 'discard', 'checkpoint', 'findEnd')),
);

test('any calls on the cursor give what they would on one array', () => {
  const inputs = fc.array(smallBytes, { minLength: 1, maxLength: 300, size: 'max' });
  const cuts = fc.array(fc.oneof(fc.integer({ min: 1, max: 3 }), fc.integer({ min: 1, max: 300 })), {
    minLength: 1,
  });
  const property = fc.property(
    inputs,
    cuts,
    fc.array(reads, { maxLength: 30, size: 'max' }),
    (list, cut, calls) => {
      // The input lies inside other memory, which no call may reach.
      const bytes = Uint8Array.from([...Array(50).fill(0xee), ...list, ...Array(50).fill(0xee)]).subarray(
        50,
        -50,
      );
      const run = (target, place) =>
        calls.map(([name, ...args]) => [attempt(() => target[name](...args)), place()]);
      let seen;
      const decoder = createDecoder({
        name: 'model',
        decode(cursor) {
          seen ??= run(cursor, () => [cursor.offset, cursor.consumed]);
        },
      });
      for (const chunk of cutUp(bytes, cut)) decoder.push(chunk);
      decoder.pushEnd();
      decoder.read();
      const model = modelOf(bytes);
      expect(seen).toEqual(run(model, () => model.place));
    },
  );
  fc.assert(property, { ...SEEDED, numRuns: 1000 });
});

test.each([-1, 0.5, Number.NaN])('takeSome refuses %d', (size) => {
  const decoder = createDecoder({ name: 'model', decode: (cursor) => cursor.takeSome(size) });
  decoder.push(Buffer.alloc(9));
  expect(() => decoder.read()).toThrow(RangeError);
});

function written([name, value, size, littleEndian]) {
  if (name === 'bytes') return [...Buffer.from(value)];
  if (name === 'checkSize') return [];
  if (isBad(value) || (name === 'uint' && isBad(size))) throw new RangeError('bad size');
  if (name === 'varint')
    return value < 128 ? [value] : [(value % 128) + 128, ...written([name, Math.floor(value / 128)])];
  const width = name === 'byte' ? 1 : size;
  if (value >= 256 ** width) throw Object.assign(new Error(), { code: 'FRAME_TOO_LARGE' });
  const digits = Array.from({ length: width }, (_, index) => Math.floor(value / 256 ** index) % 256);
  return littleEndian ? digits : digits.reverse();
}

test('any calls on the writer give their bytes in turn, or the first error', () => {
  const rarely = (bad, good) => fc.oneof(bad, { weight: 12, arbitrary: good });
  const values = rarely(badSizes, fc.oneof(fc.nat(255), fc.nat(255), fc.nat(), fc.maxSafeNat()));
  const writes = fc.oneof(
    fc.tuple(fc.constant('byte'), rarely(values, fc.nat(255))),
    fc.tuple(fc.constant('varint'), values),
    fc.tuple(fc.constant('checkSize'), sizes),
    fc.tuple(fc.constant('uint'), values, rarely(badSizes, fc.nat(9)), fc.boolean()),
    fc.tuple(fc.constant('bytes'), fc.oneof(fc.string({ unit: 'binary' }), fc.uint8Array())),
  );
  const { encode } = createEncoder({
    name: 'model',
    encode(calls, writer) {
      for (const [name, ...args] of calls) writer[name](...args);
    },
  });
  const property = fc.property(fc.array(writes, { maxLength: 6 }), (calls) => {
    expect(attempt(() => encode(calls))).toEqual(attempt(() => calls.flatMap(written)));
  });
  fc.assert(property, { ...SEEDED, numRuns: 1000 });
});
