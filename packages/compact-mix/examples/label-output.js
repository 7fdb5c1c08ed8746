// Carries a command's stdout and stderr in one stream, and tells them apart again.
//   node label-output.js ls . /nowhere

import { spawn } from 'node:child_process';
import { pack, unpack } from '@frames/compact-mix';

const [command, ...args] = process.argv.slice(2);
const child = spawn(command, args);
const mixed = pack([child.stdout, child.stderr]);

for await (const { channel, data } of mixed.pipe(unpack(2))) {
  console.log(`${['stdout', 'stderr'][channel]}: ${data.toString().trimEnd()}`);
}
