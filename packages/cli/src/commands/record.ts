import type { Readable } from 'node:stream';
import { logCodec } from '../formats/log.js';
import { runCommand } from '../io/child/run-command.js';
import { ClosedOutput, CommandError, type Io, USAGE, write } from '../io/io.js';
import { LogFile } from '../io/log-file.js';

/** Resolves to the command's exit status. */
export async function record(command: string[], file: string, io: Io): Promise<number> {
  if (file === '-')
    throw new CommandError("--output needs a file, as stdout carries the command's output", USAGE);
  const log = new LogFile(file);
  let outputFailure: unknown;

  async function copy(source: Readable, channel: number): Promise<void> {
    for await (const data of source) {
      log.append(logCodec.encode({ channel, data }));
      try {
        await write(channel === 0 ? io.stdout : io.stderr, data);
      } catch (error) {
        if (!(error instanceof ClosedOutput)) outputFailure ??= error;
        // Leaving the loop closes the pipe, as if the command had been writing to that reader itself.
        return;
      }
    }
  }

  try {
    const status = await runCommand(command, [1, 2], io, (outputs) => {
      log.empty();
      return Promise.all(outputs.map(copy));
    });
    if (log.failure || outputFailure) throw log.failure ?? outputFailure;
    return status;
  } finally {
    log.close();
  }
}
