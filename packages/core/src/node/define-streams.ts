// The two stream functions that every format package exports.

import { Fifo } from '../fifo.js';
import type { Stage } from '../stage.js';
import {
  createDecodeStream,
  createEncodeStream,
  type Decodes,
  type Encodes,
  type StreamOptions,
} from './create-streams.js';
import type { Buffered, FrameStream } from './stream-types.js';

/** A codec for whole messages, such as the sequencer, has `encode` and no `encoder`. */
type EncodesMessages<Input> = { encode(frame: Input): Uint8Array };

/** A format's options together with the stream's. They may be left out if `Options` includes `undefined`. */
type OptionsArgument<Options> = undefined extends Options
  ? [options?: (NonNullable<Options> & StreamOptions) | undefined]
  : [options: Options & StreamOptions];

/** A format package's `createDecodeStream`. It takes the format's options, or any codec. */
export interface CreateDecodeStream<Options, Frame> {
  <Other>(codec: Decodes<Other>, options?: StreamOptions): FrameStream<Buffered<Other>>;
  (...options: OptionsArgument<Options>): FrameStream<Buffered<Frame>>;
}

/** A format package's `createEncodeStream`. It takes the format's options, or any codec. */
export interface CreateEncodeStream<Options> {
  <Input>(
    codec: Encodes<Input> | EncodesMessages<Input>,
    options?: StreamOptions,
  ): FrameStream<Buffered<Uint8Array>>;
  (...options: OptionsArgument<Options>): FrameStream<Buffered<Uint8Array>>;
}

/**
 * Makes a format package's `createDecodeStream` from the function that makes its codec.
 * @example export const createDecodeStream = defineDecodeStream(netstring);
 */
export function defineDecodeStream<Options, Frame>(
  createCodec: (options: Options) => Decodes<Frame>,
): CreateDecodeStream<Options, Frame> {
  return ((first: unknown, second?: StreamOptions) => {
    const [codec, options] = codecAndOptions(createCodec, first, second);
    return createDecodeStream(codec, options, isForMessages(codec) ? 'messages' : 'bytes');
  }) as CreateDecodeStream<Options, Frame>;
}

/**
 * Makes a format package's `createEncodeStream` from the function that makes its codec.
 * @example export const createEncodeStream = defineEncodeStream(netstring);
 */
export function defineEncodeStream<Options, Input>(
  createCodec: (options: Options) => Encodes<Input> | EncodesMessages<Input>,
): CreateEncodeStream<Options> {
  return ((first: unknown, second?: StreamOptions) => {
    const [codec, options] = codecAndOptions(createCodec, first, second);
    if (!isForMessages(codec)) return createEncodeStream(codec, options);
    return createEncodeStream({ encoder: () => messageEncoder(codec) }, options, 'messages');
  }) as CreateEncodeStream<Options>;
}

function codecAndOptions<Options, Made>(
  createCodec: (options: Options) => Made,
  first: unknown,
  second: StreamOptions | undefined,
): [Made, StreamOptions | undefined] {
  const { decoder, encoder } = Object(first) as Partial<Decodes<unknown> & Encodes<unknown>>;
  if (typeof decoder === 'function' || typeof encoder === 'function') return [first as Made, second];
  return [createCodec(first as Options), first as StreamOptions | undefined];
}

function isForMessages(codec: object): codec is EncodesMessages<unknown> {
  return 'encode' in codec && !('encoder' in codec);
}

function messageEncoder<Input>(codec: EncodesMessages<Input>): Stage<Input, Uint8Array> {
  const messages = new Fifo<Uint8Array>();
  return {
    push: (frame) => messages.push(codec.encode(frame)),
    read: () => messages.shift(),
    end(): void {},
  };
}
