// With `frameTimeout`, noise on a line that then falls silent hides no frame, and the connection goes on.

import { binaryMessage } from '@frames/binary-message/codec';
import { cobs } from '@frames/cobs/codec';
import { framed, json, marked } from '@frames/core';
import { lines } from '@frames/lines/codec';
import { slip } from '@frames/slip/codec';
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { hex, text } from '../../../tooling/contract/helpers.js';
import { CRC_32 } from '../../../tooling/contract/serial.js';

const TIMEOUT = 1000;

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** Reads a line for ever. `events` grows by each frame, each report and the error that ends the connection. */
function listenWith(create) {
  const events = [];
  const codec = create(({ code, size }) => events.push(size ? `${code} ${size}` : code));
  let line;
  const readable = new ReadableStream({ start: (controller) => (line = controller) });
  const connection = framed({ readable, writable: new WritableStream() }, codec, { frameTimeout: TIMEOUT });
  onTestFinished(() => void connection.destroy());
  (async () => {
    for await (const frame of connection) events.push(frame);
  })().catch(({ code }) => events.push({ failed: code }));

  async function arrive(chunks, thenWait) {
    for (const chunk of chunks) line.enqueue(chunk);
    await vi.advanceTimersByTimeAsync(thenWait);
    return events.splice(0);
  }
  return { encode: codec.encode, arrive };
}

const packets = (onSkip) =>
  marked(binaryMessage({ lengthSize: 1 }), { marker: hex('aa 55'), checksum: CRC_32, onSkip });

describe.each([
  ['bytes', packets, text],
  ['JSON outside', (onSkip) => json(packets(onSkip)), String],
  [
    'JSON inside',
    (onSkip) =>
      marked(json(binaryMessage({ lengthSize: 1 })), { marker: hex('aa 55'), checksum: CRC_32, onSkip }),
    String,
  ],
])('a false marker ahead of %s', (_, create, frameOf) => {
  const [one, two] = ['one', 'two'].map(frameOf);

  test.each([1, 20])('holds frames back for one timeout, even if there are %d of them', async (count) => {
    const { encode, arrive } = listenWith(create);
    const noise = Array(count).fill(hex('aa55f0'));
    expect(await arrive([...noise, encode(one), encode(two)], TIMEOUT - 10)).toEqual([]);
    expect(await arrive([], 200)).toEqual([`FRAME_TRUNCATED ${3 * count}`, one, two]);
    expect(await arrive([encode(one)], 5 * TIMEOUT)).toEqual([one]);
  });

  test('does not shorten the time of a frame that is still arriving', async () => {
    const { encode, arrive } = listenWith(create);
    await arrive([hex('aa55f0')], TIMEOUT - 10);
    expect(await arrive([encode(one).subarray(0, 4)], TIMEOUT - 10)).toEqual([]);
    expect(await arrive([encode(one).subarray(4)], 0)).toEqual(['FRAME_TRUNCATED 3', one]);
  });

  test('is dropped without an onSkip too', async () => {
    const { encode, arrive } = listenWith(() => create());
    expect(await arrive([hex('aa55f0'), encode(one)], 2 * TIMEOUT)).toEqual([one]);
  });
});

test('a line behind a marker that never ends is not joined to the next', async () => {
  const { arrive } = listenWith((onSkip) => marked(lines(), { marker: '$', onSkip }));
  expect(await arrive([text('$cut')], 2 * TIMEOUT)).toEqual(['FRAME_TRUNCATED 4']);
  expect(await arrive([text('$whole\n')], 0)).toEqual(['whole']);
});

describe.each([
  ['slip', slip],
  ['cobs', cobs],
])('%s', (_, create) => {
  test('with onSkip drops noise and a frame that was cut off, and reads the next frame', async () => {
    const { encode, arrive } = listenWith((onSkip) => json(create({ onSkip })));
    for (const noise of [hex('07 07'), encode('cut off').subarray(0, -3)]) {
      expect(await arrive([noise], TIMEOUT - 10)).toEqual([]);
      expect(await arrive([], 5 * TIMEOUT)).toEqual(['FRAME_TRUNCATED']);
      expect(await arrive([encode('next')], 5 * TIMEOUT)).toEqual(['next']);
    }
  });

  test('does not take a bare delimiter for the start of a frame', async () => {
    const { encode, arrive } = listenWith(() => create());
    expect(await arrive([encode('a').subarray(-1)], 5 * TIMEOUT)).toEqual([]);
  });

  test('without onSkip fails, after the good frames', async () => {
    const { encode, arrive } = listenWith(() => create());
    expect(await arrive([encode('a'), hex('07')], 2 * TIMEOUT)).toEqual([
      text('a'),
      { failed: 'FRAME_TRUNCATED' },
    ]);
  });
});
