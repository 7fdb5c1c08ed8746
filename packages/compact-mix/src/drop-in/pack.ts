import { finished, Readable } from 'node:stream';
import type { Codec, CodecOptions, Payload } from '@frames/core';
import { afterDelivery, type Callback, dropInLimits, reportLoss, salvage } from '@frames/core/drop-in';
import { compactMix, type Row } from '../codec.js';

/** A native stream, or one from any version of `readable-stream`. */
type Source = NodeJS.ReadableStream & {
  destroy?(): unknown;
  readableLength?: number;
  _readableState?: { length: number };
};

interface Input {
  source: Source;
  channel: number;
  detach(): void;
}

class Packer extends Readable {
  readonly #codec: Codec<Row, Row<Payload>>;
  readonly #open = new Set<Input>();
  /** Paused inputs, in the order of their next turn. */
  readonly #waiting = new Set<Input>();
  /** Each is reported once the rows ahead of it are delivered. The inputs wait meanwhile. */
  readonly #failures: Error[] = [];
  #isFull = true;

  constructor(sources: readonly Source[], limits: CodecOptions) {
    super();
    this.#codec = compactMix({ channels: Math.max(sources.length, 1), ...limits });
    for (const [channel, source] of sources.entries()) this.#attach(source, channel);
    this.#endIfDone();
  }

  override _read(): void {
    this.#isFull = false;
    this.#scheduleTurns();
  }

  override _destroy(error: Error | null, callback: Callback): void {
    for (const input of this.#open) {
      input.detach();
      input.source.destroy?.();
    }
    callback(error);
  }

  #attach(source: Source, channel: number): void {
    // Only 'data' gives a byte stream's writes one by one: `read` joins them.
    const onData = (chunk: Payload): void => {
      if (!this.#pushRow(input, chunk)) return;
      const hasBacklog = (source.readableLength ?? source._readableState?.length ?? 0) > 0;
      if (!hasBacklog && !this.#isFull && this.#failures.length === 0) return;
      source.pause();
      this.#waiting.add(input);
      this.#scheduleTurns();
    };
    const stopWatching = finished(source, { writable: false }, (error) => this.#close(input, error));
    const detach = (): void => {
      source.removeListener('data', onData);
      stopWatching();
      this.#open.delete(input);
      this.#waiting.delete(input);
    };
    const input = { source, channel, detach };
    this.#open.add(input);
    source.on('data', onData).resume();
  }

  /** Returns false if the chunk cannot be packed, which closes its input. */
  #pushRow(input: Input, data: Payload): boolean {
    if (data?.length === 0) return true;
    let row: Uint8Array;
    try {
      row = this.#codec.encode({ channel: input.channel, data });
    } catch (error) {
      input.detach();
      input.source.destroy?.();
      this.#report(error as Error);
      return false;
    }
    this.#isFull = !this.push(row);
    return true;
  }

  #scheduleTurns(): void {
    if (this.#isFull || this.#waiting.size === 0) return;
    // A source that is resumed inside its own 'data' event would go on at once, ahead of the others.
    process.nextTick(() => {
      if (this.#isFull || this.#failures.length > 0) return;
      const inputs = [...this.#waiting];
      this.#waiting.clear();
      for (const { source } of inputs) {
        source.resume();
        // `read` makes a flowing source emit one chunk now. Left to themselves, sources might change places.
        if (source.isPaused?.() === false) source.read();
      }
    });
  }

  #close(input: Input, error: Error | null | undefined): void {
    input.detach();
    if (!error) {
      this.#endIfDone();
      return;
    }
    // A failed stream emits no more, but what it had buffered is good.
    for (const chunk of salvage(input.source)) if (!this.#pushRow(input, chunk)) break;
    this.#report(error);
  }

  #report(error: Error): void {
    if (this.#failures.push(error) > 1) return;
    afterDelivery(this, () => {
      for (const failure of this.#failures.splice(0)) reportLoss(this, failure);
      this.#scheduleTurns();
      this.#endIfDone();
    });
  }

  #endIfDone(): void {
    if (this.#open.size === 0 && this.#failures.length === 0) this.push(null);
  }
}

/**
 * Mixes `sources` into one byte stream, a row for each chunk. A source's index is its channel.
 * @example pack([child.stdout, child.stderr]).pipe(createWriteStream('output.mix'));
 */
export function pack(sources: readonly NodeJS.ReadableStream[], options?: CodecOptions): Readable {
  if (!Array.isArray(sources)) throw new TypeError('pack takes an array of readable streams');
  return new Packer(sources, dropInLimits(options));
}
