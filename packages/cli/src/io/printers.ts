import type { Format, Shown } from '../formats/format.js';
import type { JsonObject } from '../formats/json-bytes.js';
import { jsonLine, payloadToJson } from './json-line.js';
import { type Cell, CYAN, DIM, type Screen, table } from './table.js';

export interface StyleFlags {
  json?: true;
  table?: true;
}

export const wantsTable = ({ json, table }: StyleFlags, { isTTY }: { isTTY?: boolean }): boolean =>
  Boolean(table || (isTTY && !json));

/** Turns a frame into the pieces of its output. */
export type Printer = (frame: Shown, offset: number) => Iterable<string>;

export function jsonOf({ size, fields, payload }: Shown, offset: number): JsonObject {
  return { offset, size, ...fields, ...(payload && payloadToJson(payload)) };
}

export const printJson: Printer = (frame, offset) => jsonLine(jsonOf(frame, offset), frame.size);

export const labelOf = ({ label }: Shown): Cell[] => (label === undefined ? [] : [[label, CYAN]]);
export const previewOf = ({ details = [], payload = Buffer.alloc(0) }: Shown): (string | Buffer)[] => [
  ...details,
  payload,
];

export function tablePrinter(column: Format['column'], screen: Screen): Printer {
  const row = table([['offset', -8], ['size', -8], ...(column ? [column] : [])], screen);
  return (frame, offset) => [row([[offset, DIM], [frame.size, DIM], ...labelOf(frame)], previewOf(frame))];
}
