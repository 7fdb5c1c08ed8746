import type { Format, Shown } from '../formats/format.js';
import { bytesToJson, type JsonObject } from '../formats/json-bytes.js';
import { type Cell, CYAN, DIM, type Screen, table } from './table.js';

export interface StyleFlags {
  json?: true;
  table?: true;
}

export const wantsTable = ({ json, table }: StyleFlags, { isTTY }: { isTTY?: boolean }): boolean =>
  Boolean(table || (isTTY && !json));

/** Turns a frame into its lines of output. */
export type Printer = (frame: Shown, offset: number) => string;

export function jsonOf({ size, fields, payload }: Shown, offset: number): JsonObject {
  return { offset, size, ...fields, ...(payload && bytesToJson(payload)) };
}

export function jsonLine(value: JsonObject): string {
  // JSON allows these as they are, but terminals act on some, and line readers split on others.
  const toEscape = (character: string): string =>
    `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `${JSON.stringify(value).replace(/[\x7f-\x9f\u2028\u2029]/g, toEscape)}\n`;
}

export const printJson: Printer = (frame, offset) => jsonLine(jsonOf(frame, offset));

export const labelOf = ({ label }: Shown): Cell[] => (label === undefined ? [] : [[label, CYAN]]);
export const previewOf = ({ details = [], payload = Buffer.alloc(0) }: Shown): (string | Buffer)[] => [
  ...details,
  payload,
];

export function tablePrinter(column: Format['column'], screen: Screen): Printer {
  const row = table([['offset', -8], ['size', -8], ...(column ? [column] : [])], screen);
  return (frame, offset) => row([[offset, DIM], [frame.size, DIM], ...labelOf(frame)], previewOf(frame));
}
