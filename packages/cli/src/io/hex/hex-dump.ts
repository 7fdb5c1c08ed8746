import { bytesOf, type DumpRow, parseRow } from './dump-row.js';
import { BadHex } from './plain-hex.js';

const REPEATS_AT_ONCE = 4096;
const REMEDY = 'Use xxd, hexdump -C or od -A x -t x1';

const inHex = (offset: number): string => `0x${offset.toString(16)}`;

/** Reads the rows of a dump with offsets, and checks that none is missing. */
export class HexDump {
  private next: number;
  private previous: Buffer = Buffer.alloc(0);
  private isRepeating = false;
  private isOrderKnown = false;
  private isBaseKnown: boolean;

  constructor(first: DumpRow) {
    this.next = first.offset;
    // With seven digits it may be od's default, which is octal.
    this.isBaseKnown = first.label.length !== 7;
  }

  *read(line: string): Generator<Buffer> {
    if (line === '*') {
      this.isRepeating = true;
      return;
    }
    const row = parseRow(line);
    if (!row) throw new BadHex('expected an offset and bytes, as on the lines above');
    this.checkOrder(row);
    if (this.isRepeating) yield* this.repeatUntil(row);
    if (row.offset !== this.next) {
      const cause =
        row.offset > this.next ? 'the dump is incomplete' : 'lines are repeated, or it is a second dump';
      const orBase = this.isBaseKnown ? '' : `, or its offsets are not hex. ${REMEDY}`;
      throw new BadHex(
        `found the offset ${inHex(row.offset)}, expected ${inHex(this.next)}: ${cause}${orBase}`,
      );
    }
    this.isBaseKnown ||= this.previous.length >= 8;
    this.previous = bytesOf(row.groups);
    this.next += this.previous.length;
    yield this.previous;
  }

  /** Throws if the input may not end here. */
  end(): void {
    if (this.isRepeating) throw new BadHex('no offset follows the "*": the dump is incomplete');
  }

  private checkOrder({ order, groups, isMarked }: DumpRow): void {
    if (order === 'neither') {
      throw new BadHex('the bytes do not agree with the rest of the line: it is incomplete, or was changed');
    }
    this.isOrderKnown ||= order === 'written';
    // xxd's pairs are in order. The words of plain hexdump, od -x and xxd -e are not.
    const hasWords = groups.some((group) => group.length > (isMarked ? 4 : 2));
    if (order === 'reversed' || (hasWords && !this.isOrderKnown)) {
      throw new BadHex(`the dump is of words, whose byte order is ambiguous. ${REMEDY}`);
    }
  }

  private *repeatUntil({ offset, label }: DumpRow): Generator<Buffer> {
    if (!this.isBaseKnown && /^\d+$/.test(label)) {
      throw new BadHex(`the offset is ambiguous, as it may not be hex. ${REMEDY}`);
    }
    const { length } = this.previous;
    let count = (offset - this.next) / length;
    if (!Number.isInteger(count) || count < 0) {
      throw new BadHex(`found the offset ${inHex(offset)}, which no number of repeated rows leads to`);
    }
    for (; count > 0; count -= REPEATS_AT_ONCE) {
      yield Buffer.alloc(Math.min(count, REPEATS_AT_ONCE) * length, this.previous);
    }
    this.next = offset;
    this.isRepeating = false;
  }
}
