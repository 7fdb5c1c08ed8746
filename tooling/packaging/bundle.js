import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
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

export function gzippedSize(name, exports) {
  return gzipSync(bundleCodec(name, exports), { level: 9 }).length;
}

export function factoryOf(name) {
  if (name === 'devices') return 'nmea';
  return name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
}

/** The lists of exports whose size is watched: the factory alone, and with `framed` and `json` where they apply. */
export async function bundlesOf(name) {
  const entry = await import(`@frames/${name}/codec`);
  const extras = ['framed', 'json'].filter((each) => each in entry);
  const factory = factoryOf(name);
  return extras.length === 0 ? [[factory]] : [[factory], [factory, ...extras]];
}
