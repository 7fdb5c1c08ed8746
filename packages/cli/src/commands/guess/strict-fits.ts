// The formats that have marks of their own, such as a comma or a magic number. If one decodes, it is a fit.

import type { Candidate } from './candidates.js';
import type { Fit } from './length-fits.js';
import { type Reading, read, type Sample } from './reading.js';

export const strictCandidates = (['netstring', 'content-length', 'ndjson', 'gearman'] as const).map(
  (name): Candidate => ({ name, flags: {}, rarity: 0 }),
);

const ADMIN_LINE =
  /^(status|workers|version|getpid|verbose|maxqueue .*|show .*|(create|drop) function .*|cancel job .*|shutdown.*|prioritystatus|.*(\t\d+){3}|\d+ \S+ \S+ :.*)$/;

const FRAMES_TO_CHECK = 64;

export function strictFits(candidates: Candidate[], sample: Sample): Fit[] {
  return candidates.flatMap((candidate) => {
    const reading = read(candidate, sample, FRAMES_TO_CHECK);
    const { frames, covered } = reading;
    const isEnough =
      frames.length >= 3 || (frames.length > 0 && !candidate.skip && 2 * covered >= sample.bytes.length);
    if (
      !isEnough ||
      (candidate.name === 'gearman' && !isGearman(reading)) ||
      (candidate.name === 'ndjson' && !holdsObjects(reading))
    )
      return [];
    return { reading, score: Number.POSITIVE_INFINITY };
  });
}

/** Any text decodes as admin lines. So the input must start with a packet, or be mostly lines that gearmand knows. */
function isGearman({ frames }: Reading): boolean {
  const known = frames.filter(
    ({ shown: { fields = {} } }) =>
      fields.type !== 'line' || ADMIN_LINE.test(`${(fields.args as { line: unknown }).line}`),
  );
  return 2 * known.length > frames.length || frames[0]?.shown.fields?.kind !== 'admin';
}

/** A column of numbers is valid NDJSON, but `lines` is the better guess for it. */
function holdsObjects({ frames }: Reading): boolean {
  return frames.some(({ shown }) => /^\s*[[{"]/.test(`${shown.payload?.subarray(0, 16)}`));
}
