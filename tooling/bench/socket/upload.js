// How much memory each end takes to move 1 GiB behind a JSON header.

import assert from 'node:assert/strict';
import { show } from '../figures.js';
import { startChild } from './child.js';

const TITLE = '1 GiB behind a JSON header';
const MAX_MIB = 32;

/** Gives each end's growth in MiB: of what it holds after a full collection, or of its resident size with none forced. */
async function upload(kind) {
  const [receiver, sender] = [0, 1].map(() => startChild('upload-end.js', [kind]));
  try {
    const port = await receiver.call('listen');
    const [received, sent] = await Promise.all([receiver.call('receive'), sender.call('send', port)]);
    assert.equal(received.digest, sent.digest);
    return { sender: sent.growth, receiver: received.growth };
  } finally {
    await Promise.all([sender.stop(), receiver.stop()]);
  }
}

/** Prints a Markdown table, and returns how many targets were missed. */
export async function measureUpload(filter) {
  if (!filter.test(`memory ${TITLE}`)) return 0;
  const [held, resident] = [await upload('held'), await upload('resident')];
  console.log(`\n| ${TITLE} | held | target | resident, garbage included |\n|---|--:|---|--:|`);
  let missed = 0;
  for (const end of Object.keys(held)) {
    const isMissed = !(held[end] < MAX_MIB);
    missed += isMissed;
    const target = `< ${MAX_MIB} MiB${isMissed ? ', **missed**' : ''}`;
    console.log(`| ${end} | ${show(held[end])} MiB | ${target} | ${show(resident[end])} MiB |`);
  }
  return missed;
}
