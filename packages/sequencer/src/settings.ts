import { type CodecOptions, checkInteger, maxFrameSizeOf } from '@frames/core';
import { checkUint32, DEFAULT_INSTANCE_ID } from './header.js';

export interface SequencerOptions extends Pick<CodecOptions, 'maxFrameSize'> {
  /** Written in each header; messages with another id are ignored. Default 0xbabebabe. */
  instanceID?: number | undefined;
  /** The first message's number. Default 0. */
  sequenceStart?: number | undefined;
  /** The most messages that may wait for an earlier one. Default 65,536. */
  queueMax?: number | undefined;
  /** The most payload bytes that may wait. Default 64 MiB, or `maxFrameSize` if that is more. */
  queueMaxBytes?: number | undefined;
  /**
   * Called with the error for a message that is shorter than a header, or over `maxFrameSize`. The decoder then drops
   * the message instead of failing.
   */
  onSkip?: CodecOptions['onSkip'];
}

export type Settings = Record<Exclude<keyof SequencerOptions, 'onSkip'>, number> &
  Pick<CodecOptions, 'onSkip'>;

export function settingsOf(options: SequencerOptions = {}): Settings {
  const maxFrameSize = maxFrameSizeOf(options);
  const { instanceID = DEFAULT_INSTANCE_ID, sequenceStart = 0, queueMax = 65_536 } = options;
  const { queueMaxBytes = Math.max(64 * 1024 * 1024, maxFrameSize), onSkip } = options;
  if (onSkip !== undefined && typeof onSkip !== 'function') {
    throw new TypeError(`onSkip must be a function, got ${typeof onSkip}`);
  }
  return {
    onSkip,
    maxFrameSize,
    instanceID: checkUint32('instanceID', instanceID),
    sequenceStart: checkUint32('sequenceStart', sequenceStart),
    queueMax: checkInteger('queueMax', queueMax, 0, Infinity),
    queueMaxBytes: checkInteger('queueMaxBytes', queueMaxBytes, 0, Infinity),
  };
}
