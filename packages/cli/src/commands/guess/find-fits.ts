import { isText } from '../../formats/plain-text.js';
import { type Candidate, COMMON, lengthCandidates, withSkips } from './candidates.js';
import { binaryFits, textFits } from './delimiter-fits.js';
import { type Fit, lengthFits } from './length-fits.js';
import { checksumFits, textMarkerFits, unknownMarkerFits } from './marker-fits.js';
import type { Sample } from './reading.js';
import { laterStrictFit, strictFits } from './strict-fits.js';
import { stuffedFits } from './stuffed-fits.js';
import { surpriseOf } from './surprise.js';
import { runTrial, shareOf, type Trial } from './trial.js';

const MOST_SHOWN = 3;

const byScore = (one: Fit, other: Fit): number => other.score - one.score;

/** The trials of the few best candidates, best first. The kinds of evidence are tried from the strongest down. */
export function findFits(sample: Sample, { onlyStrict }: { onlyStrict: boolean }): Trial[] {
  const trials = new Map<Fit, Trial>();
  function trialOf(fit: Fit): Trial {
    if (!trials.has(fit)) trials.set(fit, bestTrialOf(fit.reading.candidate, sample));
    return trials.get(fit) as Trial;
  }
  const best = (fits: Fit[]): Trial[] => ranked(withRivals(fits).map(trialOf));

  const strict = best(strictFits(sample));
  if (onlyStrict || (strict[0] && strict[0].ending !== 'fault')) return strict;
  const checked = checksumFits(sample);
  if (checked.length > 0) return best(checked);
  if (strict.length > 0) return strict;
  const stuffed = stuffedFits(sample);
  if (stuffed.length > 0) return best(stuffed);

  const { bytes } = sample;
  const surprise = surpriseOf(bytes);
  const all = [...lengthCandidates()];
  const common = all.filter(({ rarity }) => rarity <= COMMON);
  const asText = textFits(sample);
  // In records of much the same size, some rare layout always takes a letter for their length.
  const layouts = asText.length > 0 || isText(bytes) ? common : all;
  const fits = [...lengthFits(layouts, sample, surprise), ...asText];
  const [first] = fits.sort(byScore);
  const isCommon = first && first.reading.candidate.rarity <= COMMON;
  const whole = first && trialOf(first);
  if (isCommon && whole?.ending !== 'fault' && shareOf(whole as Trial) >= 0.9) return best(fits);

  // No common layout reads the whole sample. That may be because of noise between frames, so markers are tried.
  const known = textMarkerFits(sample);
  if (known.length > 0) return best(known);
  const unknown = best(unknownMarkerFits(sample));
  if (unknown[0] && unknown[0].sizes.length > (whole?.sizes.length ?? 0)) return unknown;
  if (isCommon) return best(fits);

  // No layout fits, or only a rare one. The sample may start inside a frame, so later starts are tried.
  const laterStrict = best(laterStrictFit(sample));
  if (laterStrict[0] && (!first || shareOf(laterStrict[0]) > 0.5)) return laterStrict;
  const later = lengthFits(withSkips(common, bytes.length), sample, surprise).slice(0, 1);
  return best(first || later[0] ? [...fits, ...later] : binaryFits(sample));
}

/** The best fit and its rivals. A rival needs at least half of the best score, and must not run into bad input. */
function withRivals(fits: Fit[]): Fit[] {
  const [first, ...others] = fits.toSorted(byScore);
  if (!first) return [];
  const rivals = others.filter(
    ({ score, reading }) => 2 * score >= first.score && reading.ending !== 'fault',
  );
  return [first, ...rivals].slice(0, MOST_SHOWN);
}

/** A command that reads to the end comes ahead of one that meets bad input. No rival is offered that fails sooner. */
function ranked(trials: Trial[]): Trial[] {
  const found = trials.filter(({ sizes }) => sizes.length > 0);
  const first = (found[0]?.ending === 'fault' && found.find(({ ending }) => ending === 'clean')) || found[0];
  if (!first) return [];
  const isRival = ({ ending }: Trial): boolean =>
    ending !== 'fault' && (ending !== 'cut' || first.ending !== 'clean');
  return [first, ...found.filter((trial) => trial !== first && isRival(trial))];
}

/** Runs a trial. If that shows that other flags would serve better, gives a trial of those. */
function bestTrialOf(candidate: Candidate, sample: Sample): Trial {
  const trial = runTrial(candidate, sample);
  const { name, flags } = candidate;
  const retry = (change: Partial<Candidate>): Trial => runTrial({ ...candidate, ...change }, sample);
  if (flags.channels) {
    // Any count with the same bit length decodes alike, so the smallest that holds these frames is given.
    const channels = Math.max(flags.channels / 2, ...(trial.kinds as Set<number>)) + 1;
    const smaller = channels < flags.channels && retry({ flags: { channels } });
    if (smaller && smaller.ending === trial.ending) return smaller;
  }
  if (name === 'gnss' && trial.kinds.size === 1 && trial.given === sample.bytes.length) {
    return retry({ name: [...trial.kinds][0] as Candidate['name'] });
  }
  if ((name === 'slip' || name === 'cobs') && trial.ending === 'fault') {
    const going = retry({ flags: { keepGoing: true } });
    if (going.sizes.length > trial.sizes.length) return going;
  }
  return trial;
}
