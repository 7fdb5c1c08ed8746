// Prints a line for each entry and way to load it, with the values that it really gives and the types that it declares.
//   node print-names.js path/to/a/built/checkout

import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { readEntries, targetOf } from './entries.js';

const require = createRequire(import.meta.url);
const { entries, checker } = readEntries(resolve(process.argv[2]));

for (const { specifier, condition, code, exports } of entries) {
  const module = condition === 'import' ? await import(pathToFileURL(code)) : require(code);
  const types = exports.filter((symbol) => targetOf(symbol, checker).flags & ts.SymbolFlags.Type);
  const names = [
    ...(typeof module === 'function' ? ['new'] : []),
    // A drop-in's CommonJS module has a `default` that is not enumerable, as its original lists none.
    ...[...new Set([...Object.keys(module), ...('default' in module ? ['default'] : [])])].sort(),
    ...Object.keys(module.default ?? {})
      .sort()
      .map((name) => `default.${name}`),
    ...types.map(({ name }) => `type ${name}`),
  ];
  console.log(`${condition} ${specifier}: ${names.join(', ')}`);
}
