import { explain } from '../formats/explain.js';
import { openFormat } from '../formats/flags.js';
import type { Flags } from '../formats/format.js';
import type { FormatName } from '../formats/formats.js';
import { Failure, type Io, readInput, write } from '../io/io.js';
import { printJson, tablePrinter } from '../io/printers.js';
import { BadInput, readFrames } from '../io/read-frames.js';

export async function decode(
  name: FormatName,
  file: string,
  flags: Flags & { json?: true },
  io: Io,
): Promise<void> {
  const format = openFormat(name, flags);
  const { stdout, env } = io;
  const hasColour = !env.NO_COLOR && env.TERM !== 'dumb';
  const print =
    stdout.isTTY && !flags.json ? tablePrinter(format.column, stdout.columns || 80, hasColour) : printJson;
  try {
    for await (const frames of readFrames(format.codec.decoder(), readInput(file, io))) {
      const lines = frames.map(({ frame, offset, wireSize }) => print(format.show(frame, wireSize), offset));
      await write(stdout, lines.join(''));
    }
  } catch (error) {
    throw error instanceof BadInput ? new Failure(explain(error, name, flags)) : error;
  }
}
