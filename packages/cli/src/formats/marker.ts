// `--marker` and `--checksum`, which go around any format.

import { type Checksum, type MarkedOptions, marked } from '@frames/core';
import type { Flags, Format } from './format.js';
import { unescaped } from './unescape.js';

const sumOf = (bytes: Uint8Array): number => bytes.reduce((sum, byte) => (sum + byte) & 0xff, 0);

function fletcher(bytes: Uint8Array): number {
  let [sum, sumOfSums] = [0, 0];
  for (const byte of bytes) {
    sum = (sum + byte) & 0xff;
    sumOfSums = (sumOfSums + sum) & 0xff;
  }
  return (sum << 8) | sumOfSums;
}

/** Each `compute` is given the bytes after the marker. XBee's checksum does not cover the two length bytes. */
export const CHECKSUMS = {
  ubx: { size: 2, compute: fletcher },
  xbee: { size: 1, compute: (bytes) => 0xff - sumOf(bytes.subarray(2)) },
} satisfies Record<string, Checksum>;

/** Puts the format behind `--marker`. Without that flag, returns it unchanged. */
export function withMarker(format: Format, flags: Flags): Format {
  if (flags.marker === undefined) return format;
  const marker = unescaped('marker', flags.marker);
  const chosen = flags.checksum && CHECKSUMS[flags.checksum];
  const checksum = chosen && {
    size: chosen.size,
    compute: (bytes: Uint8Array) => chosen.compute(bytes.subarray(marker.length)),
  };
  const reporting = (onSkip: MarkedOptions['onSkip']): Format['codec'] =>
    marked(format.codec, { marker, checksum, onSkip });
  return {
    ...format,
    codec: reporting(undefined),
    reporting,
    marker,
    isStrict: true,
    show: (frame, wireSize) => format.show(frame, wireSize - marker.length - (chosen?.size ?? 0)),
  };
}
