import type { Format } from './format.js';
import type { CodecOptions } from './options.js';

/** What a codec was made from, so that another can be built on it and a connection can encode in place. */
export interface Recipe<Frame, Input> {
  format: Format<Frame, unknown>;
  /** A typed codec has the options of the codec under it, so `framing` is the format that has no types on top. */
  options: CodecOptions & { maxFrameSize: number; framing?: Format<unknown> };
  /** Turns what the codec takes into what its format does. */
  prepare?: (frame: Input) => unknown;
}

// Registered, as a program may load core twice.
const RECIPE = Symbol.for('@frames/recipe');

/** The recipe is not enumerable: a copy of the codec may have other methods, which must not be bypassed. */
export function withRecipe<Made extends object, Frame, Input>(
  codec: Made,
  value: Recipe<Frame, Input>,
): Made {
  return Object.defineProperty(codec, RECIPE, { value });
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
