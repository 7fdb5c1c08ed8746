import { sequencer } from '@frames/sequencer/codec';
import { expect, test } from 'vitest';
import { decodeWith } from '../../../tooling/contract/adapters.js';
import { hex, thrownBy } from '../../../tooling/contract/helpers.js';

const message = (sequenceStart, payload) => sequencer({ sequenceStart }).encode(payload);

function decode(messages, options) {
  const skipped = [];
  const onSkip = ({ code, offset }) => skipped.push([code, offset]);
  const { outputs, error } = decodeWith(
    sequencer({ maxFrameSize: 1, onSkip, ...options }).decoder(),
    messages,
  );
  return { payloads: outputs.map(String), skipped, error: error?.code };
}

test('a stray datagram is reported, and costs no message that is waiting', () => {
  expect(decode([message(1, 'b'), hex('6869'), message(0, 'a')])).toEqual({
    payloads: ['a', 'b'],
    skipped: [['FRAME_MALFORMED', 9]],
  });
});

test.each([
  ['in its turn', [0, 1, 1, 2], 9],
  ['early', [2, 1, 1, 0], 9],
  ['behind a later one', [0, 2, 1, 1], 18],
])('a message that is too large and comes %s is reported once, and holds up no other', (_, order, offset) => {
  const messages = order.map((sequence) => message(sequence, ['a', 'large', 'c'][sequence]));
  expect(decode(messages)).toEqual({ payloads: ['a', 'c'], skipped: [['FRAME_TOO_LARGE', offset]] });
});

test('the places of skipped messages count against queueMax, which still fails the decoder', () => {
  expect(decode([message(1, 'large'), message(2, 'large')], { queueMax: 1 }).error).toBe('FRAME_QUEUE_FULL');
});

test('an onSkip that throws fails the decoder for good, with a stack trace', () => {
  const onSkip = (error) => {
    throw error;
  };
  const decoder = sequencer({ onSkip }).decoder();
  decoder.push(hex('6869'));
  decoder.push(message(0, 'a'));
  const error = thrownBy(() => decoder.read());
  expect(error.stack).toContain('on-skip.test.js');
  expect(thrownBy(() => decoder.read())).toBe(error);
  expect(thrownBy(() => decoder.end())).toBe(error);
});

test('onSkip must be a function', () => expect(() => sequencer({ onSkip: true })).toThrow(TypeError));
