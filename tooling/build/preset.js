/** The tsup options that every package shares: ESM and CommonJS, each with its own types. */
export function preset(entry, overrides = {}) {
  return {
    entry,
    format: ['esm', 'cjs'],
    target: 'es2022',
    clean: true,
    // Entries share chunks, so that a class or a table is one object whichever entry gave it.
    splitting: true,
    // With this, Rollup writes the CommonJS chunks and leaves class fields as they are.
    treeshake: true,
    removeNodeProtocol: false,
    dts: { compilerOptions: { ignoreDeprecations: '6.0' } },
    ...overrides,
  };
}
