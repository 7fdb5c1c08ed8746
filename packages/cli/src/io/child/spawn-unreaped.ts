// Node has no names for the real-time signals, and reports a child that dies of one as having exited with 0.
// Linux shows the true status until the child is reaped. So the child is started from a thread of its own, which
// sleeps until the status has been read.
//
// No plainer way keeps the status. On the main thread, libuv may reap the child before a listener for SIGCHLD runs.
// A shell in between would report it, but would take the signals that are meant for the command, print "Killed",
// and make death by SIGINT look like `exit 130`.

import type { SpawnOptions } from 'node:child_process';
import { on } from 'node:events';
import { readFileSync } from 'node:fs';
import { constants } from 'node:os';
import { Worker } from 'node:worker_threads';

/** How a command ended: with a status, or killed by the signal of that number. */
export interface Exit {
  code: number;
  signal: number;
}

export interface Child {
  kill(signal: NodeJS.Signals): void;
  exit: Promise<Exit>;
}

export function exitOf([code, signal]: unknown[]): Exit {
  return { code: Number(code), signal: signal ? constants.signals[signal as NodeJS.Signals] : 0 };
}

const THREAD = `Promise.all([import('node:child_process'), import('node:worker_threads')]).then(([{ spawn }, thread]) => {
  const { command, args, options, gate } = thread.workerData;
  const child = spawn(command, args, options);
  if (!child.pid) return;
  child.on('exit', (...exit) => thread.parentPort.postMessage(exit));
  thread.parentPort.postMessage(child.pid);
  Atomics.wait(gate, 0, 0);
})`;

/** `options.stdio` may hold descriptors, but no streams. */
export async function spawnUnreaped(command: string, args: string[], options: SpawnOptions): Promise<Child> {
  const gate = new Int32Array(new SharedArrayBuffer(4));
  const thread = new Worker(THREAD, { eval: true, workerData: { command, args, options, gate } });
  const messages = on(thread, 'message');
  const [pid] = (await messages.next()).value;
  let hasEnded = false;

  async function waitForExit(): Promise<Exit> {
    const signal = await fatalSignalOf(pid);
    Atomics.store(gate, 0, 1);
    Atomics.notify(gate, 0);
    const exit = exitOf((await messages.next()).value[0]);
    hasEnded = true;
    return { code: exit.code, signal: exit.signal || signal };
  }

  function kill(signal: NodeJS.Signals): void {
    try {
      if (!hasEnded) process.kill(pid, signal);
    } catch {
      // It has just ended, or has become another user's.
    }
  }
  return { kill, exit: waitForExit() };
}

/** Waits for a child's death. Gives 0 if no signal caused it, or at once if /proc does not show the child. */
function fatalSignalOf(pid: number): Promise<number> {
  return new Promise((resolve) => {
    function check(): void {
      // Fields 3, 4 and 52 of proc_pid_stat(5).
      const { 0: state, 1: parent, 49: status } = statOf(pid);
      if (state !== 'Z' && Number(parent) === process.pid) return;
      process.off('SIGCHLD', check);
      resolve(state === 'Z' ? Number(status) & 0x7f : 0);
    }
    process.on('SIGCHLD', check);
    check();
  });
}

function statOf(pid: number): string[] {
  try {
    return readFileSync(`/proc/${pid}/stat`, 'latin1')
      .replace(/^.*\) /s, '')
      .split(' ');
  } catch {
    return [];
  }
}
