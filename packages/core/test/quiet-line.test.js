// With `frameTimeout`, noise on a line that then falls silent hides no frame, and the connection goes on.

import { binaryMessage } from '@frames/binary-message/codec';
import { cobs } from '@frames/cobs/codec';
import { contentLength } from '@frames/content-length/codec';
import { framed, json, marked } from '@frames/core';
import { delimited, lines } from '@frames/lines/codec';
import { slip } from '@frames/slip/codec';
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { hex, text } from '../../../tooling/contract/helpers.js';
import { CRC_32 } from '../../../tooling/contract/serial.js';

const TIMEOUT = 1000;

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** Reads a line for ever. `events` grows by each frame, each report and the error that ends the connection. */
function listenWith(create, options = { frameTimeout: TIMEOUT }) {
  const events = [];
  const codec = create(({ code, size }) => events.push(size ? `${code} ${size}` : code));
  let line;
  const readable = new ReadableStream({ start: (controller) => (line = controller) });
  const connection = framed({ readable, writable: new WritableStream() }, codec, options);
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

test('a long run of false markers is given up at once, and not a timer at a time', async () => {
  const create = (onSkip) =>
    marked(binaryMessage({ lengthSize: 2 }), { marker: '~', checksum: CRC_32, onSkip });
  const { encode, arrive } = listenWith(create);
  const events = await arrive([Buffer.alloc(1000, '~'), encode('good')], TIMEOUT + 20);
  expect(events).toEqual(['FRAME_TRUNCATED 1000', text('good')]);
});

test('a line behind a marker that never ends is not joined to the next', async () => {
  const { arrive } = listenWith((onSkip) => marked(lines(), { marker: '$', onSkip }));
  expect(await arrive([text('$cut')], 2 * TIMEOUT)).toEqual(['FRAME_TRUNCATED 4']);
  expect(await arrive([text('$whole\n')], 0)).toEqual(['whole']);
});

test('plain lines go on after one that is cut off with frameGap, and not with frameTimeout', async () => {
  const create = (onSkip) => lines({ onSkip, allowUnterminated: false });
  const { arrive } = listenWith(create, { frameGap: TIMEOUT });
  expect(await arrive([text('cut')], 2 * TIMEOUT)).toEqual(['FRAME_TRUNCATED']);
  expect(await arrive([text('whole\n')], 0)).toEqual(['whole']);
  expect(await listenWith(create).arrive([text('cut')], 2 * TIMEOUT)).toEqual([
    { failed: 'FRAME_TRUNCATED' },
  ]);
});

test('a frame behind a marker whose delimiter could have grown is delivered', async () => {
  const inner = delimited({ delimiter: ['\r', '\r\n'] });
  const { arrive } = listenWith((onSkip) => marked(inner, { marker: '$', onSkip }));
  expect(await arrive([text('$OK\r')], 2 * TIMEOUT)).toEqual([text('OK')]);
});

describe('contentLength with onSkip', () => {
  test.each([
    ['looks like a header', 'INFO: ready\n', 'FRAME_TRUNCATED'],
    ['starts with a time', '2026-12-24T11:00:00Z ready\n', 'FRAME_TRUNCATED'],
    ['has no line end', 'loading', 'FRAME_TRUNCATED'],
    ['is long and has no line end', 'x'.repeat(9000), 'FRAME_MALFORMED'],
  ])('passes over a log that %s', async (_, log, code) => {
    const { encode, arrive } = listenWith((onSkip) => contentLength({ onSkip }));
    expect(await arrive([text(log)], 2 * TIMEOUT)).toEqual([code]);
    expect(await arrive([encode('next')], 5 * TIMEOUT)).toEqual([text('next')]);
  });

  test.each(['Cont', 'Content-Length: 2\r\n', 'Content-Length: 2\r\n\r\nh'])(
    'fails at the late message %j',
    async (start) => {
      const { arrive } = listenWith((onSkip) => contentLength({ onSkip }));
      expect(await arrive([text(start)], 2 * TIMEOUT)).toEqual([{ failed: 'FRAME_TRUNCATED' }]);
    },
  );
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
