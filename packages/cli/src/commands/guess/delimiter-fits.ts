// Lines, and other frames that a delimiter ends. Any bytes decode as these, so it is the content that must fit.

import { isJson } from '../../formats/json-bytes.js';
import { isPlainText, isText, utf8Of } from '../../formats/plain-text.js';
import { escaped } from '../../io/escape.js';
import type { Candidate } from './candidates.js';
import type { Fit } from './length-fits.js';
import { probeOf, read, type Sample } from './reading.js';

/** Text can be length-prefixed too. That reading comes first if its evidence is better than this. */
const SCORE = 20;
const FRAMES_TO_CHECK = 256;

/** CRLF, NUL, LF, and the ends of HDLC and SLIP. */
const AFTER_BINARY = [[0x0d, 0x0a], [0x00], [0x0a], [0x7e], [0xc0]].map((bytes) => Buffer.from(bytes));

/** Text in lines, or with one kind of control byte between its pieces. */
export function textFits(sample: Sample): Fit[] {
  if (isText(sample.bytes)) return fitOf(linesOf(sample.bytes), sample, 2, 0);
  const { bytes } = probeOf(sample);
  const control = bytes.find(
    (byte) => byte === 0xff || (byte < 0x20 && !'\t\n\r\x1b'.includes(String.fromCharCode(byte))),
  );
  if (control === undefined || !isPlainText(bytes.filter((byte) => byte !== control))) return [];
  return fitOf(recordsOf(control, sample), sample, 3);
}

function linesOf(text: Buffer): Candidate {
  const cr = !text.includes('\n');
  if (utf8Of(text) !== undefined) return { name: 'lines', flags: { cr }, rarity: 0 };
  // `lines` would refuse text in another code page, and `--lossy` would change it.
  const end = cr ? '\r' : text.includes('\r\n') ? '\r\n' : '\n';
  return delimitedBy(Buffer.from(end), !text.subarray(-end.length).equals(Buffer.from(end)));
}

/** The control byte may end each record, start each, as in RFC 7464, or stand between them. */
function recordsOf(control: number, sample: Sample): Candidate {
  const { bytes } = sample;
  const separator = Buffer.of(control);
  const { frames } = read(delimitedBy(separator), sample, FRAMES_TO_CHECK);
  const records = frames.map(({ shown }) => `${shown.payload}`).filter(Boolean);
  const last = `${bytes.subarray(bytes.lastIndexOf(control) + 1)}`;
  const isLine = (record: string): boolean => /^[^\n]*\n$/.test(record);
  if (bytes[0] !== control || last === '') {
    // With no delimiter behind it, the last record may be cut off. It is whole if it ends as all the others do.
    const isWhole = last !== '' && records.every((record) => record.at(-1) === last.at(-1));
    return delimitedBy(separator, isWhole);
  }
  if (!records.every(isLine)) return { ...delimitedBy(separator, true), skip: 1 };
  const name = records.every(isJson) ? 'ndjson' : 'lines';
  return { name, flags: { marker: escaped(separator, 1) }, rarity: 0 };
}

/** Binary data in which a usual delimiter is far commoner than any other bytes of its size. */
export function binaryFits(sample: Sample): Fit[] {
  const { bytes } = probeOf(sample);
  const delimiter = AFTER_BINARY.find((candidate) => {
    const counts = new Uint32Array(256 ** candidate.length);
    for (let at = 0; at + candidate.length <= bytes.length; at++)
      (counts[bytes.readUIntBE(at, candidate.length)] as number)++;
    const value = candidate.readUIntBE(0, candidate.length);
    return counts.every((count, other) => other === value || 1.5 * count + 5 < (counts[value] as number));
  });
  return delimiter ? fitOf(delimitedBy(delimiter), sample, 8) : [];
}

function delimitedBy(bytes: Buffer, allowUnterminated = false): Candidate {
  const delimiter = escaped(bytes, bytes.length);
  return { name: 'delimited', flags: { delimiter, allowUnterminated }, rarity: 0 };
}

/** Frames of a byte or none are what UTF-16 and padding look like. */
function fitOf(candidate: Candidate, sample: Sample, leastFrames: number, leastFilled = 2 / 3): Fit[] {
  const reading = read(candidate, sample, FRAMES_TO_CHECK);
  const { frames } = reading;
  const filled = frames.filter(({ shown }) => shown.size > 1).length;
  if (frames.length < leastFrames || filled < leastFilled * frames.length) return [];
  return [{ reading, score: Math.min(SCORE, 3 * frames.length) }];
}
