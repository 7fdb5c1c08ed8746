import { escaped } from './escape.js';
import type { Io } from './io.js';

export const [BOLD, DIM, RED, GREEN, YELLOW, MAGENTA, CYAN] = [1, 2, 31, 32, 33, 35, 36];

export interface Screen {
  width: number;
  paint(style: number, text: string): string;
}

/** A negative width aligns to the right. */
export type Column = [heading: string, width: number];
export type Cell = [text: string | number, style: number];

export function screenOf(
  { isTTY, columns }: Pick<Io['stdout'], 'isTTY' | 'columns'>,
  env: Io['env'],
): Screen {
  const hasColour = isTTY && !env.NO_COLOR && env.TERM !== 'dumb';
  return {
    width: columns || 80,
    paint: (style, text) => (hasColour ? `\x1b[${style}m${text}\x1b[0m` : text),
  };
}

/** Gives the text of a row, the first with a heading. Its preview is escaped, and cut to the screen's width. */
export function table(
  columns: Column[],
  { width, paint }: Screen,
): (cells: Cell[], preview: (string | Buffer)[]) => string {
  function pad(text: string | number, index: number): string {
    const size = columns[index]?.[1] ?? 0;
    return size < 0 ? `${text}`.padStart(-size) : `${text}`.padEnd(size);
  }
  let heading = `${paint(BOLD, [...columns.map(([name], index) => pad(name, index)), 'preview'].join('  '))}\n`;

  return (cells, preview) => {
    const padded = cells.map(([text], index) => pad(text, index));
    const room = Math.max(width - padded.join('  ').length - 2, 16);
    const painted = cells.map(([, style], index) => paint(style, padded[index] as string));
    const last = cutTo(room, preview.map((part) => escaped(part, room)).join(''));
    const lines = `${heading}${[...painted, last].join('  ').trimEnd()}\n`;
    heading = '';
    return lines;
  };
}

const WIDE =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff00-\uff60\u{20000}-\u{3ffff}\p{Emoji_Presentation}]/u;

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
