import { gzipSync } from 'node:zlib';
import { bundleCodec } from './bundle.js';
import { FORMATS } from './workspace.js';

console.log('| entry | minified | gzipped |\n|---|--:|--:|');
for (const name of FORMATS) {
  const code = Buffer.from(bundleCodec(name));
  const sizes = [code, gzipSync(code, { level: 9 })].map(({ length }) => `${(length / 1000).toFixed(1)} KB`);
  console.log(`| \`@frames/${name}/codec\` | ${sizes.join(' | ')} |`);
}
