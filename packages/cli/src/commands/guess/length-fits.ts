import { type Candidate, COMMON } from './candidates.js';
import { evidenceFor } from './evidence.js';
import { type Reading, read, type Sample } from './reading.js';
import type { Surprise } from './surprise.js';

export interface Fit {
  reading: Reading;
  /** The odds against chance, in bits. */
  score: number;
}

/** Every candidate reads a few frames, and the best then read many. A rare one reads fewer, if they are large. */
const [FIRST_FRAMES, FIRST_LARGE_FRAMES, FINALISTS, FINAL_FRAMES] = [64, 16, 48, 4096];
const FEW_FRAMES = 8;
const LEAST_SCORE = 7;

/** The length-prefixed readings that are better than chance, best first. */
export function lengthFits(all: Candidate[], sample: Sample, surprise: Surprise): Fit[] {
  const rank = (candidates: Candidate[], mostFrames: number, ifRare = mostFrames): Fit[] =>
    candidates
      .flatMap((candidate) => {
        const enoughFrames = candidate.rarity > COMMON ? ifRare : mostFrames;
        const reading = read(candidate, sample, mostFrames, enoughFrames);
        if (!isSubstantial(reading, sample)) return [];
        const score = evidenceFor(reading, sample.bytes, surprise) - candidate.rarity;
        return score > 0 ? { reading, score } : [];
      })
      .sort((one, other) => other.score - one.score);
  const finalists = rank(all, FIRST_FRAMES, FIRST_LARGE_FRAMES).slice(0, FINALISTS);
  const fits = rank(
    finalists.map(({ reading }) => reading.candidate),
    FINAL_FRAMES,
  ).filter(({ score }) => score >= LEAST_SCORE);

  // The bytes cannot choose between readings that cut at the same places, so the commonest stands for them all.
  const groups = new Map<string, Fit>();
  for (const fit of fits) {
    const cuts = fit.reading.frames.map(({ end }) => end).join();
    const best = groups.get(cuts) ?? fit;
    const reading = fit.reading.candidate.rarity < best.reading.candidate.rarity ? fit.reading : best.reading;
    groups.set(cuts, { reading, score: best.score });
  }
  return [...groups.values()];
}

/** Whether the reading covers most of the sample, or all but a large last frame. A run of zero lengths does not count. */
function isSubstantial({ candidate, frames, covered, ending }: Reading, { bytes }: Sample): boolean {
  const filled = frames.filter(({ shown }) => shown.size !== (candidate.flags.lengthAdjustment ?? 0)).length;
  if (filled === 0 || 3 * filled < frames.length) return false;
  const isMost = 2 * covered >= bytes.length;
  if (frames.length < FEW_FRAMES)
    return ending === 'clean' ? !candidate.skip : isMost && ending !== 'fault' && frames.length > 1;
  return isMost || ending !== 'fault';
}
