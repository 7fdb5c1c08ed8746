import { appendFile } from 'node:fs/promises';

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

/** Builds the two files that multibuffer's `browser` field names. */
export async function buildForBrowsers() {
  const { build } = await import('tsup');
  const shared = { config: false, silent: true, platform: 'browser', target: 'es2019' };
  await build({ ...shared, entry: ['src/drop-in/no-streams.ts'], format: 'esm' });
  // browserify reads neither `exports` nor the syntax of ES2022, so it gets the package and core as one older file.
  await build({
    ...shared,
    entry: { browserify: 'dist/index.js' },
    format: 'cjs',
    noExternal: [/./],
    treeshake: true,
    banner: { js: '/*! Includes varint, by Chris Dickinson, under the MIT licence. */' },
  });
  await flattenCommonJs('dist/browserify.cjs');
}
