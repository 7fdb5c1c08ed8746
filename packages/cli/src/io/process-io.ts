import {
  closeSync,
  createReadStream,
  fstatSync,
  lstatSync,
  openSync,
  readdirSync,
  readlinkSync,
} from 'node:fs';
import { devNull } from 'node:os';
import type { Io } from './io.js';

/** This process's streams. Call it first, while the only descriptors are Node's own and the inherited ones. */
export function processIo(): Io {
  const descriptors = inheritedDescriptors();
  let stdin: Io['stdin'] | undefined;
  return {
    descriptors,
    // Opened on demand, since `record` leaves it to the command.
    get stdin() {
      stdin ??= openStdin();
      return stdin;
    },
    stdout: process.stdout,
    stderr: process.stderr,
    env: process.env,
    closeStdout() {
      if (process.stdout.isTTY || process.platform === 'win32') return;
      // Node never closes descriptor 1. Its number is filled again, so that no file can take it.
      closeSync(1);
      openSync(devNull, 'w');
    },
  };
}

/** For a folder or a disk, `process.stdin` is an empty stream. */
function openStdin(): Io['stdin'] {
  const stats = process.platform === 'win32' ? undefined : fstatSync(0);
  return stats?.isDirectory() || stats?.isBlockDevice() ? createReadStream('', { fd: 0 }) : process.stdin;
}

const FOLDER = '/proc/self/fd';

/**
 * Node marks what it inherits close-on-exec, like its own descriptors. Its own are event queues, and pipes of which
 * it holds both ends; the first of them took the lowest free number. Only Linux shows this much.
 */
function inheritedDescriptors(): number[] {
  const open = (attempt(() => readdirSync(FOLDER)) ?? []).flatMap((name) => {
    const path = `${FOLDER}/${name}`;
    return (
      attempt(() => ({ fd: Number(name), target: readlinkSync(path), access: lstatSync(path).mode })) ?? []
    );
  });
  const queues = open.filter(({ target }) => target.startsWith('anon_inode:')).map(({ fd }) => fd);
  const hasBothEnds = ({ target, access }: (typeof open)[number]): boolean =>
    target.startsWith('pipe:') && open.some((other) => other.target === target && other.access !== access);
  return open
    .filter((entry) => entry.fd < Math.min(...queues) || !(queues.includes(entry.fd) || hasBothEnds(entry)))
    .map(({ fd }) => fd)
    .filter((fd) => fd > 2);
}

function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
