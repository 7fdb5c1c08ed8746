import { type Codec, type Decoder, mapCodec } from '@frames/core';
import { BLANK } from '../formats/format.js';

export interface Placed<Frame> {
  frame: Frame;
  offset: number;
  wireSize: number;
}

/** A decoder, and the place of each of its frames in the stream. */
export class FrameReader<Frame> {
  decoder: Decoder<Frame>;
  private readonly codec: Codec<Frame, never>;
  private start: number | undefined;

  constructor(codec: Codec<Frame, never>) {
    // One `read` may pass over noise or blank lines first, so the offset is taken as the frame is delivered.
    const note = (frame: Frame): Frame => {
      this.start = this.decoder.offset;
      return frame;
    };
    this.codec = withFrameHook(codec, note);
    this.decoder = this.codec.decoder();
  }

  /** Starts on another stream. This costs far less than a new reader. */
  restart(): this {
    this.decoder = this.codec.decoder();
    return this;
  }

  next(): Placed<Frame> | undefined {
    const { decoder } = this;
    for (;;) {
      const before = decoder.offset;
      const frame = decoder.read();
      if (frame === undefined) return undefined;
      const offset = this.start ?? before;
      if (frame !== BLANK) return { frame, offset, wireSize: decoder.offset - offset };
    }
  }
}

function withFrameHook<Frame>(
  codec: Codec<Frame, never>,
  decode: (frame: Frame) => Frame,
): Codec<Frame, never> {
  try {
    return mapCodec(codec, { decode, encode: (frame: never) => frame });
  } catch {
    // `mapCodec` refuses a copy such as `{ ...codec }`, which a user's module may export. `next` then estimates offsets.
    return codec;
  }
}
