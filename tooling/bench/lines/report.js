import { fork } from 'node:child_process';
import { once } from 'node:events';
import { median, show } from '../figures.js';
import { inputs, rows } from './cases.js';

const TURNS_A_ROUND = 5;

async function startReader(name, input) {
  const child = fork(new URL('reader.js', import.meta.url), [name, input]);
  child.on('exit', (status) => {
    if (status) throw new Error(`${name} failed on ${input}`);
  });
  await once(child, 'message');
  return child;
}

/** Pairs of times. Two fresh processes take turns, so that a slow spell of the machine falls on both. */
async function timePairs(names, input) {
  const children = await Promise.all(names.map((name) => startReader(name, input)));
  const pairs = Array.from({ length: TURNS_A_ROUND }, () => []);
  for (const pair of pairs) {
    for (const child of children) {
      child.send('burst');
      pair.push(median((await once(child, 'message'))[0]));
    }
  }
  for (const child of children) child.kill();
  return pairs;
}

/** Prints a Markdown table of medians, a row at a time, and returns how many targets were missed. */
export async function measureLines(filter, rounds) {
  const chosen = rows.filter((row) => filter.test(`lines ${row.slice(0, 3).join(' ')}`));
  if (chosen.length === 0) return 0;
  console.log(
    '\n| ours | against | frame | ours, a frame | theirs | median | target |\n|---|---|---|--:|--:|--:|---|',
  );
  let missed = 0;
  for (const [ours, theirs, input, target] of chosen) {
    const pairs = [];
    while (pairs.length < rounds * TURNS_A_ROUND) pairs.push(...(await timePairs([ours, theirs], input)));
    const { count } = inputs[input];
    const times = [0, 1]
      .map((side) => median(pairs.map((pair) => pair[side])))
      .map((time) => (count === 1 ? `${show(time)} ms` : `${show((time * 1e6) / count)} ns`));
    const ratio = median(pairs.map(([our, their]) => their / our));
    missed += ratio < target;
    const verdict = target ? `≥ ${target}×${ratio < target ? ', **missed**' : ''}` : '';
    console.log(`| ${[ours, theirs, input, ...times, `${show(ratio)}× as fast`, verdict].join(' | ')} |`);
  }
  return missed;
}
