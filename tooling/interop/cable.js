import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { SerialPort } from 'serialport';
import { expect, vi } from 'vitest';
import { scratchFolder } from '../contract/helpers.js';
import { program, start } from './peers.js';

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
