export { createDecodeStream, createEncodeStream, type StreamOptions } from './node/create-streams.js';
export {
  type CreateDecodeStream,
  type CreateEncodeStream,
  defineDecodeStream,
  defineEncodeStream,
} from './node/define-streams.js';
export type { Buffered, FrameStream } from './node/stream-types.js';
