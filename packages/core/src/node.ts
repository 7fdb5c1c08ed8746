import type { TransformOptions } from 'node:stream';
import { DecodeStream } from './node/decode-stream.js';
import type { Callback } from './node/held-transform.js';
import { StageStream } from './node/stage-stream.js';
import type { Buffered, FrameStream } from './node/stream-types.js';
import type { Stage } from './stage.js';

export type { Buffered, FrameStream } from './node/stream-types.js';

/** Node's stream options, as far as they make sense here. */
export type StreamOptions = Pick<TransformOptions, 'highWaterMark' | 'signal'>;

/** `'messages'` is for a transport that keeps message boundaries: that side of the stream is in object mode too. */
type Transport = 'bytes' | 'messages';

/**
 * A Transform from bytes to frames.
 * @example socket.pipe(createDecodeStream(codec)).on('data', (frame) => console.log(frame));
 */
export function createDecodeStream<Frame>(
  codec: { decoder(): Stage<Uint8Array, Frame> },
  { highWaterMark, signal }: StreamOptions = {},
  transport: Transport = 'bytes',
): FrameStream<Buffered<Frame>> {
  const modes = { readableObjectMode: true, writableObjectMode: transport === 'messages' };
  return new DecodeStream(codec.decoder(), { highWaterMark, signal, ...modes });
}

/**
 * A Transform from frames to bytes.
 * @example createEncodeStream(codec).pipe(socket);
 */
export function createEncodeStream<Input>(
  codec: { encoder(): Stage<Input, Uint8Array> },
  { highWaterMark, signal }: StreamOptions = {},
  transport: Transport = 'bytes',
): FrameStream<Buffered<Uint8Array>> {
  const modes = { readableObjectMode: transport === 'messages', writableObjectMode: true };
  return new EncodeStream(codec.encoder(), { highWaterMark, signal, ...modes });
}

class EncodeStream<Input> extends StageStream<Input, Uint8Array> {
  override _write(frame: Input, encoding: BufferEncoding, callback: Callback): void {
    // In object mode Node leaves `write('ff', 'hex')` for the stream to decode.
    const isEncoded = typeof frame === 'string' && encoding !== 'utf8' && Buffer.isEncoding(encoding);
    super._write(isEncoded ? (Buffer.from(frame, encoding) as Input) : frame, encoding, callback);
  }
}
