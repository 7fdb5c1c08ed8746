import { type CodecOptions, createDecoder, type Decoder, FrameError } from '@frames/core';
import {
  type Callback,
  DropInStream,
  dropCutFrame,
  dropInLimits,
  flushThen,
  isHeard,
  likeReadableStream,
} from '@frames/core/drop-in';
import type { FrameStream } from '@frames/core/node';
import { formatOf, type Row } from '../format.js';

class Unpacker extends /* @__PURE__ */ likeReadableStream(DropInStream)<Uint8Array, Row> {
  #hasStopped = false;

  constructor(decoder: Decoder<Row>) {
    super(decoder, { readableObjectMode: true }, () => dropCutFrame(decoder, 'compact-mix'));
  }

  override _write(chunk: Uint8Array, encoding: BufferEncoding, callback: Callback): void {
    if (this.#hasStopped) callback();
    else super._write(chunk, encoding, callback);
  }

  override _flush(callback: Callback): void {
    if (this.#hasStopped) callback();
    else super._flush(callback);
  }

  override _destroy(error: Error | null, callback: Callback): void {
    super._destroy(error, () => flushThen(this, false, () => callback(error)));
  }

  protected override fail(error: Error): void {
    const isCut = error instanceof FrameError && error.code === 'FRAME_TRUNCATED';
    this.#hasStopped = true;
    if (!isCut && isHeard(this)) {
      this.release(error);
      return;
    }
    super.fail(error);
    this.push(null);
  }
}

/**
 * Creates a Transform from the output of `pack` to `{ channel, data }` rows. `channels` is the number of sources.
 * @example process.stdin.pipe(unpack(2)).on('data', ({ channel, data }) => console.log(channel, data));
 */
export function unpack(
  channels: number,
  options?: Pick<CodecOptions, 'maxFrameSize'>,
): FrameStream<Row<Buffer>> {
  // As in the original, a string will do, and none counts as one: `pack([])` has no channels.
  return new Unpacker(createDecoder(formatOf(Math.trunc(channels) || 1), dropInLimits(options)));
}
