import { Readable } from 'node:stream';
import { type CodecOptions, createEncoder, type Encoder, isBytes, type Payload } from '@frames/core';
import {
  afterDelivery,
  type Callback,
  dropInLimits,
  flushThen,
  likeReadableStream,
  nextTick,
  reportLoss,
  SourceReader,
  warn,
} from '@frames/core/drop-in';
import { formatOf, type Row } from '../format.js';

class Packer extends /* @__PURE__ */ likeReadableStream(Readable) {
  readonly #encoder: Encoder<Row<Payload>>;
  readonly #open: Set<SourceReader>;
  /** Paused inputs, in the order of their next turn. */
  readonly #waiting = new Set<SourceReader>();
  /** Each is reported once the rows ahead of it are delivered. The inputs wait meanwhile. */
  readonly #errors: Error[] = [];
  #isFull = true;
  /** A source that emits as soon as it is started must not get its second turn ahead of the others' first. */
  #hasStarted = false;

  constructor(sources: readonly NodeJS.ReadableStream[], limits: CodecOptions) {
    super();
    this.#encoder = createEncoder(formatOf(Math.max(sources.length, 1)), limits);
    const inputs = sources.map((source, channel) => this.#inputFor(source, channel));
    this.#open = new Set(inputs);
    this.#endIfDone();
    for (const input of inputs) input.start();
    this.#hasStarted = true;
    this.#scheduleTurns();
  }

  override _read(): void {
    this.#isFull = false;
    this.#scheduleTurns();
  }

  override _destroy(error: Error | null, callback: Callback): void {
    for (const input of this.#open) input.abort();
    flushThen(this, false, () => callback(error));
  }

  #inputFor(source: NodeJS.ReadableStream, channel: number): SourceReader {
    const input: SourceReader = new SourceReader(source, {
      data: (chunk) => this.#onChunk(input, channel, chunk),
      done: (error) => this.#close(input, error),
      // An 'error' would make `pipeline` destroy the streams behind this one, and lose what they hold.
      closed: (error) => {
        warn(error);
        this.#close(input, undefined);
      },
      // The original ends the channel at any 'close', so waiting for more could hang where it did not.
      failsAtAnyClose: true,
    });
    return input;
  }

  #onChunk(input: SourceReader, channel: number, chunk: unknown): void {
    let row: Uint8Array | undefined;
    try {
      const data = payloadOf(chunk);
      if (data?.length !== 0) row = this.#encoder.encode({ channel, data });
    } catch (error) {
      input.abort();
      this.#close(input, error as Error);
      return;
    }
    if (row) this.#isFull = !this.push(row);
    if (!input.hasBacklog && !this.#isFull && this.#errors.length === 0) return;
    input.pause();
    this.#waiting.add(input);
    this.#scheduleTurns();
  }

  #scheduleTurns(): void {
    if (this.#isFull || this.#waiting.size === 0 || !this.#hasStarted) return;
    // A source that is resumed inside its own 'data' event would go on at once, ahead of the others.
    nextTick(() => {
      if (this.#isFull || this.#errors.length > 0) return;
      const inputs = [...this.#waiting];
      this.#waiting.clear();
      // Plain `resume` would let the runtime decide which source goes first.
      for (const input of inputs) input.resumeNow();
    });
  }

  #close(input: SourceReader, error: Error | undefined): void {
    this.#open.delete(input);
    this.#waiting.delete(input);
    if (error) this.#report(error);
    else this.#endIfDone();
  }

  #report(error: Error): void {
    if (this.#errors.push(error) > 1) return;
    afterDelivery(this, () => {
      for (const each of this.#errors.splice(0)) reportLoss(this, each);
      this.#scheduleTurns();
      this.#endIfDone();
    });
  }

  #endIfDone(): void {
    if (this.#open.size === 0 && this.#errors.length === 0) this.push(null);
  }
}

/** The original takes whatever `Buffer.from` does. What is still not bytes after this, the encoder refuses. */
function payloadOf(chunk: unknown): Payload {
  if (typeof chunk === 'string' || isBytes(chunk)) return chunk;
  const { copy, slice, length, type } = Object(chunk);
  // `Buffer.from` would make zeros of a `bl` list.
  if (copy && slice) return slice.call(chunk);
  return typeof length === 'number' || type === 'Buffer' || chunk instanceof ArrayBuffer
    ? Buffer.from(chunk as number[])
    : (chunk as Payload);
}

/**
 * Mixes `sources` into one byte stream, a row for each chunk. A source's index is its channel.
 * @example pack([child.stdout, child.stderr]).pipe(createWriteStream('output.mix'));
 */
export function pack(
  sources: readonly NodeJS.ReadableStream[],
  options?: Pick<CodecOptions, 'maxFrameSize'>,
): Readable {
  if (!Array.isArray(sources)) throw new TypeError('pack takes an array of readable streams');
  return new Packer(sources, dropInLimits(options));
}
