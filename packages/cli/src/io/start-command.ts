import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, constants, mkdtempSync, openSync, rmSync } from 'node:fs';
import { Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { Failure, reasonOf } from './io.js';

export interface Running {
  child: ChildProcess;
  /** Its stdout and its stderr. */
  outputs: Readable[];
}

/** Starts a command with no shell. If it cannot, the status is the one that a shell would give. */
export async function startCommand(command: string, args: string[]): Promise<Running> {
  const pipes = process.platform === 'linux' ? openPipes() : undefined;
  try {
    const child = spawn(command, args, {
      stdio: ['inherit', pipes?.[0]?.write ?? 'pipe', pipes?.[1]?.write ?? 'pipe'],
    });
    await once(child, 'spawn');
    const outputs = pipes?.map(({ read }) => new Socket({ fd: read, writable: false }));
    return { child, outputs: outputs ?? ([child.stdout, child.stderr] as Readable[]) };
  } catch (error) {
    for (const { read } of pipes ?? []) closeSync(read);
    const isMissing = (error as NodeJS.ErrnoException).code === 'ENOENT' || command === '';
    throw new Failure(`cannot run '${command}': ${reasonOf(error)}`, isMissing ? 127 : 126);
  } finally {
    for (const { write } of pipes ?? []) closeSync(write);
  }
}

/**
 * Node's own 'pipe' is a socket. On Linux a script cannot open that as /dev/stderr, and a writer whose reader
 * has left gets an error in place of SIGPIPE. Gives nothing if real pipes cannot be had.
 */
function openPipes(): { read: number; write: number }[] | undefined {
  let folder: string | undefined;
  try {
    folder = mkdtempSync(join(tmpdir(), 'frames-'));
    const paths = [join(folder, 'stdout'), join(folder, 'stderr')];
    spawnSync('mkfifo', paths);
    return paths.map((path) => ({
      read: openSync(path, constants.O_RDONLY | constants.O_NONBLOCK),
      write: openSync(path, constants.O_WRONLY),
    }));
  } catch {
    return undefined;
  } finally {
    if (folder) rmSync(folder, { recursive: true });
  }
}
