import { allocate, indexOf, NO_BYTES, type PayloadLike, toBytes, viewOf } from '../bytes.js';
import { checkInteger } from '../options.js';

/** Looks for a byte or a sequence in pieces that come one after another, reading each piece once. */
export class Search {
  readonly #sought: Uint8Array | number;
  readonly #size: number;
  /** The last bytes seen, in which a sequence may have begun. */
  #carried: Uint8Array = NO_BYTES;

  constructor(sought: number | PayloadLike) {
    if (typeof sought === 'number') {
      this.#sought = checkInteger('a byte', sought, 0, 0xff);
      this.#size = 1;
    } else {
      this.#sought = viewOf(toBytes(sought));
      this.#size = checkInteger('a size', this.#sought.length, 1, Infinity);
    }
  }

  /** Where a match starts, counted from the start of `piece`: below 0 if it starts in an earlier one. */
  feed(piece: Uint8Array): number | undefined {
    const carried = this.#carried;
    const overlap = this.#size - 1;
    let last = piece;
    if (carried.length > 0) {
      const seam = allocate(carried.length + Math.min(piece.length, overlap));
      seam.set(carried);
      seam.set(piece.subarray(0, overlap), carried.length);
      const at = indexOf(seam, this.#sought);
      if (at >= 0) return at - carried.length;
      if (piece.length < overlap) last = seam;
    }
    const at = indexOf(piece, this.#sought);
    if (at >= 0) return at;
    if (overlap > 0) this.#carried = last.subarray(-overlap);
    return undefined;
  }
}
