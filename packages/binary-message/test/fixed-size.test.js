import { createDecodeStream, createEncodeStream } from '@frames/binary-message';
import { fixedSize, marked } from '@frames/binary-message/codec';
import { expect, test } from 'vitest';
import { decoders, encoders } from '../../../tooling/contract/adapters.js';
import { everySplit, hex, text } from '../../../tooling/contract/helpers.js';

// The contract suite needs frames of many sizes, so this takes only its adapters.
const codec = fixedSize({ size: 3 });
const subject = {
  codec: () => codec,
  createDecodeStream: () => createDecodeStream(codec),
  createEncodeStream: () => createEncodeStream(codec),
};

test.each(Object.keys(decoders))(
  'gives whole frames through %s, and reports a last one that is short',
  async (name) => {
    for (const chunks of everySplit(text('onetwos'))) {
      expect(await decoders[name](subject, {}, chunks)).toMatchObject({
        outputs: [text('one'), text('two')],
        error: { code: 'FRAME_TRUNCATED', format: 'fixed-size', offset: 6, missing: 2 },
      });
    }
  },
);

test.each(Object.keys(encoders))('writes frames of just that many bytes through %s', async (name) => {
  for (const wrong of ['no', 'four']) {
    const { outputs, error } = await encoders[name](subject, {}, ['é!', text('two'), wrong]);
    expect(Buffer.concat(outputs)).toEqual(text('é!two'));
    expect(error).toBeInstanceOf(RangeError);
  }
});

test('gives a view of a frame that lies in one chunk', () => {
  const chunk = new Uint8Array(3);
  expect(codec.decodeAll(chunk)[0].buffer).toBe(chunk.buffer);
});

test.each([
  [undefined, TypeError],
  [{ size: 0 }, RangeError],
  [{ size: 1.5 }, RangeError],
  [{ size: 9, maxFrameSize: 8 }, /maxFrameSize/],
])('refuses the options %o', (options, error) => {
  expect(() => fixedSize(options)).toThrow(error);
});

test('finds its place again behind a marker', () => {
  expect(marked(codec, { marker: hex('aa') }).decodeAll(hex('02 03 aa 01 02 03'))).toEqual([hex('01 02 03')]);
});
