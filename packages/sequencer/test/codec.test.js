import { createDecodeStream, createEncodeStream } from '@frames/sequencer';
import { sequencer } from '@frames/sequencer/codec';
import { expect, test } from 'vitest';
import { decodeWith } from '../../../tooling/contract/adapters.js';
import { describeContract } from '../../../tooling/contract/contract.js';
import { hex } from '../../../tooling/contract/helpers.js';

describeContract({
  name: 'sequencer',
  codec: sequencer,
  createDecodeStream,
  createEncodeStream,
  isMessages: true,
  malformed: ['babebabe000000', ''].map(hex),
});

const message = (sequence, payload = String(sequence)) =>
  sequencer({ sequenceStart: sequence }).encode(payload);

function decode(options, messages) {
  const { outputs, error } = decodeWith(sequencer(options).decoder(), messages);
  return [outputs.join(), error];
}

test('has exact bytes, and wraps', () => {
  expect(sequencer().encode('hi')).toEqual(hex('babebabe 00000000 6869'));
  const { encode } = sequencer({ instanceID: 1, sequenceStart: 0xffffffff });
  expect(['a', ''].map(encode)).toEqual([hex('00000001 ffffffff 61'), hex('00000001 00000000')]);
});

test('has only the members that make sense for messages', () => {
  expect(Object.keys(sequencer()).sort()).toEqual([
    'decodeWebStream',
    'decoder',
    'encode',
    'encodeWebStream',
    'frames',
  ]);
  expect(sequencer().decoder().rest).toBeUndefined();
});

test('a refused payload uses up no number', () => {
  const codec = sequencer({ maxFrameSize: 1 });
  expect(() => codec.encode('ab')).toThrow('maxFrameSize');
  expect(codec.encode('0')).toEqual(message(0));
});

test('reorders across the wrap, drops duplicates and ignores other instances', () => {
  const foreign = sequencer({ instanceID: 7, sequenceStart: 1 }).encode('a payload past the limit');
  const messages = [foreign, ...[1, 0, 1, 0xffffffff, 0, 0xfffffffe, 2].map((sequence) => message(sequence))];
  const options = { sequenceStart: 0xffffffff, queueMax: 2, maxFrameSize: 10 };
  expect(decode(options, messages)).toEqual(['4294967295,0,1,2', undefined]);
});

test('names the missing number', () => {
  const [payloads, error] = decode({}, [message(0), message(2)]);
  expect([payloads, error.code]).toEqual(['0', 'FRAME_TRUNCATED']);
  expect(error.message).toContain('message number 1');
});

test('holds 65,536 early messages by default, and no more', () => {
  const early = Array.from({ length: 65_537 }, (_, index) => message(65_537 - index));
  const [payloads] = decode({}, [...early.slice(1), message(0)]);
  expect(payloads).toBe(Array.from({ length: 65_537 }, (_, index) => index).join());
  expect(decode({}, early)[1]).toMatchObject({
    code: 'FRAME_QUEUE_FULL',
    message: expect.stringContaining('(queueMax)'),
  });
});

test('bounds the bytes that wait, at 64 MiB by default', () => {
  const full = { code: 'FRAME_QUEUE_FULL', message: expect.stringContaining('(queueMaxBytes)') };
  expect(
    decode(
      { queueMaxBytes: 2 },
      [2, 1, 0, 5, 4, 3].map((n) => message(n)),
    ),
  ).toEqual(['0,1,2,3,4,5', undefined]);
  expect(
    decode(
      { queueMaxBytes: 2 },
      [3, 2, 1].map((n) => message(n)),
    )[1],
  ).toMatchObject({ ...full, offset: 18 });
  const large = [1, 2, 3, 4].map((sequence) => message(sequence, Buffer.alloc(2 ** 24)));
  expect(decode({}, [...large, message(5)])[1]).toMatchObject({ ...full, offset: 4 * (2 ** 24 + 8) });
});

test('a long queue does not keep the buffers around its messages alive', () => {
  const inLargeBuffer = (sequence) => Buffer.concat([message(sequence, 'x')], 20_000).subarray(0, 9);
  const { outputs } = decodeWith(
    sequencer().decoder(),
    Array.from({ length: 500 }, (_, n) => inLargeBuffer(499 - n)),
  );
  expect(outputs.join('')).toBe('x'.repeat(500));
  expect(outputs.filter((payload) => payload.buffer.byteLength > 1).length).toBeLessThan(70);
});

test.each([{ instanceID: -1 }, { sequenceStart: 2 ** 32 }, { queueMax: 0.5 }, { queueMaxBytes: -1 }])(
  'refuses %o',
  (options) => {
    expect(() => sequencer(options)).toThrow(RangeError);
  },
);
