import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { bundleCodec, bundlesOf, factoryOf, gzippedSize } from './bundle.js';
import { FORMATS } from './workspace.js';

// Gzipped bytes. A commit that raises a figure says why.
const RECORDED = JSON.parse(readFileSync(new URL('sizes.json', import.meta.url)));

test.each(FORMATS)('a bundle of the %s factory has no connection or JSON', (name) => {
  expect(bundleCodec(name, [factoryOf(name)])).not.toMatch(/CONNECTION_CLOSED|JSON\.parse/);
});

test.each(FORMATS)('the bundles of %s are within 10%% of their recorded sizes', async (name) => {
  for (const exports of await bundlesOf(name)) {
    expect(gzippedSize(name, exports), String(exports)).toBeLessThanOrEqual(
      1.1 * RECORDED[exports.join(' + ')],
    );
  }
});
