import { builtinModules } from 'node:module';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

const HERE = fileURLToPath(new URL('.', import.meta.url));

/** What a program written for each original imports. */
const ORIGINAL_APIS = {
  netstring: 'Stream, nsLength, nsPayload, nsPayloadLength, nsWrite, nsWriteLength',
  multibuffer: 'encode, pack, readPartial, unpack',
  'compact-mix': 'pack, unpack',
  'binary-message': 'default',
  sequencer: 'DuplexSequencer, Rearranger, Sequencify',
  gearman: 'Emitter, Parser, types',
};

/** Minified, for a browser. With no tsconfig, the built packages are bundled and not their source. */
export function bundle(contents, resolveDir = HERE, external = []) {
  const options = { bundle: true, minify: true, format: 'esm', platform: 'browser', tsconfigRaw: {} };
  return buildSync({ ...options, stdin: { contents, resolveDir }, external, write: false }).outputFiles[0]
    .text;
}

/** Some exports of a format's `/codec` entry, or all. An import of one of Node's modules would fail the build. */
export function bundleCodec(name, exports) {
  return bundle(`export ${exports ? `{ ${exports} }` : '*'} from '@frames/${name}/codec';`);
}

/** The original's API, from the drop-in unless `specifier` says otherwise. Polyfills of Node's modules are left out. */
export function bundleOriginalApi(name, specifier = `@frames/${name}`, resolveDir = HERE) {
  return bundle(`export { ${ORIGINAL_APIS[name]} } from '${specifier}';`, resolveDir, builtinModules);
}

export const gzipped = (code) => gzipSync(code, { level: 9 }).length;

export const gzippedSize = (name, exports) => gzipped(bundleCodec(name, exports));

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
