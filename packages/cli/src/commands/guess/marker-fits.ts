// Frames behind a marker, with noise between them. Any input decodes this way, so a reading is judged by how
// much of the input its frames cover.

import { isPlainText } from '../../formats/plain-text.js';
import type { Candidate } from './candidates.js';
import type { Fit } from './length-fits.js';
import { framedSize, probeOf, type Reading, read, type Sample } from './reading.js';

const FRAMES_TO_CHECK = 4096;
const LEAST_SCORE = 20;
/** Each false marker costs a checksum, and the frames that have one are small. */
const CHECKSUM_PROBE_SIZE = 32 * 1024;

/** A protocol, and how many bytes of a frame it fixes: the marker, and the checksum or the delimiter. */
type Known = [Omit<Candidate, 'rarity'>, fixedBytes: number];

const WITH_CHECKSUM: Known[] = [
  [{ name: 'gnss', flags: {} }, 4],
  [{ name: 'xbee', flags: {} }, 2],
  [{ name: 'xbee', flags: { escaped: true } }, 2],
  // A capture has no silences, so this fits only a single frame.
  [{ name: 'modbus-rtu', flags: {} }, 2],
];

const AROUND_TEXT: Known[] = [
  [{ name: 'mllp', flags: {} }, 3],
  [{ protocol: 'STX/ETX', name: 'delimited', flags: { delimiter: '\\x03', marker: '\\x02' } }, 2],
];

/** The protocol whose checksum holds most often. An eighth of the input is enough, as the rest may be another one. */
export function checksumFits(sample: Sample): Fit[] {
  const fits = knownFits(WITH_CHECKSUM, probeOf(sample, CHECKSUM_PROBE_SIZE), 1 / 8, () => true);
  return fits.sort((one, other) => other.score - one.score).slice(0, 1);
}

/** Without a checksum, only a frame of text counts. */
export const textMarkerFits = (sample: Sample): Fit[] => knownFits(AROUND_TEXT, sample, 1 / 2, isPlainText);

function knownFits(
  protocols: Known[],
  sample: Sample,
  leastShare: number,
  counts: (payload: Buffer) => boolean,
): Fit[] {
  // The probe is read as if the input ended there, so that a false marker with a large length hides no frames.
  const probe = { ...probeOf(sample), isWhole: true };
  return protocols.flatMap(([known, fixedBytes]) => {
    const reading = read({ ...known, rarity: 0 }, probe, FRAMES_TO_CHECK);
    const frames = reading.frames.filter(({ shown }) => counts(shown.payload as Buffer));
    const score = scoreOf(frames, fixedBytes, probe.bytes.length);
    const isEnough = score >= LEAST_SCORE && framedSize(frames) >= leastShare * reading.covered;
    return isEnough ? { reading, score } : [];
  });
}

/** The evidence in bits. The more noise there is ahead of a frame, the less that frame counts. */
function scoreOf(frames: Reading['frames'], fixedBytes: number, size: number): number {
  let [score, last] = [0, 0];
  for (const { start, end } of frames) {
    score += 8 * fixedBytes - 2 - Math.log2(start - last + 1);
    last = end;
  }
  return score + (last === size ? 8 : 0);
}

const [MOST_MARKERS, MOST_PLACES, LEAST_FRAMES] = [32, 256, 8];
const [LARGEST_OFFSET, LARGEST_TRAILER] = [4, 4];

/** Looks for a pair of bytes that recurs, followed by a length that usually points at the next such pair. */
export function unknownMarkerFits(sample: Sample): Fit[] {
  const probe = probeOf(sample);
  const { bytes } = probe;
  const layouts = [...lengthLayouts()].sort(
    (one, other) => Math.abs(one.lengthAdjustment) - Math.abs(other.lengthAdjustment),
  );
  const tried = commonPairs(bytes).flatMap(([pair, places]) =>
    layouts.map((layout) => ({ pair, layout, score: leadsOf(layout, pair, places, bytes) })),
  );
  // The sort is stable, so a tie goes to the earlier pair, and then to the smaller adjustment.
  const [best] = tried.sort((one, other) => other.score - one.score);
  if (!best || best.score < LEAST_FRAMES) return [];
  const marker = best.pair.toString(16).padStart(4, '0').replace(/../g, '\\x$&');
  const candidate = { name: 'binary-message', flags: { ...best.layout, marker }, rarity: 0 } as const;
  const reading = read(candidate, probe, FRAMES_TO_CHECK);
  const { frames } = reading;
  const sizes = new Set(frames.map(({ shown }) => shown.size));
  // In indented text, a space read as a length often leads to more spaces. Real headers are seldom all text.
  const textual = frames.filter(({ start, end, shown }) =>
    isPlainText(bytes.subarray(start, end - shown.size)),
  );
  const searched = frames.length < FRAMES_TO_CHECK ? bytes.length : reading.covered;
  const isEnough =
    sizes.size > 2 && 3 * framedSize(frames) >= 2 * searched && textual.length < 0.9 * frames.length;
  return isEnough ? [{ reading, score: best.score }] : [];
}

/** The most common pairs of bytes, in order of first appearance, each with the first offsets at which it occurs. */
function commonPairs(bytes: Buffer): [pair: number, places: number[]][] {
  const places = new Map<number, number[]>();
  for (let at = 0; at + 2 <= bytes.length; at++) {
    const pair = bytes.readUInt16BE(at);
    // A zero is more likely half of a small number.
    if (!bytes[at] || !bytes[at + 1]) continue;
    if (!places.get(pair)?.push(at)) places.set(pair, [at]);
  }
  const counts = [...places.values()].map(({ length }) => length).sort((one, other) => other - one);
  const least = Math.max(counts[MOST_MARKERS] ?? 0, LEAST_FRAMES);
  return [...places]
    .filter(([, { length }]) => length > least)
    .map(([pair, all]) => [pair, all.slice(0, MOST_PLACES)]);
}

interface LengthLayout {
  lengthSize: 1 | 2;
  littleEndian: boolean;
  lengthOffset: number;
  lengthAdjustment: number;
}

function* lengthLayouts(): Generator<LengthLayout> {
  for (const [lengthSize, littleEndian] of [
    [2, false],
    [2, true],
    [1, false],
  ] as const) {
    for (let lengthOffset = 0; lengthOffset <= LARGEST_OFFSET; lengthOffset++) {
      // The length may count all of the header, the marker too.
      for (let adjustment = -2 - lengthOffset - lengthSize; adjustment <= LARGEST_TRAILER; adjustment++) {
        yield { lengthSize, littleEndian, lengthOffset, lengthAdjustment: adjustment };
      }
    }
  }
}

/** How many of the places have a length that leads to the pair again, or 0 unless half of them do. */
function leadsOf(layout: LengthLayout, pair: number, places: number[], bytes: Buffer): number {
  const { lengthSize, littleEndian, lengthOffset, lengthAdjustment } = layout;
  const leads = places.filter((place) => {
    const at = place + 2 + lengthOffset;
    if (at + lengthSize > bytes.length) return false;
    const size = bytes[littleEndian ? 'readUIntLE' : 'readUIntBE'](at, lengthSize) + lengthAdjustment;
    const next = at + lengthSize + size;
    return size >= 0 && next + 2 <= bytes.length && bytes.readUInt16BE(next) === pair;
  });
  return 2 * leads.length >= places.length ? leads.length : 0;
}
