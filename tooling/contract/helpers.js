import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { setImmediate as turn } from 'node:timers/promises';
import { onTestFinished, vi } from 'vitest';

export { chunksOf, cutUp, everySplit } from './chunks.js';
export { turn };

export const hex = (text) => Buffer.from(text.replaceAll(' ', ''), 'hex');
export const text = (string) => Buffer.from(string);

/** Lets everything that is queued on the event loop run. */
export async function settle(turns = 10) {
  for (let count = 0; count < turns; count++) await turn();
}

export function drain(decoder) {
  const frames = [];
  for (let frame = decoder.read(); frame !== undefined; frame = decoder.read()) frames.push(frame);
  return frames;
}

export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('expected an exception');
}

/** A list that grows by the first argument of each `event`. */
export function record(emitter, event) {
  const values = [];
  emitter.on(event, (value) => values.push(value));
  return values;
}

/** Unlike `events.once`, this adds no 'error' listener, which a drop-in would take for the program's. */
export const next = (emitter, event) => new Promise((resolve) => emitter.once(event, resolve));

/** Pipes in a source that gives one chunk and is then destroyed, like a socket that is reset. */
export async function pipeAndDie(destination, chunk, options) {
  const source = new PassThrough({ objectMode: true });
  source.pipe(destination, options);
  source.write(chunk);
  await settle();
  source.destroy();
  await settle();
}

/** A list that grows by each process warning until the test ends. */
export function recordWarnings() {
  const warnings = [];
  const spy = vi.spyOn(process, 'emitWarning').mockImplementation((warning) => warnings.push(warning));
  onTestFinished(() => spy.mockRestore());
  return warnings;
}

/** Runs `action` and resolves to the exception that then escapes to the event loop. */
export async function uncaught(action) {
  const listeners = process.rawListeners('uncaughtException');
  process.removeAllListeners('uncaughtException');
  try {
    const escaped = next(process, 'uncaughtException');
    action();
    return await escaped;
  } finally {
    for (const listener of listeners) process.on('uncaughtException', listener);
  }
}

/** A folder that is removed when the test ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'frames-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** fast-check settings: the same cases on every run. */
export const SEEDED = { seed: 20_261_220, numRuns: 200 };
