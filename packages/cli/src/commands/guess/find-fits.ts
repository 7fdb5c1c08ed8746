import { isPlainText } from '../../formats/plain-text.js';
import { COMMON, lengthCandidates, withSkips } from './candidates.js';
import { binaryFits, textFits } from './delimiter-fits.js';
import { type Fit, lengthFits } from './length-fits.js';
import { knownMarkerFits, unknownMarkerFits } from './marker-fits.js';
import { read, type Sample } from './reading.js';
import { strictCandidates, strictFits } from './strict-fits.js';
import { stuffedFits } from './stuffed-fits.js';
import { surpriseOf } from './surprise.js';

const MOST_SHOWN = 3;

const byScore = (one: Fit, other: Fit): number => other.score - one.score;

/** The few best readings, best first. */
export function findFits(sample: Sample): Fit[] {
  const strict = strictFits(strictCandidates, sample);
  if (strict.length > 0) return strict;
  const stuffed = stuffedFits(sample).sort(byScore);
  if (stuffed.length > 0) return best(stuffed);
  const { bytes } = sample;
  const surprise = surpriseOf(bytes);
  const all = [...lengthCandidates()];
  const common = all.filter(({ rarity }) => rarity <= COMMON);
  const fits = [...lengthFits(isPlainText(bytes) ? common : all, sample, surprise), ...textFits(sample)].sort(
    byScore,
  );
  const [first] = fits;
  const isCommon = first && first.reading.candidate.rarity <= COMMON;
  const whole = first && read(first.reading.candidate, sample);
  const readsThrough = whole && whole.ending !== 'fault' && 10 * whole.covered >= 9 * bytes.length;
  if (isCommon && readsThrough) return best(fits);

  // No common layout reads the whole sample. That may be because of noise between frames, so markers are tried.
  const known = knownMarkerFits(sample).sort(byScore);
  if (known.length > 0) return best(known);
  const unknown = unknownMarkerFits(sample);
  if (unknown.some(({ reading }) => reading.frames.length > (whole?.frames.length ?? 0))) return unknown;
  if (isCommon) return best(fits);

  // No layout fits, or only a rare one. The sample may start inside a frame, so later starts are tried.
  const [laterStrict] = strictFits(withSkips(strictCandidates, bytes.length), sample);
  if (laterStrict && (!first || 2 * read(laterStrict.reading.candidate, sample).covered > bytes.length))
    return [laterStrict];
  const [later] = lengthFits(withSkips(common, bytes.length), sample, surprise);
  const found = [...fits, ...(later ? [later] : [])].sort(byScore);
  return found.length > 0 ? best(found) : binaryFits(sample);
}

/** The best fit and its rivals. A rival needs at least half of the best score, and must not run into bad input. */
function best(fits: Fit[]): Fit[] {
  const first = fits[0] as Fit;
  const isRival = ({ score, reading }: Fit): boolean =>
    2 * score >= first.score && reading.ending !== 'fault';
  return [first, ...fits.slice(1).filter(isRival)].slice(0, MOST_SHOWN);
}
