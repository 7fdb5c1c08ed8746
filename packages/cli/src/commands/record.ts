import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, closeSync, fstatSync, ftruncateSync, openSync } from 'node:fs';
import { constants } from 'node:os';
import type { Readable } from 'node:stream';
import { compactMix } from '@frames/compact-mix/codec';
import { ClosedOutput, Failure, type Io, reasonOf, USAGE, write } from '../io/io.js';
import { startCommand } from '../io/start-command.js';

const FORWARDED = ['SIGHUP', 'SIGINT', 'SIGQUIT', 'SIGTERM', 'SIGUSR1', 'SIGUSR2'] as const;

/** Channel 0 is stdout, and channel 1 is stderr. */
export const logCodec = compactMix({ channels: 2 });

/** Resolves to the command's exit status. */
export async function record(command: string, args: string[], file: string, io: Io): Promise<number> {
  if (file === '-') throw new Failure("--output needs a file, as stdout carries the command's output", USAGE);
  const cannotWrite = (error: unknown): Failure => new Failure(`cannot write ${file}: ${reasonOf(error)}`);
  let log: number;
  try {
    // It is emptied only once the command runs, so that a typing mistake does not cost the last log.
    log = openSync(file, 'a');
  } catch (error) {
    throw cannotWrite(error);
  }
  let failure: unknown;

  async function copy(source: Readable, channel: number): Promise<void> {
    for await (const data of source) {
      try {
        // Unbuffered, so that whatever was shown is in the log even if this process is killed.
        if (!failure) appendFileSync(log, logCodec.encode({ channel, data }));
      } catch (error) {
        // A full disk should not stop the command.
        failure = cannotWrite(error);
      }
      try {
        await write(channel === 0 ? io.stdout : io.stderr, data);
      } catch (error) {
        if (!(error instanceof ClosedOutput)) failure ??= error;
        // Leaving the loop closes the pipe, as if the command had been writing to that reader itself.
        return;
      }
    }
  }

  try {
    const { child, outputs } = await startCommand(command, args);
    if (fstatSync(log).isFile()) ftruncateSync(log);
    const [[code, signal]] = await Promise.all([forwardSignalsUntilExit(child), ...outputs.map(copy)]);
    if (failure) throw failure;
    // A shell stops a loop at Ctrl-C only if what it ran has died of the signal.
    if (signal === 'SIGINT' && io.stdin.isTTY) process.kill(process.pid, signal);
    return signal ? 128 + constants.signals[signal] : code;
  } finally {
    closeSync(log);
  }
}

async function forwardSignalsUntilExit(
  child: ChildProcess,
): Promise<[code: number, signal: NodeJS.Signals | null]> {
  const forward = (signal: NodeJS.Signals): boolean => child.kill(signal);
  for (const signal of FORWARDED) process.on(signal, forward);
  try {
    const [code, signal] = await once(child, 'exit');
    return [code, signal];
  } finally {
    for (const signal of FORWARDED) process.off(signal, forward);
  }
}
