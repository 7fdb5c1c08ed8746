// What one peer's worst input costs a server, and how long it makes another client wait.

import { once } from 'node:events';
import { connect } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { show } from '../figures.js';
import { startChild } from '../socket/child.js';
import { cases, chunkOf } from './cases.js';

const TITLE = 'worst input';
const FLOOD_MS = 500;

// A connection gives way about every 10 ms, and a round trip may need the event loop to turn more than once.
const MAX_ROUND_TRIP_MS = 50;

async function longestRoundTrip({ floodPort, echoPort }, chunk) {
  const [flood, quiet] = [floodPort, echoPort].map((port) =>
    connect({ port, host: '127.0.0.1', noDelay: true }),
  );
  async function ping() {
    const start = performance.now();
    quiet.write('0:,');
    await once(quiet, 'data');
    return performance.now() - start;
  }
  await ping();
  const pour = () => flood.write(chunk, (error) => error || flood.destroyed || pour());
  pour();
  let longest = 0;
  for (const start = performance.now(); performance.now() - start < FLOOD_MS; await sleep(1)) {
    longest = Math.max(longest, await ping());
  }
  for (const socket of [flood, quiet]) socket.resetAndDestroy();
  return longest;
}

/** Prints a table, and returns how many targets were missed. */
export async function measureBadInput(filter) {
  const titles = Object.keys(cases).filter((title) => filter.test(`${TITLE} ${title}`));
  if (titles.length === 0) return 0;
  console.log(
    `\n| ${TITLE} | a byte | a skipped frame | a quiet client's longest round trip |\n|---|--:|--:|--:|`,
  );
  let missed = 0;
  function cell(value, unit, target) {
    if (typeof value !== 'number') return '';
    missed += value > target;
    return `${show(value)} ${unit}${value > target ? `, **missed** ${target}` : ''}`;
  }
  for (const title of titles) {
    const targets = cases[title][2];
    const victim = startChild('../bad-input/victim.js', [title]);
    const { perByte, perSkip } = await victim.call('time');
    // Datagrams have no connection: the event loop turns between them.
    const wait = targets.isMessages
      ? undefined
      : await longestRoundTrip(await victim.call('listen'), chunkOf(title));
    await victim.stop();
    const cells = [
      cell(perByte, 'µs', targets.perByte),
      cell(perSkip, 'µs', targets.perSkip),
      cell(wait, 'ms', MAX_ROUND_TRIP_MS),
    ];
    console.log(`| ${title} | ${cells.join(' | ')} |`);
  }
  return missed;
}
