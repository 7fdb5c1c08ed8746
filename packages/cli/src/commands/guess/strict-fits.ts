// The formats that have marks of their own, such as a comma or a magic number. If one decodes, it is a fit.

import { isJson } from '../../formats/json-bytes.js';
import { type Candidate, LARGEST_SKIP } from './candidates.js';
import type { Fit } from './length-fits.js';
import { PROBE_SIZE, probeOf, type Reading, read, type Sample } from './reading.js';

/** Each format, and the places where one of its frames could start after a preface. */
const STARTS = {
  netstring: /(?=\d+:)/g,
  'content-length': /(?=content-)/gi,
  ndjson: /(?<=\n)/g,
  gearman: /(?=\0RE)/g,
};
const NAMES = Object.keys(STARTS) as (keyof typeof STARTS)[];

const ADMIN_LINE =
  /^(status|workers|version|getpid|verbose|maxqueue .*|show .*|(create|drop) function .*|cancel job .*|shutdown.*|prioritystatus|.*(\t\d+){3}|\d+ \S+ \S+ :.*)$/;

const FRAMES_TO_CHECK = 64;

export function strictFits(sample: Sample): Fit[] {
  return NAMES.flatMap((name) => fitOf({ name, flags: {}, rarity: 0 }, sample));
}

/** The earliest fit behind a preface, or behind the end of a frame whose start is missing. */
export function laterStrictFit(sample: Sample): Fit[] {
  const head = sample.bytes.toString('latin1', 0, 2 * LARGEST_SKIP);
  const candidates = NAMES.flatMap((name) =>
    Array.from(head.matchAll(STARTS[name]), ({ index }) => ({ name, flags: {}, rarity: 0, skip: index })),
  ).filter(({ skip }) => skip > 0 && skip <= Math.min(LARGEST_SKIP, sample.bytes.length >> 1));
  for (const candidate of candidates.sort((one, other) => one.skip - other.skip)) {
    const fit = fitOf(candidate, sample);
    if (fit.length > 0) return fit;
  }
  return [];
}

function fitOf(candidate: Candidate, whole: Sample): Fit[] {
  const sample = candidate.name === 'ndjson' ? ndjsonProbeOf(whole, candidate.skip) : whole;
  const reading = read(candidate, sample, FRAMES_TO_CHECK);
  const { frames, covered } = reading;
  const isEnough =
    frames.length >= 3 || (frames.length > 0 && !candidate.skip && 2 * covered >= sample.bytes.length);
  const isOther =
    (candidate.name === 'gearman' && !isGearman(reading)) ||
    (candidate.name === 'ndjson' && !holdsObjects(reading));
  return isEnough && !isOther ? [{ reading, score: Number.POSITIVE_INFINITY }] : [];
}

/** JSON is slow to parse, so only the probe is read. A first line that is longer is read too, if it is JSON. */
function ndjsonProbeOf(sample: Sample, skip = 0): Sample {
  const { bytes } = sample;
  const end = bytes.indexOf('\n') + 1 || bytes.length;
  const hasLongLine = !skip && end > PROBE_SIZE && isJson(bytes.toString('utf8', 0, end));
  return probeOf(sample, hasLongLine ? end : PROBE_SIZE);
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
