import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, closeSync, openSync } from 'node:fs';
import { constants } from 'node:os';
import type { Readable, Writable } from 'node:stream';
import { compactMix } from '@frames/compact-mix/codec';
import { ClosedOutput, Failure, type Io, reasonOf, write } from './io.js';

const FORWARDED = ['SIGHUP', 'SIGINT', 'SIGQUIT', 'SIGTERM', 'SIGUSR1', 'SIGUSR2'] as const;

/** Channel 0 is stdout, and channel 1 is stderr. */
export const logCodec = compactMix({ channels: 2 });

/** Resolves to the command's exit status. */
export async function record(command: string, args: string[], file: string, io: Io): Promise<number> {
  const cannotWrite = (error: unknown): Failure => new Failure(`cannot write ${file}: ${reasonOf(error)}`);
  let log: number;
  try {
    log = openSync(file, 'w');
  } catch (error) {
    throw cannotWrite(error);
  }
  const child = spawn(command, args, { stdio: ['inherit', 'pipe', 'pipe'] });
  let failure: unknown;

  async function copy(channel: number, source: Readable, output: Writable): Promise<void> {
    for await (const data of source) {
      try {
        // Unbuffered, so that whatever was shown is in the log even if this process is killed.
        if (!failure) appendFileSync(log, logCodec.encode({ channel, data }));
      } catch (error) {
        // A full disk should not stop the command.
        failure = cannotWrite(error);
      }
      try {
        await write(output, data);
      } catch (error) {
        if (!(error instanceof ClosedOutput)) failure ??= error;
        // As if the command had been writing to that pipe itself.
        child.kill('SIGPIPE');
        return;
      }
    }
  }

  const copies = Promise.all([copy(0, child.stdout, io.stdout), copy(1, child.stderr, io.stderr)]);
  const status = await statusOf(child, command).finally(() => copies.finally(() => closeSync(log)));
  if (failure) throw failure;
  return status;
}

/** Forwards signals until the child exits. The statuses are a shell's. */
async function statusOf(child: ChildProcess, command: string): Promise<number> {
  const forward = (signal: NodeJS.Signals): boolean => child.kill(signal);
  for (const signal of FORWARDED) process.on(signal, forward);
  try {
    const [code, signal] = await once(child, 'exit');
    return code ?? 128 + constants.signals[signal as NodeJS.Signals];
  } catch (error) {
    const isMissing = (error as NodeJS.ErrnoException).code === 'ENOENT';
    throw new Failure(`cannot run ${command}: ${reasonOf(error)}`, isMissing ? 127 : 126);
  } finally {
    for (const signal of FORWARDED) process.off(signal, forward);
  }
}
