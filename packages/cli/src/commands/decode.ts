import { explain } from '../formats/explain.js';
import { openFormat } from '../formats/flags.js';
import type { Flags } from '../formats/format.js';
import type { FormatName } from '../formats/formats.js';
import { SNIFF_SIZE, wrappingOf } from '../formats/sniff.js';
import { Failure, type Io, warn, write } from '../io/io.js';
import { printJson, tablePrinter } from '../io/printers.js';
import { type CaptureFlags, readCapture } from '../io/read-capture.js';
import { BadInput, readFrames } from '../io/read-frames.js';
import { screenOf } from '../io/table.js';

export async function decode(
  name: FormatName,
  file: string,
  flags: Flags & CaptureFlags & { json?: true },
  io: Io,
): Promise<void> {
  const format = openFormat(name, flags);
  const { stdout } = io;
  const { skip = 0 } = flags;
  const print =
    stdout.isTTY && !flags.json ? tablePrinter(format.column, screenOf(stdout, io.env)) : printJson;

  let start = Buffer.alloc(0);
  async function* input(): AsyncGenerator<Buffer> {
    for await (const chunk of readCapture(file, flags, io)) {
      if (start.length < SNIFF_SIZE) start = Buffer.concat([start, chunk.subarray(0, SNIFF_SIZE)]);
      yield chunk;
    }
  }
  let hasFrames = false;
  const wrapping = (): string | undefined =>
    format.isStrict && hasFrames ? undefined : wrappingOf(start, file, flags);

  try {
    for await (const frames of readFrames(format.codec.decoder(), input())) {
      hasFrames = true;
      const lines = frames.map(({ frame, offset, wireSize }) =>
        print(format.show(frame, wireSize), skip + offset),
      );
      await write(stdout, lines.join(''));
    }
  } catch (error) {
    throw error instanceof BadInput ? new Failure(explain(error, name, flags, wrapping())) : error;
  }
  const note = wrapping();
  if (note) warn(`the input looks like ${note}`, io);
}
