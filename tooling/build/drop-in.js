// The builds of core and of the six drop-ins, which also run in browsers.

import { appendFile, mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { preset } from './preset.js';

const esbuild = createRequire(import.meta.resolve('tsup'))('esbuild');

/**
 * Makes a built entry's default export its CommonJS module, as an original's is one plain object. A stub set on
 * the module is then seen through a compiled default import, and every export can be stubbed.
 */
export function flattenCommonJs(file) {
  return appendFile(
    file,
    "\nmodule.exports = Object.defineProperty(exports.default, 'default', { value: exports.default });\n",
  );
}

/**
 * browserify reads neither `exports` nor the syntax of ES2022, so the `browser` field sends it to dist/es2019. That
 * holds the CommonJS build in older syntax, and requires core's own dist/es2019 by its path.
 */
async function buildForBrowserify(edit = (code) => code) {
  await mkdir('dist/es2019', { recursive: true });
  for (const file of await readdir('dist')) {
    if (!file.endsWith('.cjs') || file === 'codec.cjs' || file === 'platform.cjs') continue;
    const source = edit(await readFile(`dist/${file}`, 'utf8'), file).replaceAll(
      /require\('@frames\/core(?:\/([\w-]+))?'\)/g,
      (_, entry = 'index') => `require('@frames/core/dist/es2019/${entry}.cjs')`,
    );
    const { code } = await esbuild.transform(source, { target: 'es2019', format: 'cjs', minify: true });
    await writeFile(`dist/es2019/${file}`, code);
  }
}

// Neither browserify nor webpack has a polyfill for a name that starts with `node:`.
const forBrowsersToo = (entries, overrides) => preset(entries, { removeNodeProtocol: true, ...overrides });

const buildFile = (source, outfile, format, options) =>
  esbuild.build({ entryPoints: [source], outfile, format, bundle: true, target: 'es2022', ...options });

/** Core keeps platform.ts in a file of its own, so that its `browser` field can replace that file. */
export function corePreset(entries) {
  const keepPlatformApart = {
    name: 'keep platform.ts apart',
    setup(build) {
      const path = build.initialOptions.define.TSUP_FORMAT === '"cjs"' ? './platform.cjs' : './platform.js';
      build.onResolve({ filter: /\/platform\.js$/ }, ({ resolveDir, path: specifier }) =>
        join(resolveDir, specifier) === resolve('src/node/platform.js')
          ? { path, external: true, sideEffects: false }
          : undefined,
      );
    },
  };
  return forBrowsersToo(entries, {
    esbuildPlugins: [keepPlatformApart],
    async onSuccess() {
      await buildFile('src/node/platform.ts', 'dist/platform.js', 'esm', { platform: 'node' });
      await buildFile('src/node/platform.ts', 'dist/platform.cjs', 'cjs', { platform: 'node' });
      await buildFile('src/node/platform-browser.ts', 'dist/platform-browser.cjs', 'cjs');
      await buildForBrowserify((code) => code.replace('./platform.cjs', './platform-browser.cjs'));
    },
  });
}

/** `finish` runs when the usual build is done, and may give a function that edits each file for browserify. */
export function dropInPreset(finish = () => flattenCommonJs('dist/index.cjs')) {
  return forBrowsersToo(['src/index.ts', 'src/codec.ts'], {
    onSuccess: async () => buildForBrowserify(await finish()),
  });
}

/** multibuffer's original needs no stream polyfill, so in a browser no-streams.ts replaces @frames/core/node. */
export async function leaveOutStreams() {
  await flattenCommonJs('dist/index.cjs');
  await buildFile('src/drop-in/no-streams.ts', 'dist/no-streams.cjs', 'cjs');
  // The `browser` field of the main manifest is a path, which leaves no room for this.
  const browser = { '@frames/core/node': './no-streams.cjs' };
  await writeFile('dist/package.json', JSON.stringify({ type: 'module', sideEffects: false, browser }));
  return (code) => code.replace('@frames/core/node', './no-streams.cjs');
}

/** The original's module is the class itself. */
export const exportParser = () => (code, file) =>
  file === 'index.cjs' ? `${code}\nmodule.exports = exports.Parser;` : code;
