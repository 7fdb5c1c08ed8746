import { type Codec, FrameError } from '@frames/core';
import { FrameReader, type Placed } from './frame-reader.js';

const CONTEXT_SIZE = 16;
const SAMPLE_SIZE = 1024 * 1024;
/** One chunk can complete millions of frames, if they were held behind a false marker. */
const BATCH_SIZE = 4096;

/** Bad input, with the bytes that are needed to explain it. */
export class BadInput extends Error {
  declare cause: FrameError;
  /** The last bytes ahead of the bad frame, and all that was read from its start on. */
  readonly before: Buffer;
  readonly rest: Buffer;
  /** The start of the input, for trying other options on. */
  readonly sample: Buffer;

  constructor(cause: FrameError, before: Buffer, rest: Buffer, sample: Buffer) {
    super(cause.message, { cause });
    this.before = before;
    this.rest = rest;
    this.sample = sample;
  }
}

const lastBytes = (...parts: Buffer[]): Buffer =>
  Buffer.concat(parts.map((part) => part.subarray(-CONTEXT_SIZE))).subarray(-CONTEXT_SIZE);

/** Gives the frames in batches, at least one for each chunk. At bad input, it gives the good frames first and then throws BadInput. */
export async function* readFrames<Frame>(
  codec: Codec<Frame, never>,
  chunks: AsyncIterable<Buffer>,
): AsyncGenerator<Placed<Frame>[]> {
  const reader = new FrameReader(codec);
  const { decoder } = reader;
  const sample: Buffer[] = [];
  let received = 0;
  let beforeChunk: Buffer = Buffer.alloc(0);
  let beforeFrame = beforeChunk;

  function* drain(chunk: Buffer): Generator<Placed<Frame>[]> {
    const frames: Placed<Frame>[] = [];
    const start = decoder.offset;
    try {
      for (let placed = reader.next(); placed; placed = reader.next()) {
        if (frames.push(placed) === BATCH_SIZE) yield frames.splice(0);
      }
    } finally {
      if (decoder.offset > start)
        beforeFrame = lastBytes(beforeChunk, chunk.subarray(0, decoder.offset - received));
      yield frames;
    }
    beforeChunk = lastBytes(beforeChunk, chunk);
    received += chunk.length;
  }

  try {
    for await (const chunk of chunks) {
      if (received < SAMPLE_SIZE) sample.push(chunk);
      decoder.push(chunk);
      yield* drain(chunk);
    }
    decoder.pushEnd();
    yield* drain(Buffer.alloc(0));
    decoder.end();
  } catch (error) {
    if (!(error instanceof FrameError)) throw error;
    throw new BadInput(error, beforeFrame, decoder.rest() as Buffer, Buffer.concat(sample));
  }
}
