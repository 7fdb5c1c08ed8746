import { type PayloadLike, toBytes } from '@frames/core';
import { findType } from './lookup.js';
import type { Arg, PacketInput } from './packet.js';
import { type TypeDefinition, types } from './types.js';

/** A standard type's name, or any type's definition. */
type BinaryType = keyof typeof types | TypeDefinition;

type DefinitionOf<Type extends BinaryType> = Type extends keyof typeof types ? (typeof types)[Type] : Type;
type ArgNameOf<Type extends BinaryType> = DefinitionOf<Type>['args'][number];

type BodyOf<Definition> = Definition extends unknown
  ? true extends Definition['body' & keyof Definition]
    ? PayloadLike
    : never
  : never;

type ArgValue = Arg | number | null | undefined;

// TypeScript refuses extra names in a literal only, so each given name is checked too. No value fits a wrong one,
// and the compiler's message shows the right ones. A `Record<string, …>` is left to the check at run time.
type Args<Names extends string, Given> = { readonly [Name in Names]?: ArgValue } & {
  readonly [Name in keyof Given]: string extends Name
    ? ArgValue
    : Name extends Names
      ? ArgValue
      : { expectedOneOf: Names };
};

/**
 * Makes a request packet. An argument or a body that you leave out is sent empty.
 * Throws a TypeError for an argument or a body that the type does not have.
 * @example codec.encode(request('SUBMIT_JOB', { function: 'reverse', uniqueid: 'u1' }, 'abc'));
 */
export function request<const Type extends BinaryType, Given extends object = object>(
  type: Type,
  args?: Given & Args<ArgNameOf<Type>, Given>,
  body?: BodyOf<DefinitionOf<Type>>,
): PacketInput {
  return makePacket('request', type, args, body);
}

/**
 * Makes a response packet. An argument or a body that you leave out is sent empty.
 * Throws a TypeError for an argument or a body that the type does not have.
 * @example codec.encode(response('JOB_CREATED', { job: 'H:1' }));
 */
export function response<const Type extends BinaryType, Given extends object = object>(
  type: Type,
  args?: Given & Args<ArgNameOf<Type>, Given>,
  body?: BodyOf<DefinitionOf<Type>>,
): PacketInput {
  return makePacket('response', type, args, body);
}

function makePacket(
  kind: PacketInput['kind'],
  given: BinaryType,
  args: PacketInput['args'] = {},
  body?: PayloadLike,
): PacketInput {
  const found = findType(given as PacketInput['type'], types);
  if (!found) {
    const expected = "a standard type's name, or a definition with an id and args";
    throw new TypeError(`unknown packet type ${JSON.stringify(given)}, expected ${expected}`);
  }
  // A definition in the `types` option has its name only as its key.
  const type = found.name ? found : { ...found, name: `type ${found.id}` };

  // A body in the place of the arguments may have no keys, and would be lost in silence.
  if (Object.prototype.toString.call(args) !== '[object Object]') {
    throw new TypeError(`the arguments of ${type.name} must be an object of names; a body comes after it`);
  }
  for (const name of Object.keys(args)) {
    if (type.args.includes(name)) continue;
    throw new TypeError(`${type.name} has no argument '${name}', expected ${type.args.join(', ') || 'none'}`);
  }
  if (body === undefined || body === null) return { kind, type, args };
  if (!type.body) throw new TypeError(`${type.name} has no body`);
  // The Emitter would write an ArrayBuffer's toString().
  return { kind, type, args, body: typeof body === 'string' ? body : toBytes(body) };
}
