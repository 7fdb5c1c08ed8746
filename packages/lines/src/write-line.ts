import type { Writer } from '@frames/core';
import { CR, LF } from './line-batch.js';

/** Refuses a line that would be read back as another. */
export function checkLine(line: unknown, isFirst: boolean, crlf: boolean): void {
  if (typeof line !== 'string') throw new TypeError(`a line must be a string, got ${typeof line}`);
  if (line.includes('\n')) throw new TypeError('a line must not hold an LF, which would end it');
  if (!crlf && line.endsWith('\r')) {
    throw new TypeError('a line must not end in a CR, which would be read as part of its end (crlf)');
  }
  if (isFirst && line.startsWith('\ufeff')) {
    throw new TypeError('the first line must not start with a byte-order mark, which a reader would drop');
  }
}

export function writeLine(line: string, writer: Writer, crlf: boolean): void {
  writer.checkSize(writer.sizeOf(line));
  writer.bytes(line);
  if (crlf) writer.byte(CR);
  writer.byte(LF);
}
