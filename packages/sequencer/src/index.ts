import { adoptBuffer } from '@frames/core';
import { FrameError, sequencer } from './codec.js';
import { DuplexSequencer } from './drop-in/duplex-sequencer.js';
import { Rearranger } from './drop-in/rearranger.js';
import { Sequencify } from './drop-in/sequencify.js';
import { createDecodeStream, createEncodeStream } from './streams.js';

export * from './codec.js';
export { DuplexSequencer } from './drop-in/duplex-sequencer.js';
export type { Message } from './drop-in/envelope.js';
export type { Options } from './drop-in/options.js';
export { Rearranger } from './drop-in/rearranger.js';
export { Sequencify } from './drop-in/sequencify.js';
export { createDecodeStream, createEncodeStream } from './streams.js';

adoptBuffer(Buffer);

// The original is CommonJS, where a default import gives the whole module. A spread would defeat tree shaking.
export default {
  DuplexSequencer,
  Rearranger,
  Sequencify,
  // The cast keeps `Uint8Array<…>`, which TypeScript before 5.7 cannot read, out of the declarations.
  createDecodeStream: createDecodeStream as typeof createDecodeStream,
  createEncodeStream,
  FrameError,
  sequencer,
};
