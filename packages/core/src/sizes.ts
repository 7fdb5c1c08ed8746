// What the cursor and the writer both say about sizes.

import type { FrameContext } from './format.js';
import type { FrameError } from './frame-error.js';
import { checkInteger } from './options.js';

/** Throws if `size` is negative, fractional or NaN. Such a size is often worked out from what a peer sent. */
export function checkCount(size: number): number {
  return size >>> 0 === size ? size : checkInteger('a size', size, 0, Infinity);
}

export function overLimit(size: number, { maxFrameSize }: FrameContext): string {
  return `found a length of ${size}, expected at most ${maxFrameSize} (maxFrameSize)`;
}

export function pastSafeIntegers(context: FrameContext): FrameError {
  return context.error('FRAME_TOO_LARGE', 'found a number of 2^53 or more, expected at most 2^53 - 1');
}
