import { BadHex, REMEDY } from './bad-hex.js';
import { bytesOf, type DumpRow, parseRow } from './dump-row.js';

const REPEATS_AT_ONCE = 4096;

const inHex = (offset: number): string => `0x${offset.toString(16)}`;

/** Another base that the offsets so far could be in. */
interface Rival {
  base: number;
  next: number;
  /** Whether a `*` stands for another number of rows in this base. */
  differs: boolean;
}

const offsetIn = (base: number, label: string): number =>
  (base === 8 ? /[^0-7]/ : /\D/).test(label) ? Number.NaN : Number.parseInt(label, base);

/** Reads the rows of a dump with offsets, and checks that none is missing. */
export class HexDump {
  private next: number;
  private previous: Buffer = Buffer.alloc(0);
  private isRepeating = false;
  private isOrderKnown = false;
  private rivals: Rival[];

  constructor(first: DumpRow) {
    this.next = first.offset;
    // od writes seven digits in octal or decimal, and `xxd -d` eight in decimal.
    const { label, hasOrderedPairs } = first;
    const bases = label.length === 7 ? [8, 10] : hasOrderedPairs && label.length === 8 ? [10] : [];
    this.rivals = bases.map((base) => ({ base, next: offsetIn(base, label), differs: false }));
  }

  *read(line: string): Generator<Buffer> {
    if (line === '*') {
      this.isRepeating = true;
      return;
    }
    const row = parseRow(line);
    if (!row) throw new BadHex('expected an offset and bytes, as on the lines above');
    this.checkOrder(row);
    this.rivals = this.rivals.flatMap((rival) => this.follow(rival, row));
    if (this.isRepeating) yield* this.repeatUntil(row);
    if (row.offset !== this.next) {
      const cause =
        row.offset > this.next ? 'the dump is incomplete' : 'lines are repeated, or it is a second dump';
      throw new BadHex(
        `found the offset ${inHex(row.offset)}, expected ${inHex(this.next)}: ${cause}${this.orBase}`,
      );
    }
    this.previous = bytesOf(row.groups);
    this.next += this.previous.length;
    yield this.previous;
  }

  /** Throws if the input may not end here. */
  end(): void {
    if (this.isRepeating) throw new BadHex('no offset follows the "*": the dump is incomplete');
    if (this.rivals.some(({ differs }) => differs)) {
      throw new BadHex(`the "*" is ambiguous, as the offsets may not be hex. ${REMEDY}`);
    }
  }

  private get orBase(): string {
    return this.rivals.length > 0 ? `, or its offsets are not hex. ${REMEDY}` : '';
  }

  /** The rival after this row, unless the row's offset rules it out. */
  private follow({ base, next, differs }: Rival, { label, offset, groups }: DumpRow): Rival[] {
    const gap = offsetIn(base, label) - next;
    if (this.isRepeating ? !(gap > 0 && gap % this.previous.length === 0) : gap !== 0) return [];
    return [
      { base, next: next + gap + bytesOf(groups).length, differs: differs || gap !== offset - this.next },
    ];
  }

  private checkOrder({ order, groups, hasOrderedPairs }: DumpRow): void {
    if (order === 'neither') {
      throw new BadHex('the bytes do not agree with the rest of the line: it is incomplete, or was changed');
    }
    this.isOrderKnown ||= order === 'written';
    const hasWords = groups.some((group) => group.length > (hasOrderedPairs ? 4 : 2));
    if (order === 'reversed' || (hasWords && !this.isOrderKnown)) {
      throw new BadHex(`the dump is of words, whose byte order is ambiguous. ${REMEDY}`);
    }
  }

  private *repeatUntil({ offset }: DumpRow): Generator<Buffer> {
    const { length } = this.previous;
    let count = (offset - this.next) / length;
    if (!Number.isInteger(count) || count < 0) {
      throw new BadHex(
        `found the offset ${inHex(offset)}, which no number of repeated rows leads to: the dump is incomplete${this.orBase}`,
      );
    }
    for (; count > 0; count -= REPEATS_AT_ONCE) {
      yield Buffer.alloc(Math.min(count, REPEATS_AT_ONCE) * length, this.previous);
    }
    this.next = offset;
    this.isRepeating = false;
  }
}
