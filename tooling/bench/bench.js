// pnpm bench [pattern] [--rounds 3] [--chart]
// The pattern picks rows: 'memory', 'encode', 'gearman', 'netstring.*32 B', 'socket'. --chart redraws docs/socket.svg.
// With FRAMES_BASELINE set to another built checkout, the socket rows race that build in place of the peers.

import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { measureBadInput } from './bad-input/report.js';
import { measureLines } from './lines/report.js';
import { measureMarkers } from './markers.js';
import { measureMemory } from './memory.js';
import { measureResuming } from './resuming.js';
import { measureSockets } from './socket/report.js';
import { measureUpload } from './socket/upload.js';
import { measureSpeed } from './speed.js';

const { values, positionals } = parseArgs({
  options: { rounds: { type: 'string', default: '3' }, chart: { type: 'boolean' } },
  allowPositionals: true,
});
const filter = new RegExp(positionals[0] ?? '');

console.log(
  `Node ${process.version}, ${process.platform} ${process.arch}, ${cpus().length} × ${cpus()[0].model}`,
);
const missed =
  (await measureSpeed(filter, Number(values.rounds))) +
  (await measureLines(filter, Number(values.rounds))) +
  measureResuming(filter) +
  measureMarkers(filter) +
  (await measureBadInput(filter)) +
  measureMemory(filter) +
  (await measureUpload(filter)) +
  (await measureSockets(filter, Number(values.rounds), values.chart));
console.log(`\nTargets missed: ${missed}`);
