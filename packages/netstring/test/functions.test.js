import * as ours from '@frames/netstring';
import fc from 'fast-check';
import original from 'original';
import { describe, expect, test } from 'vitest';
import { SEEDED, text, thrownBy } from '../../../tooling/contract/helpers.js';

const { nsLength, nsPayload, nsPayloadLength, nsWrite, nsWriteLength } = ours;

test('nsWrite gives a Buffer, counts bytes, and takes an encoding', () => {
  expect(nsWrite('abc')).toEqual(text('3:abc,'));
  expect(nsWrite('é!', 2)).toEqual(text('1:!,'));
  expect(nsWrite('abc', 1, 2, null)).toEqual(text('1:b,'));
  expect(nsWrite('6869', 0, undefined, null, 0, 'hex')).toEqual(text('2:hi,'));
  expect(nsWrite(Uint8Array.of(0x61))).toEqual(text('1:a,'));
});

test('nsWrite fills a target, even the one that holds the payload', () => {
  const target = text('abc.......');
  expect(nsWrite(target, 0, 3, target, 1)).toBe(6);
  expect(target).toEqual(text('a3:abc,...'));
});

test('lengths are known once the colon has come, and -1 means incomplete', () => {
  expect([nsPayloadLength('5:ab'), nsLength('5:ab'), nsPayload('5:ab')]).toEqual([5, 8, -1]);
  expect([nsPayloadLength('5'), nsLength(''), nsPayload('2:ab'), nsPayloadLength('1', 9)]).toEqual([
    -1, -1, -1, -1,
  ]);
  expect([-3, 0, 9, 10].map(nsWriteLength)).toEqual([-3, 3, 12, 14]);
  expect(nsPayload('78323a68692c', 1, 'hex')).toEqual(text('hi'));
});

test('a missing comma, an absurd length and a negative offset are errors', () => {
  expect(thrownBy(() => nsPayload('1:aX')).code).toBe('FRAME_MALFORMED');
  expect(thrownBy(() => nsPayloadLength('9'.repeat(30))).code).toBe('FRAME_TOO_LARGE');
  expect(() => nsPayload('1:a,', -1)).toThrow(RangeError);
});

describe('beside the original', () => {
  function outcome(module, name, args) {
    try {
      return module[name](...args);
    } catch (error) {
      return { thrown: error.message };
    }
  }
  const payloads = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.uint8Array({ maxLength: 1200, size: 'max' }).map(Buffer.from),
  );
  const position = fc.option(fc.integer({ min: -2, max: 12 }), { nil: undefined });

  test('each reads what the other writes', () => {
    const property = fc.property(payloads, (payload) => {
      expect(original.nsPayload(nsWrite(payload))).toEqual(Buffer.from(payload));
      expect(nsPayload(original.nsWrite(payload))).toEqual(Buffer.from(payload));
      expect(nsWriteLength(payload.length)).toBe(original.nsWriteLength(payload.length));
    });
    fc.assert(property, SEEDED);
  });

  test('nsWrite has the same results and errors for any range and target', () => {
    const targets = fc.constantFrom(undefined, null, 4, 30, 'not a buffer');
    const property = fc.property(
      fc.string(),
      position,
      position,
      targets,
      fc.nat(3),
      (payload, start, end, size, at) => {
        const run = (module) => {
          const target = typeof size === 'number' ? Buffer.alloc(size) : size;
          return [outcome(module, 'nsWrite', [payload, start, end, target, at]), target];
        };
        expect(run(ours)).toEqual(run(original));
      },
    );
    fc.assert(property, { ...SEEDED, numRuns: 1000 });
  });

  test('the readers have the same results and errors for near-netstrings', () => {
    const input = fc.string({ unit: fc.constantFrom(...'00123::,,x'), minLength: 2 });
    const property = fc.property(input, fc.nat(2), (wire, offset) => {
      for (const name of ['nsPayloadLength', 'nsLength', 'nsPayload']) {
        const [result, theirs] = [ours, original].map((module) => outcome(module, name, [wire, offset]));
        // The original does not look for the comma.
        if (result.thrown?.includes('expected a comma')) expect(Buffer.isBuffer(theirs)).toBe(true);
        else expect(result).toEqual(theirs);
      }
    });
    fc.assert(property, { ...SEEDED, numRuns: 2000 });
  });
});

test('nsPayload finds the frames and the faults that the codec does', () => {
  const input = fc.string({ unit: fc.constantFrom(...'001123::,,x'), maxLength: 30 });
  const outcome = (read) => {
    try {
      return read();
    } catch (error) {
      return error.code;
    }
  };
  const property = fc.property(input, (wire) => {
    const decoder = ours.netstring({ maxFrameSize: Infinity }).decoder();
    decoder.push(text(wire));
    expect(outcome(() => nsPayload(wire))).toEqual(outcome(() => decoder.read() ?? -1));
  });
  fc.assert(property, { ...SEEDED, numRuns: 3000 });
});

test.each([0, 9, 10, 99, 100, 999, 1000, 100_000])('nsWrite writes %i bytes as the codec does', (size) => {
  const payload = Buffer.alloc(size, 'abc');
  expect(nsWrite(payload)).toEqual(ours.netstring().encode(payload));
});

test('nsWrite gives a result that has memory of its own, as the original does', () => {
  for (const module of [original, ours])
    expect(Buffer.from(module.nsWrite('a').buffer).toString()).toBe('1:a,');
});
