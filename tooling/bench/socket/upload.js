// How much memory each end takes to move 1 GiB behind a JSON header.

import assert from 'node:assert/strict';
import { show } from '../figures.js';
import { startChild } from './child.js';

const TITLE = '1 GiB behind a JSON header';
const MAX_MIB = 32;

/** Prints a Markdown table, and returns how many targets were missed. */
export async function measureUpload(filter) {
  if (!filter.test(`memory ${TITLE}`)) return 0;
  const [receiver, sender] = [0, 1].map(() => startChild('upload-end.js'));
  try {
    const port = await receiver.call('listen');
    const [received, sent] = await Promise.all([receiver.call('receive'), sender.call('send', port)]);
    assert.equal(received.digest, sent.digest);
    console.log(`\n| ${TITLE} | peak after a collection | peak resident | target |\n|---|--:|--:|---|`);
    let missed = 0;
    for (const [end, { held, resident }] of Object.entries({ sender: sent, receiver: received })) {
      const isMissed = !(held < MAX_MIB);
      missed += isMissed;
      console.log(
        `| ${end} | ${show(held)} MiB | ${show(resident)} MiB | < ${MAX_MIB} MiB${isMissed ? ', **missed**' : ''} |`,
      );
    }
    return missed;
  } finally {
    await Promise.all([sender.stop(), receiver.stop()]);
  }
}
