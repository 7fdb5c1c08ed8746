// After a false marker the search goes back to that marker's second byte, so bytes are read again. In a stream of
// nothing but markers that would take quadratic time. So reading again is paid for from a budget, which the stream
// refills as it goes on: of n bytes, at most FULL + EARNED_PER_BYTE × n are read again for false markers.

// Twice the default `maxFrameSize`, as one marker may spend only half of what is left.
const FULL = 32 * 1024 * 1024;

// Random noise costs half of this if a marker has one byte and a length two.
const EARNED_PER_BYTE = 256;

export interface Budget {
  /** How many bytes could be read again, as of `offset`. */
  left: number;
  offset: number;
  /** How far into the stream false markers have made the search look. */
  seen: number;
}

export function fullBudget(): Budget {
  return { left: FULL, offset: 0, seen: 0 };
}

/** How many bytes the frame at `offset` may look at. Half is kept back, for the good frames behind a false marker. */
export function maxReachAt(budget: Budget, offset: number): number {
  const share = Math.floor(leftAt(budget, offset) / 2);
  return budget.seen - offset <= share ? Infinity : share;
}

/** Pays for a false marker at `offset` that looked at `reach` bytes. */
export function charge(budget: Budget, offset: number, reach: number): void {
  budget.left = leftAt(budget, offset) - Math.max(Math.min(reach, budget.seen - offset), 0);
  budget.offset = offset;
  budget.seen = Math.max(budget.seen, offset + reach);
}

function leftAt(budget: Budget, offset: number): number {
  return Math.min(budget.left + EARNED_PER_BYTE * (offset - budget.offset), FULL);
}
