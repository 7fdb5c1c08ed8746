import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import {
  bundle,
  bundleCodec,
  bundleOriginalApi,
  bundlesOf,
  factoryOf,
  gzipped,
  gzippedSize,
} from './bundle.js';
import { FORMATS, ORIGINALS } from './workspace.js';

// Gzipped bytes. A commit that raises a figure says why.
const RECORDED = JSON.parse(readFileSync(new URL('sizes.json', import.meta.url)));

test.each(FORMATS)('a bundle of the %s factory has no connection or JSON', (name) => {
  expect(bundleCodec(name, [factoryOf(name)])).not.toMatch(/CONNECTION_CLOSED|JSON\.parse/);
});

test.each(FORMATS)('the bundles of %s are within a tenth of their recorded sizes', async (name) => {
  for (const exports of await bundlesOf(name)) {
    expect(gzippedSize(name, exports), String(exports)).toBeLessThanOrEqual(
      1.1 * RECORDED[exports.join(' + ')],
    );
  }
});

test.each(Object.keys(ORIGINALS))(
  'a bundle of the %s drop-in is within a tenth of its recorded size',
  (name) => {
    expect(gzipped(bundleOriginalApi(name))).toBeLessThanOrEqual(1.1 * RECORDED[`${name} drop-in`]);
  },
);

// binary-message's class is its module, and has every other export as a static.
test.each(Object.keys(ORIGINALS).filter((name) => name !== 'binary-message'))(
  'a bundle of the %s drop-in has no connection or Web Streams',
  (name) => expect(bundleOriginalApi(name)).not.toMatch(/CONNECTION_CLOSED|decodeWebStream/),
);

test("a bundle of multibuffer's pack has no decoder, and needs no polyfill", () => {
  expect(bundle("export { pack } from '@frames/multibuffer';")).not.toMatch(/FRAME_TRUNCATED/);
});
