import type { Io } from './io.js';

const QUIET_MS = 1000;
const REFRESH_MS = 100;
const ERASE_LINE = '\r\x1b[K';

/** One line on a terminal's stderr, which appears once the work has taken a second. */
export class Progress {
  private readonly terminal: Io['stderr'] | undefined;
  private dueAt = performance.now() + QUIET_MS;
  private isShown = false;

  constructor({ stderr, env }: Io) {
    this.terminal = stderr.isTTY && env.TERM !== 'dumb' ? stderr : undefined;
  }

  /** Call it often. It needs no timer, so it works while the event loop is blocked. */
  show(text: string): void {
    if (!this.terminal || performance.now() < this.dueAt) return;
    this.dueAt = performance.now() + REFRESH_MS;
    this.isShown = true;
    this.terminal.write(`${ERASE_LINE}frames: ${text}`);
  }

  erase(): void {
    if (this.isShown) this.terminal?.write(ERASE_LINE);
    this.isShown = false;
  }
}
