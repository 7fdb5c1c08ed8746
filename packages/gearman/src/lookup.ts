import type { PacketInput } from './packet.js';
import type { PacketType } from './types.js';

/** The type that a packet names or holds, or `undefined` if it is neither known nor a type. */
export function findType(
  type: PacketInput['type'],
  known: Record<string, PacketType>,
): PacketType | undefined {
  // `constructor` and the like are in every object, and are not types.
  if (typeof type === 'string') return Object.hasOwn(known, type) ? known[type] : undefined;
  return typeof (type as PacketType)?.id === 'number' && Array.isArray(type.args)
    ? (type as PacketType)
    : undefined;
}
