import type { Bytes, Payload } from '@frames/core';
import type { AdminType, adminTypes, PacketType, types } from './types.js';

type AllTypes = typeof types & typeof adminTypes;

export type TypeName = keyof AllTypes;
export type Kind = 'request' | 'response' | 'admin';

/** A string, or bytes if it is not UTF-8. */
export type Arg = string | Bytes;

type ArgName<Name extends TypeName> = AllTypes[Name]['args'][number];

/** A decoded packet. `isType` narrows it to one type's arguments. */
export interface Packet<Body = Bytes> {
  kind: Kind;
  type: PacketType | AdminType;
  args: Record<string, Arg | undefined>;
  /** Present only if the type has a body. */
  body?: Body;
}

/** What a packet of the type `Name` is known to have. */
export type Narrowed<Name extends TypeName, Body> = Name extends TypeName
  ? {
      type: AllTypes[Name];
      // A bare `OK` has no line.
      args: Record<ArgName<Name>, Name extends 'ok' ? Arg | undefined : Arg>;
    } & (AllTypes[Name] extends { body: true } ? { body: Body } : unknown)
  : never;

/** A packet to encode. An argument or a body that is left out is written empty. */
export interface PacketInput<Body = Payload, Value = Arg | number> {
  kind: Kind;
  /** A type, or its name. */
  type: TypeName | (string & {}) | PacketType | AdminType;
  args?: Readonly<Record<string, Value | null | undefined>> | undefined;
  body?: Body | null | undefined;
}

/**
 * Whether a packet has the type with this name. In TypeScript it also narrows `args` and `body`.
 * @example if (isType(packet, 'JOB_ASSIGN')) work(packet.args.job, packet.body);
 */
export function isType<Given extends Packet<unknown>, Name extends TypeName>(
  packet: Given,
  name: Name,
): packet is Given & Narrowed<Name, NonNullable<Given['body']>> {
  return packet.type.name === name;
}
