import type { BinaryMessageOptions, FixedSizeOptions } from '@frames/binary-message/codec';
import type { CompactMixOptions } from '@frames/compact-mix/codec';
import type { Codec, MarkedOptions } from '@frames/core';
import type { GearmanOptions } from '@frames/gearman/codec';
import type { DelimitedOptions, LinesOptions } from '@frames/lines/codec';
import type { JsonObject } from './json-bytes.js';

/** The codecs' options, as the flags give them. */
export type Flags = Omit<
  BinaryMessageOptions &
    FixedSizeOptions &
    CompactMixOptions &
    GearmanOptions &
    LinesOptions &
    DelimitedOptions<string[]>,
  'onSkip'
> & { marker?: string; checksum?: 'ubx' | 'xbee' };

/** What a decoder gives for bytes that are no frame and no fault. */
export const BLANK = Symbol('blank');

/** A frame, taken apart for printing. */
export interface Shown {
  size: number;
  /** What the JSON has beside the payload. */
  fields?: JsonObject;
  payload?: Buffer | undefined;
  /** For the table: the type or the channel, and what goes ahead of the payload in the preview. */
  label?: string;
  details?: (string | Buffer)[];
}

/** A codec, and how its frames are shown and read back. */
export interface Format<Frame = unknown, Input = unknown> {
  codec: Codec<Frame, Input>;
  /** With a marker: the same codec, but telling of the bytes that it drops. */
  reporting?(onSkip: MarkedOptions['onSkip']): Codec<Frame, Input>;
  /** The heading and the width of the table's label column, if it has one. */
  column?: [heading: string, width: number];
  /** Whether only its own framing can decode, where a bare length would take any bytes for frames. */
  isStrict?: true;
  /** The keys of `Shown.fields`. */
  keys?: string[];
  show(frame: Frame, wireSize: number): Shown;
  fromJson(line: JsonObject): Input;
  fromText(line: string): Input;
  /** After bad input: where the next frame starts, at `from` or later, or −1. Most formats cannot tell. */
  findStart?(bytes: Buffer, from: number): number;
}

/** The `findStart` of a format whose frames end in a delimiter. If two start at the same byte, the longer counts. */
export function after(...delimiters: (string | Buffer)[]): (bytes: Buffer) => number {
  return (bytes) => {
    const [first] = delimiters
      .map((delimiter) => ({ at: bytes.indexOf(delimiter), size: delimiter.length }))
      .filter(({ at }) => at >= 0)
      .sort((one, other) => one.at - other.at || other.size - one.size);
    return first ? first.at + first.size : -1;
  };
}
