// What the tests of serial lines and devices share.

import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { SerialPort } from 'serialport';
import { expect, vi } from 'vitest';
import { scratchFolder } from '../contract/helpers.js';
import { listen, program, start } from './peers.js';

/** Two pseudo-terminals, joined as by a null-modem cable. */
export async function cable() {
  const folder = scratchFolder();
  const paths = [join(folder, 'a'), join(folder, 'b')];
  const socat = start(
    program('socat', 'socat'),
    paths.map((path) => `pty,raw,echo=0,link=${path}`),
  );
  await vi.waitFor(() => expect(paths.every((path) => existsSync(path))).toBe(true), { timeout: 10_000 });
  return { paths, unplug: () => socat.kill('SIGKILL') };
}

export const openPort = (path) => new SerialPort({ path, baudRate: 115_200 });

/** Listens on loopback for one client. */
export async function accept() {
  const server = createServer();
  const socket = once(server, 'connection').then(([first]) => first);
  return { port: String(await listen(server)), socket };
}

/** A child's stdout, its stderr, and its exit code and signal. */
export const resultOf = (child) => Promise.all([text(child.stdout), text(child.stderr), once(child, 'exit')]);
