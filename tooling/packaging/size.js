// pnpm size [--record]
// Prints each bundle's size. --record also writes the figures that the size test compares with.

import { writeFileSync } from 'node:fs';
import { bundleOriginalApi, bundlesOf, gzipped, gzippedSize } from './bundle.js';
import { FORMATS, ORIGINALS } from './workspace.js';

const sizes = {};
console.log('| entry | its factory alone | with `framed` and `json` |\n|---|--:|--:|');
for (const name of FORMATS) {
  const [alone, more = ''] = (await bundlesOf(name)).map((exports) => {
    const size = gzippedSize(name, exports);
    sizes[exports.join(' + ')] = size;
    return `${(size / 1000).toFixed(1)} KB${exports.length === 2 ? ` (\`${exports[1]}\` only)` : ''}`;
  });
  console.log(`| \`@frames/${name}/codec\` | ${alone} | ${more} |`);
}
console.log("\n| drop-in | the original's API, minified | gzipped |\n|---|--:|--:|");
for (const name of Object.keys(ORIGINALS)) {
  const code = bundleOriginalApi(name);
  sizes[`${name} drop-in`] = gzipped(code);
  const cells = [code.length, gzipped(code)].map((size) => `${(size / 1000).toFixed(1)} KB`);
  console.log(`| \`@frames/${name}\` | ${cells.join(' | ')} |`);
}
if (process.argv.includes('--record')) {
  writeFileSync(new URL('sizes.json', import.meta.url), `${JSON.stringify(sizes, null, 2)}\n`);
}
