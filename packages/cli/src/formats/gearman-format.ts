import {
  adminTypes,
  gearman,
  type Packet,
  type PacketInput,
  type TypeDefinition,
  types,
} from '@frames/gearman/codec';
import type { Flags, Format, Shown } from './format.js';
import { bytesFromJson, bytesToJson, checkKeys, isObject, type JsonObject } from './json-bytes.js';

const HEADER_SIZE = 12;

export function gearmanFormat(flags: Flags): Format<Packet, PacketInput> {
  const known: Record<string, Pick<TypeDefinition, 'args'>> = { ...adminTypes, ...types, ...flags.types };

  function fromJson(line: JsonObject): PacketInput {
    const { kind, type, args = {} } = line;
    const definition = typeof type === 'string' && Object.hasOwn(known, type) && known[type];
    if (!definition)
      throw new TypeError(`found the type ${JSON.stringify(type)}, expected a name such as "SUBMIT_JOB"`);
    if (!isObject(args)) throw new TypeError('"args" must be an object');
    checkKeys(args, definition.args);
    const hasBody = 'text' in line || 'base64' in line;
    if (hasBody && kind === 'admin')
      throw new TypeError('an admin line has no body: its text goes in "args"');
    const values = Object.fromEntries(
      Object.entries(args).map(([name, value]) => [name, argFromJson(value)]),
    );
    return { kind, type, args: values, body: hasBody ? bytesFromJson(line) : undefined } as PacketInput;
  }

  return {
    codec: gearman(flags),
    column: ['type', 22],
    keys: ['kind', 'type', 'args'],
    show,
    fromJson,
    fromText: (line) => ({ kind: 'admin', type: 'line', args: { line } }),
  };
}

function show({ kind, type, args, body }: Packet, wireSize: number): Shown {
  const present = Object.entries(args).filter(([, value]) => value !== undefined) as [
    string,
    string | Buffer,
  ][];
  const jsonArgs = present.map(([name, value]) => [
    name,
    typeof value === 'string' ? value : bytesToJson(value),
  ]);
  const isAdmin = kind === 'admin';
  return {
    size: wireSize - (isAdmin ? '\n'.length : HEADER_SIZE),
    fields: { kind, type: type.name, args: Object.fromEntries(jsonArgs) },
    payload: body as Buffer | undefined,
    label: `${isAdmin ? kind : kind.slice(0, 3).toUpperCase()} ${type.name}`,
    details: present.flatMap(([name, value]) => [isAdmin ? '' : `${name}=`, value, ' ']),
  };
}

function argFromJson(value: unknown): Buffer | number {
  if (typeof value === 'number') return value;
  return bytesFromJson(isObject(value) ? value : { text: value });
}
