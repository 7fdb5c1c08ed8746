// Hex as people paste it. The first line or two decide whether it is a dump with offsets, or plain.

import { CommandError } from '../io.js';
import { type Line, readLines } from '../read-lines.js';
import { BadHex } from './bad-hex.js';
import { bytesOf, type DumpRow, parseRow } from './dump-row.js';
import { HexDump } from './hex-dump.js';
import { MissingBytesCheck } from './missing-bytes.js';
import { refuseOdNumbers } from './od-numbers.js';
import { type Peer, PeerFilter } from './peers.js';
import { PlainHex } from './plain-hex.js';

const LONGEST_LINE = 128 * 1024 * 1024;
const BATCH_SIZE = 64 * 1024;
/** All that `od -A x` prints for no input. */
const EMPTY_DUMP = '000000';

type Text = Line & { text: string };

/** The bytes that the text spells. Those ahead of a bad line come before its error. */
export async function* readHex(
  chunks: AsyncIterable<Buffer>,
  peer: Peer | undefined,
  warn: (message: string) => void,
): AsyncGenerator<Buffer> {
  const reader = new HexReader(peer, warn);
  for await (const lines of readLines(chunks, LONGEST_LINE, 'too long. Break it into lines')) {
    yield* batched(reader.checked(reader.read(lines)));
  }
  yield* batched(reader.checked(reader.end(), true));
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
  private readonly peers: PeerFilter;
  private readonly missingBytes = new MissingBytesCheck();
  private style: HexDump | PlainHex | undefined;
  /** A first line such as `000000 35 3a`. Only the second line shows whether it starts with an offset. */
  private doubtful: (Text & { row: DumpRow }) | undefined;
  /** The line that an error is about. */
  private number = 1;

  constructor(peer: Peer | undefined, warn: (message: string) => void) {
    this.peers = new PeerFilter(peer);
    this.warn = warn;
  }

  /** Passes on the bytes of `read` or `end`, and gives their errors a line number. */
  *checked(pieces: Iterable<Buffer>, isLast = false): Generator<Buffer> {
    try {
      for (const piece of pieces) yield* this.missingBytes.pass(piece);
      if (isLast) yield this.missingBytes.held;
    } catch (error) {
      yield this.missingBytes.held;
      throw error instanceof BadHex ? new CommandError(`line ${this.number}: ${error.message}`) : error;
    }
  }

  *read(lines: Line[]): Generator<Buffer> {
    for (const { number, text: whole } of lines) {
      if (whole !== undefined && /^\s*($|#|\/\/|```)/.test(whole)) continue;
      this.number = number;
      if (whole === undefined) throw new BadHex('found bytes that are not text, expected hex');
      const line = this.peers.select(whole);
      if (line === undefined) continue;
      const text = line.trim();
      if (this.doubtful) yield* this.settle(this.doubtful, text);
      this.number = number;
      if (!this.style) this.start(line);
      if (this.style) yield* this.style.read(text);
    }
  }

  *end(): Generator<Buffer> {
    if (this.doubtful) yield* this.settle(this.doubtful, '');
    this.style?.end();
    this.peers.end();
  }

  private start(line: string): void {
    refuseOdNumbers(line);
    const text = line.trim();
    const row = parseRow(text);
    if (row?.isMarked) this.style = this.startDump(row);
    else if (row && (row.groups.length > 0 || text === EMPTY_DUMP))
      this.doubtful = { number: this.number, text, row };
    else this.style = new PlainHex();
  }

  private *settle({ number, text, row }: Text & { row: DumpRow }, second: string): Generator<Buffer> {
    this.doubtful = undefined;
    this.number = number;
    this.style = startsWithOffset(row, second) ? this.startDump(row) : new PlainHex();
    yield* this.style.read(text);
  }

  private startDump(first: DumpRow): HexDump {
    if (first.offset > 0) this.warn(`the dump starts at its offset ${first.label}, which is counted as 0`);
    return new HexDump(first);
  }
}

/** Whether the first word is an offset. It may also be data, as in `0005 68 65 6c 6c 6f` or `0005 6865`. */
function startsWithOffset({ label, offset, groups }: DumpRow, second: string): boolean {
  if (groups.length === 0 && second) return false;
  const size = bytesOf(groups).length;
  const next = parseRow(second);
  const isUneven = groups.every((group) => group.length < label.length);
  const isRowLike = isUneven && (size >= 16 ? groups[0]?.length === 2 || offset === 0 : offset % 16 === 0);
  const isContinued = next?.offset === offset + size && (size % 8 === 0 || next.groups.length === 0);
  const hasNextOffset = next?.label.length === label.length;
  // od starts anywhere, has rows of any width, and pads its last word.
  const isOd = label.length === 6 && hasNextOffset && next.offset > offset && next.offset <= offset + size;
  if (label.length % 2 === 1 || second === '*' || isOd) return true;
  if ((isContinued && (isUneven || offset === 0)) || (isRowLike && hasNextOffset)) return true;
  if (!isRowLike) return false;
  throw new BadHex(
    `"${label}" is ambiguous. If it is an offset, add the last line of the dump. If it is bytes, put spaces between them`,
  );
}
