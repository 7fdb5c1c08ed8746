import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEEDED } from '../contract/helpers.js';
import { FORMATS } from '../packaging/workspace.js';
import { properties } from './properties.js';

test.each(FORMATS)('%s has properties', (name) => {
  expect(Object.keys(properties).map((title) => title.split(' ')[0])).toContain(name);
});

test.each(Object.entries(properties))('%s', (_, property) => fc.assert(property, SEEDED));
