//   b5 62  01 02 02 00 68 69  d6 5e
//   └─┬─┘  └───────┬───────┘  └─┬─┘
//     │            │            └ the checksum of all that is ahead of it, if there is one
//     │            └ a frame of the inner codec
//     └ the marker

import { type PayloadLike, toBytes } from '../bytes.js';
import { type Codec, defineCodec } from '../codec.js';
import type { Format, Writer } from '../format.js';
import { type OnSkip, onSkipOf } from '../options.js';
import { requireRecipe, stepsOf, withRecipe } from '../recipe.js';
import { mapCodec } from '../typed/map-codec.js';
import { ByteWriter } from '../write/writer.js';
import { BehindMarker } from './behind-marker.js';
import { type Checksum, checksumOf } from './checksum.js';
import { frameFinder, type OnDrop } from './find-frames.js';

export interface MarkedOptions {
  /** What starts each frame: one byte or more, or a string as UTF-8. */
  marker: PayloadLike;
  /** A checksum that follows each frame. `compute` is given the marker and the inner codec's bytes. */
  checksum?: Checksum | undefined;
  /**
   * Called once for each stretch of dropped bytes, when the stretch has ended. The error has the stretch's `offset`
   * and `size`. Without `onSkip`, the same bytes are dropped silently.
   */
  onSkip?: OnDrop | undefined;
}

/**
 * Puts a marker ahead of each frame of another codec, and optionally a checksum behind it. A decoder drops noise and
 * damaged frames, and goes on at the next marker. Give the inner codec your protocol's `maxFrameSize`, so that a false
 * marker with a large length does not hold back the frames behind it.
 * @example const mllp = marked(delimited({ delimiter: '\x1c\r' }), { marker: '\x0b' });
 */
export function marked<Frame, Input = Frame>(
  codec: Codec<Frame, Input>,
  options: MarkedOptions,
): Codec<Frame, Input> {
  const recipe = requireRecipe<Frame, Input>(codec);
  const marker = markerOf(options);
  const checksum = checksumOf(options.checksum);
  const onSkip = onSkipOf(options as { onSkip?: OnSkip });
  const { format: inner, prepare } = recipe;
  const limits = { maxFrameSize: recipe.options.maxFrameSize };
  const { framing, toMessage } = stepsOf(recipe);

  const encode = frameWriter(inner, marker, checksum);
  const layout = { marker, checksum, onSkip, framing };
  const format = { ...frameFinder(layout, toMessage), encode };
  const made = defineCodec(format, limits);
  if (!prepare) return made;

  // An outer `marked` checks its own checksum too before a message is made.
  const steps = { framing: { ...frameFinder(layout, (frame) => frame), encode }, toMessage };
  const carrier = withRecipe({ ...made }, { format, options: limits, steps });
  return mapCodec(carrier, { decode: (message) => message, encode: prepare });
}

/** Gives a copy, as the caller may reuse its own. */
function markerOf(options: MarkedOptions): Uint8Array {
  let marker: Uint8Array;
  try {
    marker = new Uint8Array(toBytes(options?.marker));
  } catch (cause) {
    throw new TypeError(`bad marker: ${(cause as Error).message}`);
  }
  if (marker.length === 0) throw new RangeError('marker must not be empty');
  return marker;
}

type Encode = (frame: unknown, writer: Writer) => void;

function frameWriter(inner: Format<unknown>, marker: Uint8Array, checksum: Checksum | undefined): Encode {
  function write(frame: unknown, writer: Writer): void {
    writer.bytes(marker);
    inner.encode(frame, new BehindMarker(writer, marker.length));
  }
  if (!checksum) return write;

  // The checksum needs the frame in one piece, which the caller's writer may never hold.
  return (frame, writer) => {
    const draft = new ByteWriter(inner.name, writer.maxFrameSize);
    draft.offset = writer.offset;
    write(frame, draft);
    draft.allocate();
    write(frame, draft);
    const bytes = draft.finish();
    writer.bytes(bytes);
    writer.uint(checksum.compute(bytes), checksum.size, checksum.littleEndian);
  };
}
