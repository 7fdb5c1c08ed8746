import {
  type Bytes,
  type CodecOptions,
  checkInteger,
  frameError,
  maxFrameSizeOf,
  type PayloadLike,
  toBytes,
} from '@frames/core';
import { checkUint32, DEFAULT_INSTANCE_ID, HEADER_SIZE, NAME, tooLarge, withHeader } from './header.js';
import { Sender } from './sender.js';

export interface SequencerOptions extends Pick<CodecOptions, 'maxFrameSize'> {
  /** Written in each header; messages with another id are ignored. Default 0xbabebabe. */
  instanceID?: number | undefined;
  /** The first message's number. Default 0. */
  sequenceStart?: number | undefined;
  /** The most messages that may wait for an earlier one. Default 65,536. */
  queueMax?: number | undefined;
  /** The most payload bytes that may wait. Default 64 MiB, or `maxFrameSize` if that is more. */
  queueMaxBytes?: number | undefined;
}

export type Settings = Record<keyof SequencerOptions, number>;

export function settingsOf(options: SequencerOptions = {}): Settings {
  const maxFrameSize = maxFrameSizeOf(options);
  const { instanceID = DEFAULT_INSTANCE_ID, sequenceStart = 0, queueMax = 65_536 } = options;
  const { queueMaxBytes = Math.max(64 * 1024 * 1024, maxFrameSize) } = options;
  return {
    maxFrameSize,
    instanceID: checkUint32('instanceID', instanceID),
    sequenceStart: checkUint32('sequenceStart', sequenceStart),
    queueMax: checkInteger('queueMax', queueMax, 0, Infinity),
    queueMaxBytes: checkInteger('queueMaxBytes', queueMaxBytes, 0, Infinity),
  };
}

export function createSender({
  instanceID,
  sequenceStart,
  maxFrameSize,
}: Settings): Sender<PayloadLike, Bytes> {
  let offset = 0;
  return new Sender(sequenceStart, (sequence, payload) => {
    const bytes = toBytes(payload);
    if (bytes.length > maxFrameSize)
      throw frameError('FRAME_TOO_LARGE', tooLarge(bytes.length, maxFrameSize), NAME, offset);
    offset += HEADER_SIZE + bytes.length;
    return withHeader(instanceID, sequence, bytes);
  });
}
