import { type CodecOptions, type MarkedOptions, maxFrameSizeOf } from '@frames/core';

/** The options of the codecs that search for a marker, and so recover from noise. */
export interface DeviceOptions {
  /** The largest frame that may be read or written, in bytes. Each protocol has a default of its own. */
  maxFrameSize?: number | undefined;
  /**
   * Called once for each stretch of dropped bytes, when the stretch has ended. The error has the stretch's `offset`
   * and `size`, and a `payload`. Without `onSkip`, the same bytes are dropped silently.
   */
  onSkip?: MarkedOptions['onSkip'];
}

/** The options for the codec inside `marked`: the limit, and no `onSkip`. */
export function limitsOf(
  options: Pick<DeviceOptions, 'maxFrameSize'> | undefined,
  fallback?: number,
): CodecOptions {
  return { maxFrameSize: maxFrameSizeOf(options, fallback) };
}
