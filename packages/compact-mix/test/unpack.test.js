import { PassThrough, Transform } from 'node:stream';
import { compactMix, unpack } from '@frames/compact-mix';
import { expect, test } from 'vitest';
import {
  chunksOf,
  hex,
  next,
  pipeAndDie,
  record,
  recordWarnings,
  settle,
  text,
} from '../../../tooling/contract/helpers.js';

const A = { channel: 0, data: text('a') };

test('is a Transform to plain rows', async () => {
  const stream = unpack(2).end(hex('0261 056263'));
  expect(stream).toBeInstanceOf(Transform);
  expect(await stream.toArray()).toStrictEqual([A, { channel: 1, data: text('bc') }]);
  expect(await unpack(0).end().toArray()).toEqual([]);
});

test('gives tens of thousands of rows from one chunk', async () => {
  expect(
    await unpack(2)
      .end(hex('0261'.repeat(50_000)))
      .toArray(),
  ).toHaveLength(50_000);
});

test('joins a large row from many chunks', async () => {
  const data = Buffer.alloc(2 ** 24 + 1, 'abc');
  const stream = unpack(2);
  const wire = compactMix({ channels: 2, maxFrameSize: Infinity }).encode({ channel: 1, data });
  for (const chunk of chunksOf(wire, 1024)) stream.write(chunk);
  const [row] = await stream.end().toArray();
  expect(row.data.equals(data)).toBe(true);
});

const faults = [
  ['a zero length', '01', 'FRAME_MALFORMED'],
  ['a channel that is not there', '0761', 'FRAME_MALFORMED'],
  ['a row past the limit', '14', 'FRAME_TOO_LARGE'],
  ['a cut row', '0861', 'FRAME_TRUNCATED'],
];

test.each(faults)('reports %s once, after the good rows', async (_, bad, code) => {
  const stream = unpack(3, { maxFrameSize: 4 });
  const events = record(stream, 'error');
  stream.end(hex(`0461 0461 ${bad}`));
  await settle();
  await next(
    stream.on('data', (row) => events.push(row)),
    'close',
  );
  expect(events).toMatchObject([A, A, { code, offset: 4 }]);
});

test.each(faults)('with no listener but pipe’s, warns of %s and ends', async (_, bad, code) => {
  const warnings = recordWarnings();
  const source = new PassThrough();
  const stream = source.pipe(unpack(3, { maxFrameSize: 4 }));
  const rows = record(stream, 'data');
  source.write(hex(`0461 ${bad}`));
  source.end(code === 'FRAME_TRUNCATED' ? undefined : hex('0461'));
  await next(stream, 'close');
  expect(stream.readableEnded).toBe(true);
  expect([...rows, ...warnings]).toMatchObject([A, { code }]);
});

test.each([
  ['between rows', {}, ['0261', '0261'], []],
  ['mid-row', {}, ['0261 0478', '0261'], [{ code: 'FRAME_TRUNCATED', offset: 2 }]],
  ['mid-row, when the next is to go on from there', { end: false }, ['0261 02', '61'], []],
])('takes another source after one dies %s', async (_, pipeOptions, wires, reports) => {
  const stream = unpack(2);
  const [rows, errors] = [record(stream, 'data'), record(stream, 'error')];
  for (const wire of wires) await pipeAndDie(stream, hex(wire), pipeOptions);
  expect(rows).toEqual([A, A]);
  expect(errors).toMatchObject(reports);
});
