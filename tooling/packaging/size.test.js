import { expect, test } from 'vitest';
import { bundleCodec, factoryOf, gzippedSize } from './bundle.js';
import { FORMATS } from './workspace.js';

const TARGET = 6500;

/** These miss the target, as core alone takes nearly 6 KB. They must at least not grow. */
const CEILINGS = { 'content-length': 7100, lines: 7400, gearman: 8900 };

test.each(FORMATS)('a bundle of the %s factory has no connection or JSON, and keeps its size', (name) => {
  const exports = [factoryOf(name)];
  expect(bundleCodec(name, exports)).not.toMatch(/CONNECTION_CLOSED|JSON\.parse/);
  expect(gzippedSize(name, exports)).toBeLessThan(CEILINGS[name] ?? TARGET);
});
