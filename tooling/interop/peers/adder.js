// Adds numbers for its parent, over stdin and stdout.

import { framed, json, netstring } from '@frames/netstring';

const parent = framed({ readable: process.stdin, writable: process.stdout }, json(netstring()));
try {
  for await (const { add } of parent)
    await parent.send({ sum: add.reduce((sum, number) => sum + number, 0) });
} catch ({ code }) {
  await parent.send({ error: code });
  await parent.flush();
  process.exit(1);
}
