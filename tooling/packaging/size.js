import { factoryOf, gzippedSize } from './bundle.js';
import { FORMATS } from './workspace.js';

function gzipped(name, exports) {
  return `${(gzippedSize(name, exports) / 1000).toFixed(2)} KB`;
}

console.log('| entry | its factory alone | with `framed` and `json` |\n|---|--:|--:|');
for (const name of FORMATS) {
  const factory = factoryOf(name);
  const entry = await import(`@frames/${name}/codec`);
  const extras = ['framed', 'json'].filter((each) => each in entry);
  const more = extras.length === 0 ? '' : gzipped(name, [factory, ...extras]);
  const note = extras.length === 1 ? ` (\`${extras}\` only)` : '';
  console.log(`| \`@frames/${name}/codec\` | ${gzipped(name, [factory])} | ${more}${note} |`);
}
