// A drop-in's default export is also its CommonJS module. It is written out by hand, so that a bundler can drop it.

import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ORIGINALS } from '../packaging/workspace.js';

test.each(Object.keys(ORIGINALS))(
  '%s exports all that its codec does, and so does its default',
  async (name) => {
    const { default: whole, ...named } = await import(`../../packages/${name}/src/index.ts`);
    expect(named).toMatchObject({ ...(await import(`../../packages/${name}/src/codec.ts`)) });
    expect({ ...whole }).toEqual(named);
  },
);

test("binary-message's CommonJS declarations have every type of its codec", () => {
  const read = (file) =>
    readFileSync(new URL(`../../packages/binary-message/${file}`, import.meta.url), 'utf8');
  const exported = read('src/codec.ts')
    .match(/^export (\{[^}]*\}|(interface|type) \w+)/gm)
    .join();
  const typesIn = (source) => Array.from(source.matchAll(/\b(?:type|interface) (\w+)/g), ([, type]) => type);
  expect(typesIn(exported)).toContain('Peer');
  expect(typesIn(read('index.d.cts'))).toEqual(expect.arrayContaining(typesIn(exported)));
});
