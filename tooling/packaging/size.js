// pnpm size [--record]
// Prints each bundle's size. --record also writes the figures that the size test compares with.

import { writeFileSync } from 'node:fs';
import { bundlesOf, gzippedSize } from './bundle.js';
import { FORMATS } from './workspace.js';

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
if (process.argv.includes('--record')) {
  writeFileSync(new URL('sizes.json', import.meta.url), `${JSON.stringify(sizes, null, 2)}\n`);
}
