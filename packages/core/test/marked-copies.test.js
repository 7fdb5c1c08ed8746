// One program may load core twice, and the two copies may be of different ages.

import { defineCodec, json, mapCodec, marked } from '@frames/core';
import { netstring } from '@frames/netstring/codec';
import { describe, expect, test, vi } from 'vitest';
import { everySplit, text } from '../../../tooling/contract/helpers.js';
import { CRC_32, eventsOf } from '../../../tooling/contract/serial.js';

const RECIPE = Symbol.for('@frames/recipe');

test('a marker inside a marker from another copy leaves the search to the outer one', async () => {
  vi.resetModules();
  const other = await import('@frames/core');
  expect(other.marked).not.toBe(marked);
  const codec = marked(other.marked(netstring(), { marker: 'B' }), { marker: 'A' });
  for (const chunks of everySplit(text('AxxB3:bad,AB2:ok,'))) {
    expect(eventsOf(() => codec, chunks)).toEqual([text('ok')]);
  }
});

describe('a typed codec from core 1.0', () => {
  /** Its recipe has `prepare` and no `steps`: its format makes each message as it reads. */
  function oldTyped() {
    const { format, options, prepare } = mapCodec(netstring(), { decode: String, encode: String })[RECIPE];
    return Object.defineProperty({ ...defineCodec(format, options) }, RECIPE, {
      value: { format, options, prepare },
    });
  }

  test.each([
    ['a checksum', () => marked(oldTyped(), { marker: 'M', checksum: CRC_32 })],
    ['a reserved marker', () => marked(oldTyped(), { marker: 'M', reservedMarker: true })],
    ['a checksum, under a newer type', () => marked(json(oldTyped()), { marker: 'M', checksum: CRC_32 })],
    [
      'an outer checksum',
      () => marked(marked(oldTyped(), { marker: 'M' }), { marker: 'M', checksum: CRC_32 }),
    ],
  ])('is refused ahead of %s', (_, create) => expect(create).toThrow(/core 1\.0/));

  test('works behind a plain marker', () => {
    expect(marked(oldTyped(), { marker: 'M' }).decodeAll(text('xM2:ok,'))).toEqual(['ok']);
  });
});
