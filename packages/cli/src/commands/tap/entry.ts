// What a tap reports, and how that is printed.

import type { Format, Shown } from '../../formats/format.js';
import { withoutControls } from '../../io/escape.js';
import { jsonLine, payloadToJson } from '../../io/json-line.js';
import { jsonOf, labelOf, previewOf } from '../../io/printers.js';
import { type Cell, DIM, GREEN, MAGENTA, RED, type Screen, table, YELLOW } from '../../io/table.js';

export type Direction = 'to-server' | 'to-client';

const STYLES = { open: DIM, end: DIM, error: RED, stuck: YELLOW, undecoded: YELLOW };

export type Entry =
  | { frame: Shown; offset: number }
  | { event: keyof typeof STYLES; message: string; offset?: number; size?: number; bytes?: Buffer };

export function undecoded(bytes: Buffer, offset: number, message: string): Entry[] {
  return bytes.length > 0 ? [{ event: 'undecoded', message, offset, size: bytes.length, bytes }] : [];
}

export type EntryPrinter = (entry: Entry, connection: number, direction: Direction) => Iterable<string>;

export const printEntryJson: EntryPrinter = (entry, connection, direction) => {
  const place = { time: new Date().toISOString(), connection, direction };
  if ('frame' in entry) return jsonLine({ ...place, ...jsonOf(entry.frame, entry.offset) }, entry.frame.size);
  const { bytes, ...event } = entry;
  // Under a key of their own, so that `.text` picks out frames alone.
  return jsonLine({ ...place, ...event, bytes: bytes && payloadToJson(bytes) }, bytes?.length ?? 0);
};

export function entryTablePrinter(column: Format['column'], screen: Screen): EntryPrinter {
  const row = table(
    [['time', 12], ['conn', -4], ['dir', 3], ['size', -6], ...(column ? [column] : [])],
    screen,
  );
  return (entry, connection, direction) => {
    const place: Cell[] = [
      [timeOfDay(), DIM],
      [connection, DIM],
      direction === 'to-server' ? ['-->', GREEN] : ['<--', MAGENTA],
    ];
    if ('frame' in entry)
      return [row([...place, [entry.frame.size, DIM], ...labelOf(entry.frame)], previewOf(entry.frame))];
    const { event, message, size = '', bytes } = entry;
    const text = event === 'undecoded' ? `${event}:` : `${event}: ${withoutControls(message)}`;
    return [row([...place, [size, DIM], [text, STYLES[event]]], bytes ? [bytes] : [])];
  };
}

function timeOfDay(): string {
  const now = new Date();
  return `${now.toTimeString().slice(0, 8)}.${`${now.getMilliseconds()}`.padStart(3, '0')}`;
}
