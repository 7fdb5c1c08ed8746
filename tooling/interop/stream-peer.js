import { Readable } from 'node:stream';
import { expect } from 'vitest';
import { chunksOf, next, record } from '../contract/helpers.js';

async function through(stream, inputs) {
  const outputs = record(stream, 'data');
  await next(Readable.from(inputs).pipe(stream), 'end');
  return outputs;
}

/** Each side, given as `{ encode, decode }` stream factories, must write what the other does and read it back. */
export async function expectSameWire(ours, theirs) {
  const payloads = [1, 127, 128, 255, 16_384, 60_000].map((size) => Buffer.alloc(size, `${size}\0`));
  const ourWire = Buffer.concat(await through(ours.encode(), payloads));
  const theirWire = Buffer.concat(await through(theirs.encode(), payloads));
  expect(ourWire).toEqual(theirWire);
  for (const size of [7, 65_536]) {
    expect(await through(theirs.decode(), chunksOf(ourWire, size))).toEqual(payloads);
    expect(await through(ours.decode(), chunksOf(theirWire, size))).toEqual(payloads);
  }
}
