// Lines, and other frames that a delimiter ends. Any bytes decode as these, so it is the content that must fit.

import { isPlainText } from '../../formats/plain-text.js';
import { escaped } from '../../io/escape.js';
import type { Candidate } from './candidates.js';
import type { Fit } from './length-fits.js';
import { read, type Sample } from './reading.js';

/** Text can be length-prefixed too. That reading comes first if its evidence is better than this. */
const SCORE = 20;
const FRAMES_TO_CHECK = 256;

/** CRLF, NUL, LF, and the ends of HDLC and SLIP. */
const AFTER_BINARY = [[0x0d, 0x0a], [0x00], [0x0a], [0x7e], [0xc0]].map((bytes) => Buffer.from(bytes));

/** Text in lines, or with one kind of control byte between its pieces. */
export function textFits(sample: Sample): Fit[] {
  const { bytes } = sample;
  if (isPlainText(bytes)) {
    return fitOf({ name: 'lines', flags: { cr: !bytes.includes('\n') }, rarity: 0 }, sample, 2);
  }
  const control = bytes.find(
    (byte) => byte === 0xff || (byte < 0x20 && !'\t\n\r\x1b'.includes(String.fromCharCode(byte))),
  );
  if (control === undefined || !isPlainText(bytes.filter((byte) => byte !== control))) return [];
  return fitOf(delimitedBy(Buffer.of(control)), sample, 3);
}

/** Binary data in which a usual delimiter is far commoner than any other bytes of its size. */
export function binaryFits(sample: Sample): Fit[] {
  const { bytes } = sample;
  const delimiter = AFTER_BINARY.find((candidate) => {
    const counts = new Uint32Array(256 ** candidate.length);
    for (let at = 0; at + candidate.length <= bytes.length; at++)
      (counts[bytes.readUIntBE(at, candidate.length)] as number)++;
    const value = candidate.readUIntBE(0, candidate.length);
    return counts.every((count, other) => other === value || 1.5 * count + 5 < (counts[value] as number));
  });
  return delimiter ? fitOf(delimitedBy(delimiter), sample, 8) : [];
}

function delimitedBy(bytes: Buffer): Candidate {
  const delimiter = escaped(bytes, bytes.length);
  return { name: 'delimited', flags: { delimiter }, rarity: 0 };
}

/** Frames of a byte or none are what UTF-16 and padding look like. */
function fitOf(candidate: Candidate, sample: Sample, leastFrames: number): Fit[] {
  const reading = read(candidate, sample, FRAMES_TO_CHECK);
  const { frames } = reading;
  const filled = frames.filter(({ shown }) => shown.size > 1).length;
  if (frames.length < leastFrames || (candidate.name !== 'lines' && 3 * filled < 2 * frames.length))
    return [];
  return [{ reading, score: Math.min(SCORE, 3 * frames.length) }];
}
