// The Emitter takes packets far more loosely than the codec does. This converts them to the codec's form, and
// refuses the rest with the original's messages.

import { inspect } from 'node:util';
import { isBytes, type Payload } from '@frames/core';
import { findType } from '../lookup.js';
import type { PacketInput } from '../packet.js';
import { adminTypes, type PacketType } from '../types.js';

/** Arguments and the body may be anything with a `toString`. A body may also be a stream of a known size. */
export interface EmitterPacket extends PacketInput<unknown, unknown> {
  /** The size of a streamed body. Without it, the stream's own `length` is used. */
  bodySize?: number | undefined;
}

export type BodyStream = NodeJS.ReadableStream & { length?: number; destroy?(): unknown };

export interface NormalPacket extends PacketInput {
  /** A streamed body. `body` is then left out. */
  stream?: { source: BodyStream; size: number };
}

export function isStream(body: unknown): body is BodyStream {
  const { on, pipe, pause, resume } = (body ?? {}) as Partial<BodyStream>;
  return [on, pipe, pause, resume].every((method) => typeof method === 'function');
}

type Convert = (value: unknown) => Payload;

export function normalize(
  packet: EmitterPacket,
  known: Record<string, PacketType>,
  convert: Convert,
): NormalPacket {
  const kind = packet?.kind;
  if (kind === 'admin') return normalizeAdmin(packet);
  if (!kind) {
    const found = packet === undefined ? 'null' : typeof kind;
    throw new Error(`Invalid packet, expecting an object with a kind attribute but got ${found}`);
  }
  if (kind !== 'request' && kind !== 'response') throw new Error(`Received unknown kind of packet ${kind}`);
  if (!packet.type) throw new TypeError(`Packet missing type in ${inspect(packet)}`);
  const type = findType(packet.type, known);
  if (!type) throw new TypeError(`Invalid packet type name in ${inspect(packet)}`);

  const args = argsOf(packet, type.args, convert);
  const { body } = packet;
  if (!type.body) return { kind, type, args };
  if (isBytes(body) || !isStream(body)) return { kind, type, args, body: convert(body) };
  const size = Number(typeof packet.bodySize === 'number' ? packet.bodySize : (body.length ?? Number.NaN));
  if (!Number.isInteger(size) || size < 0) {
    const message =
      'Streamable gearman packet bodies MUST either have a bodySize passed in with them or a length attribute';
    throw new TypeError(`${message} ${inspect(packet, { depth: 0 })}`);
  }
  return { kind, type, args, stream: { source: body, size } };
}

function normalizeAdmin(packet: EmitterPacket): NormalPacket {
  const name = typeof packet.type === 'string' ? packet.type : packet.type?.name;
  if (!Object.hasOwn(adminTypes, name)) throw new Error(`Received unknown type of admin packet ${name}`);
  const type = adminTypes[name as keyof typeof adminTypes];
  if ((type.name === 'error' || type.name === 'line') && !packet.args?.[type.args[0]]) {
    throw new Error(`Received invalid ${name} admin packet, missing ${type.args[0]} argument`);
  }
  const args = argsOf(packet, type.args, toPayload);
  // The codec wants a code of one word. The original writes any, and the line is the same.
  if (typeof args.code === 'string' && /\s/.test(args.code)) {
    const line = ['ERR', args.code, args.message].filter((word) => word?.length).join(' ');
    return { kind: 'admin', type: adminTypes.line, args: { line } };
  }
  return { kind: 'admin', type, args };
}

function argsOf(packet: EmitterPacket, names: readonly string[], convert: Convert): Record<string, Payload> {
  const args: Record<string, Payload> = {};
  for (const name of names) args[name] = convert(packet.args?.[name]);
  return args;
}

export function toPayload(value: unknown): Payload {
  if (typeof value === 'string' || isBytes(value)) return value;
  if (value === null || value === undefined) return '';
  if (typeof value.toString === 'function') return value.toString();
  throw new TypeError(`Do not know how to convert ${typeof value} to a buffer`);
}
