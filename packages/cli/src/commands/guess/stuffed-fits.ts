// COBS and SLIP. A COBS frame with no zero in it is also a length, a payload and a NUL, so these are tried first.

import { isPlainText } from '../../formats/plain-text.js';
import type { Fit } from './length-fits.js';
import { type Reading, read, type Sample } from './reading.js';

const FRAMES_TO_CHECK = 64;
/** The evidence that is needed, in bits. A byte that is where it should be gives 8, as chance gets one in 256 right. */
const LEAST_SCORE = 24;
const [END, ESC] = [0xc0, 0xdb];

function countsOf(bytes: Buffer): Uint32Array {
  const counts = new Uint32Array(256);
  for (let at = 0; at < bytes.length; at++) (counts[bytes[at] as number] as number)++;
  return counts;
}

export function stuffedFits(sample: Sample): Fit[] {
  return [...fitOf('cobs', 0, cobsScore, sample), ...fitOf('slip', END, slipScore, sample)];
}

/** A capture of a serial line often starts inside a frame, so the reading may start after the first delimiter. */
function fitOf(
  name: 'cobs' | 'slip',
  delimiter: number,
  scoreOf: (reading: Reading, wire: Buffer) => number,
  sample: Sample,
): Fit[] {
  const { bytes } = sample;
  for (const skip of new Set([0, bytes.indexOf(delimiter) + 1])) {
    const reading = read({ name, flags: {}, rarity: 0, skip }, sample, FRAMES_TO_CHECK);
    const { frames, covered, ending } = reading;
    const isSubstantial = 2 * (covered - skip) >= bytes.length || frames.length >= 8;
    const score =
      scoreOf(reading, bytes.subarray(skip, covered)) - (skip ? 8 : 0) - (ending === 'fault' ? 16 : 0);
    if (frames.length > 0 && isSubstantial && score >= LEAST_SCORE) return [{ reading, score }];
  }
  return [];
}

/** Each frame that decodes is evidence, as its blocks end exactly at its zero. Many extra zeros suggest another format. */
function cobsScore({ frames, ending }: Reading, wire: Buffer): number {
  const filled = frames.filter(({ shown }) => shown.payload?.some(Boolean)).length;
  if ((countsOf(wire)[0] as number) > 2 * frames.length + 1 || 2 * filled <= frames.length) return 0;
  return 8 * filled + (ending === 'clean' ? 8 : 0);
}

/** Any input without a bad escape decodes. The evidence is valid escapes, ENDs where senders put them, and many ENDs. */
function slipScore({ frames, ending }: Reading, wire: Buffer): number {
  const counts = countsOf(wire);
  const ends = counts[END] as number;
  const filled = frames.filter(({ shown }) => shown.size > 1).length;
  if (ends > 2 * frames.length + 2 || 2 * filled <= frames.length) return 0;
  // Text and small numbers make other bytes common, so an END is compared only with those above ASCII.
  const standsOut = counts.every(
    (count, byte) => byte <= 0x80 || byte === END || byte === 0xff || 2 * count + 2 < ends,
  );
  const placed = ends - frames.length + Number(ending === 'clean');
  // UTF-8 never has the byte c0, so an END between pieces of text says more.
  const bitsPerEnd = frames.every(({ shown }) => isPlainText(shown.payload as Buffer))
    ? 4
    : Number(standsOut);
  return 8 * placed + 7 * (counts[ESC] as number) + bitsPerEnd * ends;
}
