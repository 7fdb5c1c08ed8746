import type { TransformOptions } from 'node:stream';

export interface Options extends TransformOptions {
  /** Written in each message; messages with another id are ignored. Default 0xbabebabe. */
  instanceID?: number | undefined;
  /** The first message's number. Default 0. */
  sequenceStart?: number | undefined;
  /** The most messages that may wait for an earlier one. No limit by default, or if 0. */
  queueMax?: number | undefined;
  /** The most bytes (for strings, characters) that may wait. No limit by default, or if 0. */
  queueMaxBytes?: number | undefined;
  /** For a `DuplexSequencer`: passed to its `setMaxListeners`. */
  maxListeners?: number | undefined;
}
