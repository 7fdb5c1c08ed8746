// The search looks at a few frames of thousands of candidates. A trial runs one of them over the whole sample, just as
// `frames decode` would with those flags. No command is printed without one, and all that is said of it comes from there.

import { builtInFormat } from '../../formats/flags.js';
import type { Flags } from '../../formats/format.js';
import { FrameReader } from '../../io/frame-reader.js';
import { slicesOf } from '../../io/pieces.js';
import type { Candidate } from './candidates.js';
import { type Ending, endingAt, PROBE_SIZE, type Sample } from './reading.js';

/** Millions of tiny frames or false markers take longer. The trial then speaks only of the bytes that it got to. */
const LONGEST_MS = 300;
const MOST_HELD = 2 * PROBE_SIZE;

export interface Trial {
  candidate: Candidate;
  /** The size of each frame's payload, smallest first. */
  sizes: Uint32Array;
  /** The values of `channel` or `type` in the frames. */
  kinds: Set<unknown>;
  /** How far into the sample the decoder was given bytes, and how far it got. */
  given: number;
  covered: number;
  /** How many bytes it passed over as noise or as damaged frames. */
  dropped: number;
  ending: Ending;
}

export function runTrial(candidate: Candidate, { bytes, isWhole, onStep }: Sample): Trial {
  const format = builtInFormat(candidate.name, candidate.flags as Flags);
  const { skip = 0 } = candidate;
  let dropping: number | undefined;
  const codec = format.reporting?.(({ offset }) => {
    dropping ??= offset;
  });
  const reader = new FrameReader(codec ?? format.codec);
  const { decoder } = reader;
  // What a false marker holds back, or a long line of bad JSON, takes one slow step that the deadline could not stop.
  const isSlowToFail = format.markers || candidate.name === 'ndjson';
  const sizes = new Uint32Array(bytes.length);
  const kinds = new Set<unknown>();
  let [count, dropped, given, lastEnd] = [0, 0, skip, 0];

  function drain(): void {
    for (let placed = reader.next(); placed; placed = reader.next()) {
      const { size, fields } = format.show(placed.frame, placed.wireSize);
      sizes[count++] = size;
      kinds.add(fields?.channel ?? fields?.type);
      dropped += placed.offset - (dropping ?? placed.offset);
      dropping = undefined;
      lastEnd = decoder.offset;
    }
  }

  function run(): Ending {
    const deadline = performance.now() + LONGEST_MS;
    for (const slice of slicesOf(bytes.subarray(skip))) {
      const holdsTooMuch = isSlowToFail && decoder.buffered > MOST_HELD;
      if (count > 0 && (performance.now() > deadline || holdsTooMuch)) return 'limit';
      onStep();
      given += slice.length;
      decoder.push(slice);
      drain();
    }
    if (!isWhole) return 'limit';
    decoder.pushEnd();
    drain();
    decoder.end();
    return 'clean';
  }

  let ending: Ending;
  try {
    ending = run();
  } catch (error) {
    ending = endingAt(error);
    given = bytes.length;
  }
  // Noise is reported only when it ends, so the noise at which a trial stops may not have been.
  if (codec && ending === 'limit') dropping ??= lastEnd;
  dropped += decoder.offset - (dropping ?? decoder.offset);
  const covered = skip + decoder.offset;
  return { candidate, sizes: sizes.subarray(0, count).sort(), kinds, given, covered, dropped, ending };
}

/** The share of the bytes that it was given which are in frames. */
export function shareOf({ candidate: { skip = 0 }, given, covered, dropped }: Trial): number {
  return (covered - dropped - skip) / (given - skip);
}
