import { toWebStream } from '../adapters/web-stream.js';
import type { Bytes } from '../bytes.js';
import { type Codec, defineCodec } from '../codec.js';
import type { Cursor } from '../format.js';
import { type OnSkip, onSkipOf } from '../options.js';
import { recipeOf, withRecipe } from '../recipe.js';
import type { Stage } from '../stage.js';
import { listOf } from '../write/encoder.js';

export interface MapOptions<Frame, Input, Inner, InnerInput> {
  /** Makes a message of a frame, and throws to reject it. It must not return `undefined`. */
  decode: (frame: Inner) => Frame;
  encode: (message: Input) => InnerInput;
  /** Makes a decoder report a frame that `decode` rejects here and pass over it, instead of failing. */
  onSkip?: OnSkip | undefined;
}

/** The program's own slip, which must not be blamed on the peer. */
export class Misuse extends TypeError {}

/**
 * A codec for messages of any type, on top of another. Each function runs once a message.
 * @example mapCodec(multibuffer(), { decode: (bytes) => Point.decode(bytes), encode: (point) => Point.encode(point).finish() });
 */
export function mapCodec<Frame, Input = Frame, Inner = Bytes, InnerInput = Inner>(
  codec: Codec<Inner, InnerInput>,
  options: MapOptions<Frame, Input, Inner, NoInfer<InnerInput>>,
): Codec<Frame, Input> {
  const recipe = recipeOf<Inner, InnerInput>(codec);
  if (!recipe)
    throw new TypeError('expected the codec of a byte format, as its factory or defineCodec made it');
  if (typeof options?.decode !== 'function' || typeof options.encode !== 'function') {
    throw new TypeError('mapCodec needs a decode function and an encode function');
  }
  const { format: inner, prepare } = recipe;
  const onSkip = onSkipOf(options);
  const unmap = (message: Input): InnerInput => options.encode(message);

  function decode(cursor: Cursor): Frame | undefined {
    const frame = inner.decode(cursor);
    if (frame === undefined) return undefined;
    let message: Frame;
    try {
      message = options.decode(frame);
    } catch (cause) {
      return reject(cursor, cause, onSkip);
    }
    if (message === undefined)
      throw new TypeError('a message must not decode to undefined, which means none');
    return message;
  }

  function encoder(): Stage<Input, Bytes> {
    const stage = codec.encoder();
    return {
      push: (message) => stage.push(unmap(message)),
      read: () => stage.read(),
      end: () => stage.end(),
    };
  }

  const format = { name: inner.name, decode, encode: inner.encode.bind(inner) };
  const mapped: Codec<Frame, Input> = {
    ...defineCodec(format, recipe.options),
    encode: (message) => codec.encode(unmap(message)),
    encodeAll: (messages) => codec.encodeAll(Array.from(listOf(messages), unmap)),
    encoder,
    encodeWebStream: () => toWebStream(encoder()),
  };
  return withRecipe(mapped, {
    format,
    options: recipe.options,
    prepare: prepare ? (message: Input) => prepare(unmap(message)) : unmap,
  });
}

function reject(cursor: Cursor, cause: unknown, onSkip: OnSkip | undefined): undefined {
  if (cause instanceof Misuse) throw cause;
  const reason = (cause as Error | undefined)?.message ?? String(cause);
  const error = cursor.error('FRAME_MALFORMED', `found a bad payload, expected a valid one: ${reason}`);
  error.cause = cause;
  if (!onSkip) throw error;
  onSkip(error);
  return cursor.discard();
}
