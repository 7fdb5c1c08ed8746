export * from './codec.js';
export type { Options } from './drop-in-options.js';
export { DuplexSequencer } from './duplex-sequencer.js';
export type { Message } from './envelope.js';
export { Rearranger } from './rearranger.js';
export { Sequencify } from './sequencify.js';
export { createDecodeStream, createEncodeStream } from './streams.js';
