// Hex as people paste it. The first line or two decide whether it is a dump with offsets, or plain.

import { Failure } from '../io.js';
import { type Line, readLines } from '../read-lines.js';
import { bytesOf, type DumpRow, parseRow } from './dump-row.js';
import { HexDump } from './hex-dump.js';
import { BadHex, PlainHex } from './plain-hex.js';

const LONGEST_LINE = 128 * 1024 * 1024;
const BATCH_SIZE = 64 * 1024;

type Text = Line & { text: string };

/** The bytes that the text spells. Those ahead of a bad line come before its error. */
export async function* readHex(
  chunks: AsyncIterable<Buffer>,
  warn: (message: string) => void,
): AsyncGenerator<Buffer> {
  const reader = new HexReader(warn);
  for await (const lines of readLines(chunks, LONGEST_LINE, 'too long. Break it into lines')) {
    yield* batched(reader.read(lines));
  }
  yield* batched(reader.end());
}

function* batched(pieces: Iterable<Buffer>): Generator<Buffer> {
  const batch: Buffer[] = [];
  let size = 0;
  try {
    for (const piece of pieces) {
      batch.push(piece);
      size += piece.length;
      if (size < BATCH_SIZE) continue;
      size = 0;
      yield Buffer.concat(batch.splice(0));
    }
  } finally {
    if (size > 0) yield Buffer.concat(batch);
  }
}

class HexReader {
  private readonly warn: (message: string) => void;
  private style: HexDump | PlainHex | undefined;
  /** A first line such as `000000 35 3a`, which the second must explain. */
  private doubtful: (Text & { row: DumpRow }) | undefined;
  private lastNumber = 0;

  constructor(warn: (message: string) => void) {
    this.warn = warn;
  }

  *read(lines: Line[]): Generator<Buffer> {
    for (const { number, text: whole } of lines) {
      if (whole === undefined)
        throw new Failure(`line ${number}: found bytes that are not text, expected hex`);
      const text = whole.trim();
      if (!text || /^(#|\/\/|```)/.test(text)) continue;
      if (this.doubtful) yield* this.settle(this.doubtful, text);
      const row = this.style ? undefined : parseRow(text);
      if (row && !row.isMarked && row.groups.length > 0) this.doubtful = { number, text, row };
      else {
        this.style ??= row?.isMarked ? this.startDump(row) : new PlainHex();
        yield* this.readLine({ number, text });
      }
    }
  }

  *end(): Generator<Buffer> {
    if (this.doubtful) yield* this.settle(this.doubtful, '');
    try {
      this.style?.end();
    } catch (error) {
      throw new Failure(`line ${this.lastNumber}: ${(error as BadHex).message}`);
    }
  }

  private *readLine({ number, text }: Text): Generator<Buffer> {
    this.lastNumber = number;
    try {
      yield* (this.style as HexDump | PlainHex).read(text);
    } catch (error) {
      throw error instanceof BadHex ? new Failure(`line ${number}: ${error.message}`) : error;
    }
  }

  private *settle(first: Text & { row: DumpRow }, second: string): Generator<Buffer> {
    this.doubtful = undefined;
    const { label, offset, groups } = first.row;
    const size = bytesOf(groups).length;
    const next = parseRow(second);
    // Plain hex may start with a length, as in `0005 68 65 6c 6c 6f`, or be in even groups, as in `0005 6865`.
    const isUneven = groups.every((group) => group.length < label.length);
    const isRowLike = isUneven && (size >= 16 ? groups[0]?.length === 2 || offset === 0 : offset % 16 === 0);
    const isContinued = next?.offset === offset + size && (size % 8 === 0 || next.groups.length === 0);
    const hasNextOffset = isRowLike && next?.label.length === label.length;
    if (
      label.length % 2 === 1 ||
      second === '*' ||
      (isContinued && (isUneven || offset === 0)) ||
      hasNextOffset
    ) {
      this.style = this.startDump(first.row);
    } else if (isRowLike) {
      const remedy =
        'If it is an offset, add the last line of the dump. If not, space it like the other bytes';
      throw new Failure(`line ${first.number}: "${label}" is ambiguous. ${remedy}`);
    } else this.style = new PlainHex();
    yield* this.readLine(first);
  }

  private startDump(first: DumpRow): HexDump {
    if (first.offset > 0) this.warn(`the dump starts at its offset ${first.label}, which is counted as 0`);
    return new HexDump(first);
  }
}
