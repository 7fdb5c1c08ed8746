import type { Cursor, Format } from './format.js';
import type { CodecOptions } from './options.js';

/** What a codec was made from, so that another can be built on it and a connection can encode in place. */
export interface Recipe<Frame, Input> {
  format: Format<Frame, unknown>;
  options: CodecOptions & { maxFrameSize: number };
  /** Turns what the codec takes into what its format does. */
  prepare?: (frame: Input) => unknown;
  steps?: Steps<Frame>;
  /** The codec's `encode` as it was made, and the codec to which that passes each frame. */
  encode?: unknown;
  inner?: { encode: unknown };
}

/** A typed codec's `decode` in two steps, so that a checksum can be checked between them. */
export interface Steps<Message> {
  /** The format that has no types on top. */
  framing: Format<unknown>;
  /** Makes a message of the frame that `framing` has just read. It gives `undefined` if it has skipped the frame. */
  toMessage(frame: unknown, cursor: Cursor): Message | undefined;
}

export function stepsOf<Frame>({ steps, format, prepare }: Recipe<Frame, never>): Steps<Frame> {
  // The `mapCodec` of core 1.0 makes its messages as it reads, which `marked` must know.
  const framing = prepare ? { ...format, isTyped: true } : format;
  return steps ?? { framing, toMessage: (frame) => frame as Frame };
}

// Registered, as a program may load core twice.
const RECIPE = Symbol.for('@frames/recipe');

/** The recipe is not enumerable: a copy of the codec may have other methods, which must not be bypassed. */
export function withRecipe<Made extends { encode: unknown }, Frame, Input>(
  codec: Made,
  value: Recipe<Frame, Input>,
): Made {
  return Object.defineProperty(codec, RECIPE, { value: { ...value, encode: codec.encode } });
}

/** False if a program has put its own `encode` on the codec or on one inside it, so that the format would bypass it. */
export function encodesAsMade(
  codec: { encode: unknown },
  recipe: Recipe<unknown, never> | undefined = recipeOf(codec),
): boolean {
  return codec.encode === recipe?.encode && (!recipe?.inner || encodesAsMade(recipe.inner));
}

export function recipeOf<Frame, Input>(codec: object): Recipe<Frame, Input> | undefined {
  return (codec as { [RECIPE]?: Recipe<Frame, Input> } | undefined)?.[RECIPE];
}

/** For a function that builds on a codec's format, and so cannot take a mock or a copy. */
export function requireRecipe<Frame, Input>(codec: object): Recipe<Frame, Input> {
  const recipe = recipeOf<Frame, Input>(codec);
  if (recipe) return recipe;
  throw new TypeError('expected the codec of a byte format, as its factory or defineCodec made it');
}
