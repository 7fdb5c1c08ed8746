import { FrameError } from '@frames/core';
import { builtInFormat } from '../../formats/flags.js';
import type { Flags, Format, Shown } from '../../formats/format.js';
import { FrameReader } from '../../io/frame-reader.js';
import type { Candidate } from './candidates.js';

export interface Sample {
  bytes: Buffer;
  /** Whether the input ends where the sample does. */
  isWhole: boolean;
  /** Is called ahead of each step of the search. */
  onStep(): void;
}

/** Why a reading stopped: at the input's end, inside a frame there, at bad input, or with more left to read. */
export type Ending = 'clean' | 'cut' | 'fault' | 'limit';

/** What a candidate makes of the first frames of the sample. */
export interface Reading {
  candidate: Candidate;
  frames: { start: number; end: number; shown: Shown }[];
  /** Where the last whole frame ends. */
  covered: number;
  ending: Ending;
}

/** A search whose cost grows with each byte looks only at this many. */
export const PROBE_SIZE = 128 * 1024;

export function probeOf(sample: Sample, size = PROBE_SIZE): Sample {
  const { bytes, isWhole } = sample;
  return { ...sample, bytes: bytes.subarray(0, size), isWhole: isWhole && bytes.length <= size };
}

export const framedSize = (frames: Reading['frames']): number =>
  frames.reduce((size, { start, end }) => size + end - start, 0);

export function endingAt(error: unknown): Ending {
  if (!(error instanceof FrameError)) throw error;
  return error.code === 'FRAME_TRUNCATED' ? 'cut' : 'fault';
}

/** One format is tried from hundreds of starts, and making it costs more than trying it. */
let last: { candidate: Candidate; format: Format; reader: FrameReader<unknown> } | undefined;

function open(candidate: Candidate): NonNullable<typeof last> {
  if (last?.candidate.flags !== candidate.flags || last.candidate.name !== candidate.name) {
    const format = builtInFormat(candidate.name, candidate.flags as Flags);
    last = { candidate, format, reader: new FrameReader(format.codec) };
  }
  return last;
}

/** Reads up to `mostFrames`. Past the probe, it stops as soon as it has `enoughFrames`. */
export function read(
  candidate: Candidate,
  { bytes, isWhole, onStep }: Sample,
  mostFrames: number,
  enoughFrames = mostFrames,
): Reading {
  onStep();
  const { format, reader } = open(candidate);
  const { skip = 0 } = candidate;
  const { decoder } = reader.restart();
  const frames: Reading['frames'] = [];
  const stop = (ending: Ending): Reading => ({ candidate, frames, covered: skip + decoder.offset, ending });
  decoder.push(bytes.subarray(skip));
  if (isWhole) decoder.pushEnd();
  try {
    for (let placed = reader.next(); placed; placed = reader.next()) {
      const { frame, offset, wireSize } = placed;
      const start = skip + offset;
      frames.push({ start, end: start + wireSize, shown: format.show(frame, wireSize) });
      if (frames.length >= (start < PROBE_SIZE ? mostFrames : enoughFrames)) return stop('limit');
    }
  } catch (error) {
    return stop(endingAt(error));
  }
  if (!isWhole) return stop('limit');
  return stop(decoder.buffered === 0 ? 'clean' : 'cut');
}
