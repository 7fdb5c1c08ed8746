import { createDecodeStream, createEncodeStream } from '@frames/multibuffer';
import { multibuffer } from '@frames/multibuffer/codec';
import { expect, test } from 'vitest';
import { describeContract } from '../../../tooling/contract/contract.js';
import { hex } from '../../../tooling/contract/helpers.js';

describeContract({
  name: 'multibuffer',
  codec: multibuffer,
  createDecodeStream,
  createEncodeStream,
  malformed: [hex('80'.repeat(10))],
});

test.each([
  [0, '00'],
  [127, '7f'],
  [128, '8001'],
  [300, 'ac02'],
  [16_383, 'ff7f'],
  [16_384, '808001'],
])('puts a payload of %i bytes behind %s', (size, header) => {
  const payload = Buffer.alloc(size, 7);
  const wire = Buffer.concat([hex(header), payload]);
  expect(multibuffer().encode(payload)).toEqual(wire);
  expect(multibuffer().decodeAll(wire)).toEqual([payload]);
});
