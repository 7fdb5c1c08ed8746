import {
  type AdminType,
  adminTypes,
  indexById,
  named,
  type PacketType,
  type TypeDefinition,
  types,
} from '../types.js';

/** Types to add or to use alone. Each object is given its key as its `name`. */
export interface CustomTypes {
  types?: Record<string, TypeDefinition>;
  adminTypes?: Record<string, Pick<AdminType, 'args'>>;
}

export interface TypeData {
  types: Record<string, PacketType>;
  adminTypes: Record<string, AdminType>;
  typesById: PacketType[];
}

export interface TypeOptions {
  withTypeData?: CustomTypes | undefined;
  withOnlyTypeData?: CustomTypes | undefined;
}

/** The standard binary types, by id. */
export const typesById: PacketType[] = indexById(types);

let standard: TypeData | undefined;

/**
 * The standard types.
 * @example withDefaultTypeData().typesById[7].name; // 'SUBMIT_JOB'
 */
export function withDefaultTypeData(): TypeData {
  // Built on first use, so that it has what a program added to `types` at start-up.
  standard ??= withTypeData({});
  return standard;
}

/**
 * The standard types together with your own.
 * @example withTypeData({ types: { PING: { id: 100, args: [] } } });
 */
export function withTypeData(custom: CustomTypes): TypeData {
  return merge([{ types, adminTypes }, custom]);
}

/**
 * Your own types, without the standard ones.
 * @example withOnlyTypeData({ types: { PING: { id: 100, args: [] } } });
 */
export function withOnlyTypeData(custom: CustomTypes): TypeData {
  return merge([custom]);
}

export function typeDataOf(options: TypeOptions | null | undefined): TypeData {
  if (options?.withOnlyTypeData) return withOnlyTypeData(options.withOnlyTypeData);
  return options?.withTypeData ? withTypeData(options.withTypeData) : withDefaultTypeData();
}

function merge(layers: CustomTypes[]): TypeData {
  const merged: TypeData = { types: {}, adminTypes: {}, typesById: [] };
  for (const layer of layers) {
    const binary = named(layer.types ?? {});
    merged.types = { ...merged.types, ...binary };
    merged.adminTypes = { ...merged.adminTypes, ...named(layer.adminTypes ?? {}) };
    indexById(binary, merged.typesById);
  }
  return merged;
}
