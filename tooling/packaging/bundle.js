import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

/** Some exports of a format's `/codec` entry, or all, minified for a browser. A `node:` import would fail the build. */
export function bundleCodec(name, exports) {
  const stdin = {
    contents: `export ${exports ? `{ ${exports} }` : '*'} from '@frames/${name}/codec';`,
    resolveDir: fileURLToPath(new URL('.', import.meta.url)),
  };
  // With no tsconfig, the built packages are bundled and not their source.
  const options = {
    stdin,
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    tsconfigRaw: {},
    write: false,
  };
  return buildSync(options).outputFiles[0].text;
}
