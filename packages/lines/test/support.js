import { expect } from 'vitest';
import { decodeWith } from '../../../tooling/contract/adapters.js';
import { everySplit } from '../../../tooling/contract/helpers.js';

/** What a codec makes of some input, which must be the same in every split. With `skips`, it is given `onSkip`. */
export function read(create, input, { skips, ...options } = {}, splits = everySplit) {
  const [first, ...others] = splits(Buffer.from(input)).map((chunks) => {
    const skipped = [];
    const onSkip = skips && ((error) => skipped.push(describe(error)));
    const { outputs, error } = decodeWith(create({ ...options, onSkip }).decoder(), chunks, true);
    return { frames: outputs, ...(error && { error: describe(error) }), ...(skips && { skipped }) };
  });
  for (const other of others) expect(other).toEqual(first);
  return first;
}

const describe = ({ code, offset, line, message }) => ({ code, offset, line, message });

export const latin1 = (string) => Buffer.from(string, 'latin1');
export const utf16le = (string) => Buffer.from(string, 'utf16le');
export const utf16be = (string) => utf16le(string).swap16();
