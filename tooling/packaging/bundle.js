import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

/** A format's `/codec` entry with core, minified, for a browser. A `node:` import would fail the build. */
export function bundleCodec(name) {
  const stdin = {
    contents: `export * from '@frames/${name}/codec';`,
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
