import { DEFAULT_INSTANCE_ID } from '../header.js';
import type { Options } from './options.js';

/**
 * Counts as the original does, from any number: one past 2^32 − 1, such as `Date.now()`, is followed by 0,
 * and an array can carry one that is negative or has a fraction.
 */
export class Numbering {
  readonly instanceID: number;
  /** The number last used, or one less than the first. */
  last: number;

  constructor(options: Options | null | undefined) {
    const { instanceID = DEFAULT_INSTANCE_ID, sequenceStart } = options ?? {};
    this.instanceID = instanceID;
    this.last = (sequenceStart || 0) - 1;
    if (Number.isNaN(this.last)) throw new RangeError(`sequenceStart must be a number, got ${sequenceStart}`);
  }

  get next(): number {
    const next = this.last + 1;
    return next > 0xffffffff ? 0 : next;
  }
}

/** A number's place in a 32-bit count. */
export function placeOf(sequence: number): number {
  return Math.floor(sequence) >>> 0;
}
