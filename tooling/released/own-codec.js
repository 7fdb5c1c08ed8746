import { mkdirSync, mkdtempSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A user's codec whose frames can hold bytes, bigints and any number. The snapshots hold its bytes, so it never changes. */
export const OWN_CODEC = `
import { mapCodec, netstring } from '@frames/netstring/codec';

function flatten(value) {
  if (value instanceof Uint8Array) return ['bytes', Buffer.from(value).toString('hex')];
  if (typeof value === 'bigint') return ['bigint', String(value)];
  if (typeof value === 'number') return ['number', Object.is(value, -0) ? '-0' : String(value)];
  if (Array.isArray(value)) return ['array', value.map(flatten)];
  if (value === null || typeof value !== 'object') return ['plain', value];
  return ['object', Object.entries(value).map(([key, item]) => [key, flatten(item)])];
}

const revivers = {
  bytes: (hex) => Buffer.from(hex, 'hex'),
  bigint: BigInt,
  number: Number,
  array: (items) => items.map(revive),
  plain: (value) => value,
  object: (entries) => Object.fromEntries(entries.map(([key, item]) => [key, revive(item)])),
};
const revive = ([kind, value]) => revivers[kind](value);

export default mapCodec(netstring(), {
  decode: (payload) => revive(JSON.parse(Buffer.from(payload))),
  encode: (value) => JSON.stringify(flatten(value)),
});
`;

/** A temporary folder with that codec as own-codec.mjs, which imports the packages of the checkout at `root`. */
export function createOwnCodecFolder(root) {
  const folder = mkdtempSync(join(tmpdir(), 'frames-'));
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(join(root, 'packages'), join(folder, 'node_modules/@frames'));
  writeFileSync(join(folder, 'own-codec.mjs'), OWN_CODEC);
  return folder;
}
