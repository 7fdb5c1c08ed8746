import { finished } from 'node:stream';
import { frameError, toBytes } from '@frames/core';
import { type BodyStream, toPayload } from './loose-packet.js';

export interface Outlet {
  /** Returns false when the source should pause. */
  push(chunk: Uint8Array): boolean;
  done(error: Error | undefined): void;
}

/**
 * Passes on a packet's head and then exactly `size` bytes of `source`. The packet's last byte is kept back until
 * the source ends, so a body that proves too long is never taken for a whole one. Returns a function that stops it.
 */
export function sendBody(
  head: Uint8Array,
  source: BodyStream,
  size: number,
  offset: number,
  outlet: Outlet,
): () => void {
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
    if (passed.length > 0 && !outlet.push(passed)) source.pause();
  }

  function onData(chunk: unknown): void {
    let bytes: Uint8Array;
    try {
      bytes = toBytes(toPayload(chunk));
      if (bytes.length > left) throw mismatch(`at least ${size - left + bytes.length}`, 'FRAME_TOO_LARGE');
    } catch (error) {
      abort();
      outlet.done(error as Error);
      return;
    }
    if (bytes.length > 0) forward(bytes);
  }

  const stopWatching = finished(source, { writable: false }, (error) => {
    detach();
    if (error || !lastByte) {
      outlet.done(error ?? mismatch(String(size - left), 'FRAME_TRUNCATED'));
      return;
    }
    try {
      outlet.push(lastByte);
    } finally {
      outlet.done(undefined);
    }
  });

  function detach(): void {
    stopWatching();
    source.removeListener('data', onData);
  }

  function abort(): void {
    detach();
    source.destroy?.();
  }

  source.on('data', onData).resume();
  forward(head);
  return abort;
}
