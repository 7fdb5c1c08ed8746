import {
  type Bytes,
  type Codec,
  type CodecOptions,
  checkInteger,
  defineCodec,
  maxFrameSizeOf,
  type PayloadLike,
  type Writer,
} from '@frames/core';

export interface FixedSizeOptions extends CodecOptions {
  /** The size of every frame in bytes, from 1 to `maxFrameSize`. */
  size: number;
}

/**
 * Creates a codec for frames that all have one size, with nothing between them.
 * @example fixedSize({ size: 2 }).decodeAll(Uint8Array.of(1, 2, 3, 4)); // [01 02, 03 04]
 */
export function fixedSize(options: FixedSizeOptions): Codec<Bytes, PayloadLike> {
  const size = checkInteger('size', options?.size, 1, Number.MAX_SAFE_INTEGER);
  const maxFrameSize = maxFrameSizeOf(options);
  if (size > maxFrameSize)
    throw new RangeError(`size must be at most ${maxFrameSize} (maxFrameSize), got ${size}`);

  function encode(payload: PayloadLike, writer: Writer): void {
    const given = writer.sizeOf(payload);
    if (given !== size) throw new RangeError(`a frame must have ${size} bytes (size), got ${given}`);
    writer.bytes(payload);
  }

  return defineCodec({ name: 'fixed-size', decode: (cursor) => cursor.take(size), encode }, options);
}
