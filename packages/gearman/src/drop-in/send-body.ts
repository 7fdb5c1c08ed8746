import type { Readable } from 'node:stream';
// Jest's jsdom has no such global.
import { clearImmediate, setImmediate } from 'node:timers';
import { frameError, isBytes, type Payload, toBytes } from '@frames/core';
import { SourceReader } from '@frames/core/drop-in';
import type { BodyStream } from './loose-packet.js';

export interface Outlet {
  convert(chunk: unknown): Payload;
  /** Returns false when the source should pause. */
  push(chunk: Uint8Array): boolean;
  done(error: Error | undefined): void;
}

export type Sending = Pick<SourceReader, 'start' | 'resume' | 'abort'>;

/**
 * Passes on a packet's head and then exactly `size` bytes of `source`. Nothing is sent before `start`.
 * The packet's last chunk waits for the source's end, so that the peer does not take a body that proves too long for a
 * whole one. It waits only for a turn of the event loop, as a program may not end the body until it has a reply.
 */
export function bodySender(
  head: Uint8Array,
  source: BodyStream,
  size: number,
  offset: number,
  outlet: Outlet,
): Sending {
  let left = head.length + size;
  let lastChunk: Uint8Array | undefined;
  let timer: NodeJS.Immediate | undefined;
  let copier: QueueCopier | undefined;

  const mismatch = (got: string, code: 'FRAME_TRUNCATED' | 'FRAME_TOO_LARGE'): Error =>
    frameError(
      code,
      `Packet body stream length mismatch, got ${got} bytes, expected ${size}`,
      'gearman',
      offset,
    );

  function forward(bytes: Uint8Array): void {
    left -= bytes.length;
    if (left === 0) {
      lastChunk = bytes;
      timer = setImmediate(sendLastChunk);
    } else if (!outlet.push(bytes)) {
      copier ??= copyQueuedChunks(source);
      reader.pause();
    }
  }

  function sendLastChunk(): void {
    const chunk = lastChunk;
    lastChunk = undefined;
    if (chunk) outlet.push(chunk);
  }

  function stop(): void {
    lastChunk = undefined;
    clearImmediate(timer);
    copier?.stop();
  }

  function onData(chunk: unknown): void {
    let bytes: Uint8Array;
    try {
      bytes = toBytes(outlet.convert(chunk));
      if (bytes.length > left) throw mismatch(`at least ${size - left + bytes.length}`, 'FRAME_TOO_LARGE');
      // The body's writer may fill the same buffer again.
      if (bytes === chunk && !copier?.copies.has(bytes)) bytes = Buffer.from(bytes);
    } catch (error) {
      abort();
      outlet.done(error as Error);
      return;
    }
    if (bytes.length > 0) forward(bytes);
  }

  function onDone(error: Error | undefined): void {
    const failure = error ?? (left > 0 ? mismatch(String(size - left), 'FRAME_TRUNCATED') : undefined);
    try {
      if (!failure) sendLastChunk();
    } finally {
      stop();
      outlet.done(failure);
    }
  }

  function abort(): void {
    stop();
    reader.abort();
  }

  const reader = new SourceReader(source, { data: onData, done: onDone });

  return {
    start(): void {
      try {
        // First, as some bodies emit what they hold as soon as anyone listens.
        forward(head);
      } finally {
        reader.start();
      }
    },
    resume: () => reader.resume(),
    abort,
  };
}

type QueueCopier = { copies: WeakSet<Uint8Array>; stop(): void };

/**
 * The original never paused a body, so its writer could reuse a buffer as soon as a write had called back. A paused
 * stream calls back with that buffer still in its queue, so this copies each chunk on its way into the queue.
 */
function copyQueuedChunks(source: BodyStream & Partial<Pick<Readable, 'push'>>): QueueCopier | undefined {
  const { push } = source;
  if (!push || Object.hasOwn(source, 'push')) return undefined;
  const copies = new WeakSet<Uint8Array>();
  source.push = (chunk, encoding) => {
    if (!isBytes(chunk)) return push.call(source, chunk, encoding);
    const copy = Buffer.from(chunk);
    copies.add(copy);
    return push.call(source, copy, encoding);
  };
  return { copies, stop: () => delete source.push };
}
