// pnpm bench [pattern] [--rounds 3]
// The pattern picks rows: 'memory', 'encode', 'gearman', 'netstring.*32 B'.

import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { measureMemory } from './memory.js';
import { measureSpeed } from './speed.js';

const { values, positionals } = parseArgs({
  options: { rounds: { type: 'string', default: '3' } },
  allowPositionals: true,
});
const filter = new RegExp(positionals[0] ?? '');

console.log(
  `Node ${process.version}, ${process.platform} ${process.arch}, ${cpus().length} × ${cpus()[0].model}`,
);
const missed = (await measureSpeed(filter, Number(values.rounds))) + measureMemory(filter);
console.log(`\nTargets missed: ${missed}`);
