import { frameError, type Payload, toBytes } from '@frames/core';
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
 * Passes on a packet's head and then exactly `size` bytes of `source`. The packet's last byte is kept back until
 * the source ends, so a body that proves too long is never taken for a whole one. Nothing is sent before `start`.
 */
export function bodySender(
  head: Uint8Array,
  source: BodyStream,
  size: number,
  offset: number,
  outlet: Outlet,
): Sending {
  let left = head.length + size;
  let lastByte: Uint8Array | undefined;

  const mismatch = (got: string, code: 'FRAME_TRUNCATED' | 'FRAME_TOO_LARGE'): Error =>
    frameError(
      code,
      `Packet body stream length mismatch, got ${got} bytes, expected ${size}`,
      'gearman',
      offset,
    );

  function forward(bytes: Uint8Array): void {
    left -= bytes.length;
    if (left === 0) lastByte = bytes.subarray(-1);
    const passed = left === 0 ? bytes.subarray(0, -1) : bytes;
    if (passed.length > 0 && !outlet.push(passed)) reader.pause();
  }

  function onData(chunk: unknown): void {
    let bytes: Uint8Array;
    try {
      bytes = toBytes(outlet.convert(chunk));
      if (bytes.length > left) throw mismatch(`at least ${size - left + bytes.length}`, 'FRAME_TOO_LARGE');
    } catch (error) {
      reader.abort();
      outlet.done(error as Error);
      return;
    }
    if (bytes.length > 0) forward(bytes);
  }

  function onDone(error: Error | undefined): void {
    if (error || !lastByte) {
      outlet.done(error ?? mismatch(String(size - left), 'FRAME_TRUNCATED'));
      return;
    }
    try {
      outlet.push(lastByte);
    } finally {
      outlet.done(undefined);
    }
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
    abort: () => reader.abort(),
  };
}
