// One row of a dump: an offset, groups of digits, and perhaps the same bytes as text.
//
//   00000000: 353a 6865 6c6c 6f2c    5:hello,        xxd, tcpdump
//   00000000  35 3a 68 65 6c 6c 6f 2c  |5:hello,|    hexdump -C, Wireshark
//   000000 35 3a 68 65 6c 6c 6f 2c                   od -A x -t x1

export interface DumpRow {
  /** The offset's digits. */
  label: string;
  offset: number;
  groups: string[];
  /** A colon or a text column shows that this is no plain hex. */
  isMarked: boolean;
  /** Only xxd and tcpdump write `0:` or `0x0`. Their pairs of bytes are in order, unlike those of od and hexdump. */
  hasOrderedPairs: boolean;
  /** The order of the bytes in each group, as far as the text column shows it. 'neither' means that they disagree. */
  order: 'written' | 'reversed' | 'unknown' | 'neither';
}

const LONGEST_ROW = 2048;

export const bytesOf = (groups: string[]): Buffer => Buffer.from(groups.join(''), 'hex');

export function parseRow(line: string): DumpRow | undefined {
  const match = line.length <= LONGEST_ROW && /^(?:0x)?([\da-f]{4,16})(:?)(\s.*)?$/is.exec(line);
  if (!match) return undefined;
  const [, label = '', colon, rest = ''] = match;
  const found = [...rest.matchAll(/(\s+)((?:[\da-f]{2})+)(?=\s|$)/giy)];
  if (rest && found.length === 0) return undefined;
  const all = found.map((group) => group[2] as string);
  const row = { label, offset: Number.parseInt(label, 16), hasOrderedPairs: /^(0x|\w+:)/i.test(line) };
  const usualGap = (found.length > 2 && found[1]?.[1]?.length) || 1;
  const isXxd = colon && label.length === 8;

  // The text column may look like hex too, so each possible start is tried until the column matches the bytes.
  for (let count = found.length; count > 0; count--) {
    const last = found[count - 1] as RegExpExecArray;
    const column = rest.slice(last.index + last[0].length);
    const isSetApart = isXxd || count === found.length || column.search(/\S/) > usualGap;
    if (!column || !isSetApart) continue;
    const groups = all.slice(0, count);
    const isWritten = spells(column, bytesOf(groups));
    const isReversed = spells(column, Buffer.concat(groups.map((group) => bytesOf([group]).reverse())));
    if (!isWritten && !isReversed) continue;
    const unproved = isXxd && endsInPaddedWord(found.slice(0, count)) ? 'reversed' : 'unknown';
    const order = isWritten && isReversed ? unproved : isWritten ? 'written' : 'reversed';
    return { ...row, groups, isMarked: true, order };
  }
  const hasColumn = found.reduce((size, group) => size + group[0].length, 0) < rest.length;
  const isMarked = Boolean(colon) || /\s\|.*\|$/.test(rest);
  return { ...row, groups: all, isMarked, order: hasColumn ? 'neither' : 'unknown' };
}

/** `xxd -e` aligns a short last word to the right, which gives it away where the text column is all dots. */
function endsInPaddedWord(groups: RegExpExecArray[]): boolean {
  const [last, gap] = groups.at(-1) as unknown as [string, string];
  const isWordWide = [4, 8, 16, 32].includes(last.length - 1);
  return gap.length > 1 && isWordWide && groups.every(([group]) => group.length === last.length);
}

/** Whether the text column shows these bytes. Pasting changes case, spaces and non-ASCII, so those are not compared. */
function spells(column: string, bytes: Buffer): boolean {
  const expected = [...bytes].filter((byte) => byte !== 0x20);
  const text = column.replace(/\s/g, '').toLowerCase();
  const shown =
    /^(\|.*\||>.*<)$/.test(text) && text.length === expected.length + 2 ? text.slice(1, -1) : text;
  const isShown = (byte: number, index: number): boolean =>
    byte > 0x20 && byte < 0x7f
      ? shown[index] === String.fromCharCode(byte).toLowerCase()
      : byte > 0x7f || !/\w/.test(shown[index] as string);
  return shown.length === expected.length && expected.every(isShown);
}
