// `--marker` and `--checksum`, which go around any format that has no marker of its own.

import { type Checksum, type MarkedOptions, marked } from '@frames/core';
import { ubxChecksum, xbeeChecksum } from '@frames/devices/codec';
import type { Flags, Format } from './format.js';
import { unescaped } from './unescape.js';

/** Each checksum, and the size of its own protocol's marker, which it leaves out of the sum. */
export const CHECKSUMS = {
  ubx: [ubxChecksum, 2],
  xbee: [xbeeChecksum, 1],
} satisfies Record<string, [Checksum, number]>;

/** The same checksum, for a marker of any size. */
function checksumBehind(marker: Buffer, name: keyof typeof CHECKSUMS): Checksum {
  const [checksum, ownMarkerSize] = CHECKSUMS[name];
  const extra = marker.length - ownMarkerSize;
  const aligned = (bytes: Uint8Array): Uint8Array =>
    extra >= 0 ? bytes.subarray(extra) : Buffer.concat([Buffer.alloc(-extra), bytes]);
  return { ...checksum, compute: (bytes) => checksum.compute(aligned(bytes) as Buffer) };
}

/** Puts the format behind `--marker`. Without that flag, returns it unchanged. */
export function withMarker(format: Format, flags: Flags): Format {
  if (flags.marker === undefined) return format;
  if (format.markers) throw new TypeError('marker must be left out, as this format has one of its own');
  const marker = unescaped('marker', flags.marker);
  const checksum = flags.checksum && checksumBehind(marker, flags.checksum);
  const reporting = (onSkip: MarkedOptions['onSkip']): Format['codec'] =>
    marked(format.codec, { marker, checksum, onSkip });
  return {
    ...format,
    codec: reporting(undefined),
    reporting,
    markers: [marker],
    isStrict: true,
    show: (frame, wireSize) => format.show(frame, wireSize - marker.length - (checksum?.size ?? 0)),
  };
}
