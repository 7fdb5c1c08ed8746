import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { scenarios } from './memory-scenarios.js';

const probe = fileURLToPath(new URL('memory-probe.js', import.meta.url));
const NODE_FLAGS = ['--expose-gc', '--max-old-space-size=64'];

/** Prints a Markdown table, a row at a time, and returns how many targets were missed. */
export function measureMemory(filter) {
  const chosen = Object.entries(scenarios).filter(([title, { part = '' }]) =>
    filter.test(`memory ${title} ${part}`),
  );
  if (chosen.length === 0) return 0;
  console.log('\n| scenario | subjects | best | worst | target |\n|---|--:|--:|---|---|');
  let missed = 0;
  for (const [title, { subjects, unit, max }] of chosen) {
    const results = Object.keys(subjects)
      .map((name) => ({
        name,
        value: Number(execFileSync(process.execPath, [...NODE_FLAGS, probe, title, name])),
      }))
      .sort((a, b) => a.value - b.value);
    const [best, worst] = [results[0], results.at(-1)];
    const isMissed = !(worst.value <= max);
    missed += isMissed;
    const show = ({ value }) => `${Number(Math.max(value, 0).toFixed(1))}${unit}`;
    const target = `≤ ${max}${unit}${isMissed ? ', **missed**' : ''}`;
    console.log(
      `| ${title} | ${results.length} | ${show(best)} | ${show(worst)} (${worst.name}) | ${target} |`,
    );
  }
  return missed;
}
