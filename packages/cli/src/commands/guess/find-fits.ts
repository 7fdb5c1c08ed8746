import { isPlainText } from '../../formats/plain-text.js';
import { COMMON, lengthCandidates, withSkips } from './candidates.js';
import { binaryFits, textFits } from './delimiter-fits.js';
import { type Fit, lengthFits } from './length-fits.js';
import { markedCandidates, markedFits } from './marked-fits.js';
import { read, type Sample } from './reading.js';
import { surpriseOf } from './surprise.js';

const MOST_SHOWN = 3;

const byScore = (one: Fit, other: Fit): number => other.score - one.score;

/** The few best readings, best first. */
export function findFits(sample: Sample): Fit[] {
  const marked = markedFits(markedCandidates, sample);
  if (marked.length > 0) return marked;
  const { bytes } = sample;
  const surprise = surpriseOf(bytes);
  const all = [...lengthCandidates()];
  const common = all.filter(({ rarity }) => rarity <= COMMON);
  const fits = [...lengthFits(isPlainText(bytes) ? common : all, sample, surprise), ...textFits(sample)].sort(
    byScore,
  );
  const [first] = fits;
  if (first && first.reading.candidate.rarity <= COMMON) return best(fits);

  // No layout fits, or only an odd one, which may have found its way into a stream that starts inside a frame.
  const [laterMarked] = markedFits(withSkips(markedCandidates, bytes.length), sample);
  if (laterMarked && (!first || 2 * read(laterMarked.reading.candidate, sample).covered > bytes.length))
    return [laterMarked];
  const [later] = lengthFits(withSkips(common, bytes.length), sample, surprise);
  const found = [...fits, ...(later ? [later] : [])].sort(byScore);
  return found.length > 0 ? best(found) : binaryFits(sample);
}

/** A reading with far less evidence than the best, or a fault of its own, is only an echo of it. */
function best(fits: Fit[]): Fit[] {
  const first = fits[0] as Fit;
  const isRival = ({ score, reading }: Fit): boolean =>
    2 * score >= first.score && reading.ending !== 'fault';
  return [first, ...fits.slice(1).filter(isRival)].slice(0, MOST_SHOWN);
}
