import { fork } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { median, show } from './figures.js';
import { rows } from './rows.js';
import { SIZES } from './workload.js';

const contender = fileURLToPath(new URL('contender.js', import.meta.url));

const [MIN_TURNS, MIN_MS] = [4, 2000];

function start(args) {
  const child = fork(contender, args, { execArgv: ['--no-deprecation'] });
  const died = once(child, 'exit').then(() => Promise.reject(new Error(`${args.join(' ')} failed`)));
  return {
    async pass(isChecking = false) {
      child.send({ isChecking });
      return (await Promise.race([once(child, 'message'), died]))[0];
    },
    stop: () => child.kill() && died.catch(() => {}),
  };
}

/** Two fresh processes take turns, a burst each, so that a slow spell of the machine falls on both. */
async function race(times, argsOf) {
  const sides = Object.entries(argsOf).map(([side, args]) => [side, start(args)]);
  const end = performance.now() + MIN_MS;
  for (let count = 0; count < MIN_TURNS || performance.now() < end; count++) {
    for (const [side, { pass }] of sides) times[side].push(await pass());
  }
  for (const [, { pass, stop }] of sides) await pass(true).finally(stop);
}

function perFrame(milliseconds, size) {
  const nanoseconds = (milliseconds * 1e6) / SIZES[size].count;
  return nanoseconds < 1e5 ? `${show(nanoseconds)} ns` : `${show(nanoseconds / 1e6)} ms`;
}

/** Prints a Markdown table, a row at a time, and returns how many targets were missed. */
export async function measureSpeed(filter, rounds) {
  const chosen = rows.filter((row) =>
    filter.test(`${row.task} ${row.ours} ${row.size}${row.crowded ? ' crowded' : ''}`),
  );
  if (chosen.length === 0) return 0;
  console.log(
    '\n| ours | against | payload | ours, a frame | theirs | median | best | target |\n|---|---|---|--:|--:|---|--:|---|',
  );
  let missed = 0;
  for (const { task, ours, theirs, size, kind, target, crowded } of chosen) {
    const times = { ours: [], theirs: [] };
    const argsOf = {
      ours: [task, ours, size, ...(crowded ? ['crowded'] : [])],
      theirs: [task, theirs, size],
    };
    for (let count = 0; count < rounds; count++) await race(times, argsOf);
    const best = { ours: Math.min(...times.ours), theirs: Math.min(...times.theirs) };
    const ratioOf = (our, their) => (kind === 'faster' ? their / our : our / their);
    const ratio = ratioOf(best.ours, best.theirs);
    const usual = median(times.ours.map((time, index) => ratioOf(time, times.theirs[index])));
    const isMissed = kind === 'faster' ? usual < target : usual > target;
    missed += isMissed;
    const cells = [
      crowded ? `${ours}, five formats in use` : ours,
      theirs,
      size,
      perFrame(best.ours, size),
      perFrame(best.theirs, size),
      `${show(usual)}× ${kind === 'faster' ? 'as fast' : 'its time'}`,
      `${show(ratio)}×`,
      target ? `${kind === 'faster' ? '≥' : '≤'} ${target}×${isMissed ? ', **missed**' : ''}` : '',
    ];
    console.log(`| ${cells.join(' | ')} |`);
  }
  return missed;
}
