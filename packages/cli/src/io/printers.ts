import type { Format, Shown } from '../formats/format.js';
import { bytesToJson } from '../formats/json-bytes.js';
import { escaped } from './escape.js';
import type { Io } from './io.js';

/** Turns a frame into its lines of output. */
export type Printer = (frame: Shown, offset: number) => string;

export const printJson: Printer = ({ size, fields, payload }, offset) => {
  const json = JSON.stringify({ offset, size, ...fields, ...(payload && bytesToJson(payload)) });
  // JSON allows these as they are, but terminals act on some, and line readers split on others.
  const toEscape = (character: string): string =>
    `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `${json.replace(/[\x7f-\x9f\u2028\u2029]/g, toEscape)}\n`;
};

export const hasColour = (env: Io['env']): boolean => !env.NO_COLOR && env.TERM !== 'dumb';

const [BOLD, DIM, CYAN] = [1, 2, 36];
const NUMBER_WIDTH = 8;
const WIDE =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff00-\uff60\u{20000}-\u{3ffff}\p{Emoji_Presentation}]/u;

export function tablePrinter(column: Format['column'], width: number, hasColour: boolean): Printer {
  const paint = (style: number, text: string): string => (hasColour ? `\x1b[${style}m${text}\x1b[0m` : text);
  const cellsOf = (offset: number | string, size: number | string, label = ''): string[] => [
    `${offset}`.padStart(NUMBER_WIDTH),
    `${size}`.padStart(NUMBER_WIDTH),
    ...(column ? [label.padEnd(column[1])] : []),
  ];
  let heading = `${paint(BOLD, [...cellsOf('offset', 'size', column?.[0]), 'preview'].join('  '))}\n`;

  return ({ size, label, details = [], payload }, offset) => {
    const cells = cellsOf(offset, size, label);
    const room = Math.max(width - cells.join('  ').length - 2, 16);
    const preview = [...details, payload ?? ''].map((part) => escaped(part, room)).join('');
    const painted = cells.map((cell, index) => paint(index < 2 ? DIM : CYAN, cell));
    const lines = `${heading}${[...painted, cutTo(room, preview)].join('  ').trimEnd()}\n`;
    heading = '';
    return lines;
  };
}

function cutTo(columns: number, text: string): string {
  let used = 0;
  let fitting = '';
  for (const character of text) {
    used += WIDE.test(character) ? 2 : 1;
    if (used > columns) return `${fitting}…`;
    if (used < columns) fitting += character;
  }
  return text;
}
