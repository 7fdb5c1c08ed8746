import { isBytes, typeName, viewOf } from './bytes.js';
import { Fifo } from './fifo.js';
import type { Format } from './format.js';
import { type CodecOptions, maxFrameSizeOf } from './options.js';
import type { Stage } from './stage.js';
import { type Loan, TwoPassWriter } from './writer.js';

// Past this size a copy costs more than the extra chunks that spare it.
const LARGEST_COPY = 64 * 1024;

export interface Encoder<Input> {
  /** One frame's bytes. */
  encode(frame: Input): Uint8Array;
  /** Many frames' bytes, in one allocation. */
  encodeAll(frames: Iterable<Input>): Uint8Array;
  /** Encodes frames in turn, as chunks. A payload over 64 KiB comes out as a chunk of its own, uncopied. */
  encoder(): Stage<Input, Uint8Array>;
}

/**
 * The encoding half of a codec, for a format that is only ever written.
 * @example const { encode } = createEncoder({ name: 'u32', encode: (n: number, writer) => writer.uint(n, 4) });
 */
export function createEncoder<Input>(
  format: Pick<Format<unknown, Input>, 'name' | 'encode'>,
  options?: CodecOptions,
): Encoder<Input> {
  const maxFrameSize = maxFrameSizeOf(options);

  function write(frame: Input, writer: TwoPassWriter): Uint8Array {
    format.encode(frame, writer);
    writer.allocate();
    format.encode(frame, writer);
    return writer.finish();
  }

  function writeEach(frames: Input[], writer: TwoPassWriter): void {
    for (const frame of frames) {
      writer.offset = writer.position;
      format.encode(frame, writer);
    }
  }

  return {
    encode: (frame) => write(frame, new TwoPassWriter(format.name, maxFrameSize)),

    encodeAll(frames: Iterable<Input>): Uint8Array {
      // Both are iterable, and neither is what the caller meant.
      if (typeof frames === 'string' || isBytes(frames)) {
        throw new TypeError(`expected a list of frames, got ${typeName(frames)}`);
      }
      const list: Input[] = Array.isArray(frames) ? frames : [...frames];
      const writer = new TwoPassWriter(format.name, maxFrameSize);
      writeEach(list, writer);
      writer.allocate();
      writeEach(list, writer);
      return writer.finish();
    },

    encoder(): Stage<Input, Uint8Array> {
      const waiting = new Fifo<Uint8Array>();
      let offset = 0;
      function enqueue(bytes: Uint8Array): void {
        offset += bytes.length;
        if (bytes.length > 0) waiting.push(bytes);
      }
      return {
        push(frame: Input): void {
          const writer = new TwoPassWriter(format.name, maxFrameSize, LARGEST_COPY);
          writer.offset = offset;
          const bytes = write(frame, writer);
          if (writer.loans) for (const part of interleave(bytes, writer.loans)) enqueue(part);
          else enqueue(bytes);
        },
        read: () => waiting.shift(),
        end(): void {},
      };
    },
  };
}

function interleave(bytes: Uint8Array, loans: Loan[]): Uint8Array[] {
  const parts: Uint8Array[] = [];
  let start = 0;
  for (const { position, payload } of loans) {
    parts.push(viewOf(bytes, start, position), viewOf(payload));
    start = position;
  }
  return [...parts, viewOf(bytes, start)];
}
