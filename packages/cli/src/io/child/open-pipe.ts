import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { constants, openSync } from 'node:fs';
import type { Readable } from 'node:stream';

export interface Pipe {
  read: number;
  write: number;
}

/** Has a pipe as its descriptor 4, prints its own folder in /proc, and lives until descriptor 3 closes. */
const HOLDER = ': | { exec 4<&0; cd /proc/self && pwd -P && read line <&3; }';

/**
 * Node's own 'pipe' is a socket. On Linux a script cannot open that as /dev/stderr, and a writer whose reader has
 * left gets an error in place of SIGPIPE. A named pipe would hang whoever opens /dev/stdin after the input's end.
 * So a shell makes the pipe. Gives nothing if that cannot be done.
 */
export async function openPipe(): Promise<Pipe | undefined> {
  // Bun and Deno cannot make a stream of such a descriptor.
  if (process.platform !== 'linux' || process.versions.bun || process.versions.deno) return undefined;
  const holder = spawn('sh', ['-c', HOLDER], { stdio: ['ignore', 'pipe', 'ignore', 'pipe'] });
  try {
    await once(holder, 'spawn');
    const { value: folder } = await (holder.stdout as Readable)[Symbol.asyncIterator]().next();
    if (!folder) return undefined;
    const path = `${String(folder).trim()}/fd/4`;
    return { read: openSync(path, 'r'), write: openSync(path, constants.O_WRONLY) };
  } catch {
    return undefined;
  } finally {
    for (const stream of holder.stdio) stream?.destroy();
  }
}
