import type { FrameError } from '@frames/core';
import { explain, messageOf, noFrameBehind } from '../formats/explain.js';
import { openFormat } from '../formats/flags.js';
import type { Flags } from '../formats/format.js';
import { SNIFF_SIZE, wrappingOf } from '../formats/sniff.js';
import type { Placed } from '../io/frame-reader.js';
import { ClosedOutput, Failure, type Io, warn, write } from '../io/io.js';
import { printJson, type StyleFlags, tablePrinter, wantsTable } from '../io/printers.js';
import { type CaptureFlags, readCapture } from '../io/read-capture.js';
import { BadInput, readFrames } from '../io/read-frames.js';
import { screenOf } from '../io/table.js';

export async function decode(
  name: string,
  file: string,
  flags: Flags & CaptureFlags & StyleFlags,
  io: Io,
): Promise<void> {
  const format = await openFormat(name, flags);
  const { stdout } = io;
  const { skip = 0 } = flags;
  const print = wantsTable(flags, stdout) ? tablePrinter(format.column, screenOf(stdout, io.env)) : printJson;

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

  // A drop is reported between the frames on either side of it, so it waits until the earlier ones are printed.
  const drops: FrameError[] = [];
  const codec = format.reporting?.((drop) => drops.push(drop)) ?? format.codec;
  const report = (drop: FrameError): void => warn(messageOf(drop, name, skip), io);

  async function printAll(frames: Placed<unknown>[]): Promise<void> {
    let text = '';
    try {
      for (const { frame, offset, wireSize } of frames) {
        while (drops[0] && drops[0].offset < offset) {
          await write(stdout, text);
          text = '';
          report(drops.shift() as FrameError);
        }
        text += print(format.show(frame, wireSize), skip + offset);
      }
    } finally {
      // `show` throws if a user's codec gives a frame that JSON cannot hold. The earlier frames are still printed.
      await write(stdout, text);
    }
  }

  try {
    for await (const frames of readFrames(codec, input())) {
      hasFrames = true;
      await printAll(frames);
    }
  } catch (error) {
    if (error instanceof BadInput) throw new Failure(explain(error, name, flags, wrapping()));
    throw error instanceof Failure || error instanceof ClosedOutput
      ? error
      : new Failure(messageOf(error, name, skip));
  }
  drops.forEach(report);
  const note = wrapping();
  if (note) warn(`the input looks like ${note}`, io);
  if (drops.length > 0 && !hasFrames) throw new Failure(noFrameBehind(flags.marker as string));
}
