import type { Payload, Writer } from '@frames/core';
import { CR, LF } from './line-batch.js';
import type { LineSettings } from './read-line.js';

/** Refuses a line that would be read back as another. */
export function checkLine(line: unknown, isFirst: boolean, { cr, crlf, isUtf8 }: LineSettings): void {
  if (typeof line !== 'string') throw new TypeError(`a line must be a string, got ${typeof line}`);
  if (line.includes('\n')) throw new TypeError('a line must not hold an LF, which would end it');
  if (cr && line.includes('\r')) throw new TypeError('a line must not hold a CR, which would end it (cr)');
  if (!crlf && line.endsWith('\r')) {
    throw new TypeError('a line must not end in a CR, which would be read as part of its end (crlf)');
  }
  if (isFirst && isUtf8 && line.startsWith('\ufeff')) {
    throw new TypeError('the first line must not start with a byte-order mark, which a reader would drop');
  }
}

export function writeLine(line: Payload, writer: Writer, { cr, crlf }: LineSettings): void {
  writer.checkSize(writer.sizeOf(line));
  writer.bytes(line);
  if (cr || crlf) writer.byte(CR);
  if (crlf || !cr) writer.byte(LF);
}
