import { FrameError } from '@frames/core';
import type { Flags, Shown } from '../../formats/format.js';
import { formats } from '../../formats/formats.js';
import { withMarker } from '../../formats/marker.js';
import { FrameReader } from '../../io/frame-reader.js';
import type { Candidate } from './candidates.js';

export interface Sample {
  bytes: Buffer;
  /** Whether the input ends where the sample does. */
  isWhole: boolean;
}

/** What a candidate makes of the sample. */
export interface Reading {
  candidate: Candidate;
  frames: { start: number; end: number; shown: Shown }[];
  /** Where the last whole frame ends. */
  covered: number;
  /** Why it stopped: at the input's end, inside a frame there, at bad input, or with more left to read. */
  ending: 'clean' | 'cut' | 'fault' | 'limit';
}

export const framedSize = (frames: Reading['frames']): number =>
  frames.reduce((size, { start, end }) => size + end - start, 0);

export function read(
  candidate: Candidate,
  { bytes, isWhole }: Sample,
  mostFrames = Number.POSITIVE_INFINITY,
): Reading {
  const flags = candidate.flags as Flags;
  const format = withMarker(formats[candidate.name](flags), flags);
  const { skip = 0 } = candidate;
  const reader = new FrameReader(format.codec);
  const { decoder } = reader;
  const frames: Reading['frames'] = [];
  const stop = (ending: Reading['ending']): Reading => ({
    candidate,
    frames,
    covered: skip + decoder.offset,
    ending,
  });
  decoder.push(bytes.subarray(skip));
  if (isWhole) decoder.pushEnd();
  try {
    for (let placed = reader.next(); placed; placed = reader.next()) {
      const { frame, offset, wireSize } = placed;
      frames.push({
        start: skip + offset,
        end: skip + offset + wireSize,
        shown: format.show(frame, wireSize),
      });
      if (frames.length === mostFrames) return stop('limit');
    }
  } catch (error) {
    if (!(error instanceof FrameError)) throw error;
    return stop(error.code === 'FRAME_TRUNCATED' ? 'cut' : 'fault');
  }
  if (!isWhole) return stop('limit');
  return stop(decoder.buffered === 0 ? 'clean' : 'cut');
}
