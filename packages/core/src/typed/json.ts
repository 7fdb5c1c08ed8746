import { typeName } from '../bytes.js';
import type { Codec } from '../codec.js';
import type { OnSkip } from '../options.js';
import { Misuse, mapCodec } from './map-codec.js';
import { type TextCarrier, textOf } from './text.js';

interface Issue {
  readonly message: string;
  readonly path?: ReadonlyArray<PropertyKey | { readonly key: PropertyKey }> | undefined;
}

type Result<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly Issue[] };

/** What is used of a Standard Schema, such as zod's, valibot's or ArkType's. */
export interface Schema<Output = unknown, Input = unknown> {
  readonly '~standard': {
    readonly validate: (value: unknown) => Result<Output> | Promise<Result<Output>>;
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

export interface JsonOptions<Frame = unknown, Input = unknown> {
  /** Checks each value that arrives. It must be synchronous. */
  schema?: Schema<Frame, Input> | undefined;
  /** Makes a decoder report a frame that is not JSON, or does not fit, here and pass over it, instead of failing. */
  onSkip?: OnSkip | undefined;
}

/**
 * A codec for JSON values in the frames of another. A schema gives both types, unless you name them.
 * @example json(netstring(), { schema: z.object({ id: z.number() }) }).encode({ id: 1 }); // 8:{"id":1},
 */
export function json<Frame = unknown, Input = Frame>(
  codec: TextCarrier,
  options?: JsonOptions<Frame, Input>,
): Codec<Frame, Input>;
export function json<Frame, Input = Frame>(
  codec: TextCarrier,
  options: JsonOptions<Frame>,
): Codec<Frame, Input>;
export function json(codec: TextCarrier, { schema, onSkip }: JsonOptions = {}): Codec<unknown> {
  if (schema !== undefined && typeof schema?.['~standard']?.validate !== 'function') {
    throw new TypeError(`schema must be a Standard Schema, got ${typeName(schema)}`);
  }
  return mapCodec(codec, {
    decode(frame): unknown {
      const value: unknown = JSON.parse(textOf(frame, false));
      return schema ? validate(schema, value) : value;
    },
    encode(message): string {
      const text: string | undefined = JSON.stringify(message);
      if (text === undefined) throw new TypeError(`expected a JSON value, got ${typeName(message)}`);
      return text;
    },
    onSkip,
  });
}

function validate(schema: Schema, value: unknown): unknown {
  const result = schema['~standard'].validate(value);
  if ('then' in result) {
    result.then(undefined, () => {});
    throw new Misuse('the schema gave a promise, but must be synchronous');
  }
  if (!result.issues) return result.value;
  const { issues } = result;
  // A peer decides how many issues there are, so the message names only the first.
  const [{ message, path = [] } = { message: 'the value does not fit the schema' }] = issues;
  const place = path.map((step) => String(typeof step === 'object' ? step.key : step)).join('.');
  throw Object.assign(new Error(place ? `${place}: ${message}` : message), { issues });
}
