import { writeFileSync } from 'node:fs';
import { median, show } from '../figures.js';
import { drawChart } from './chart.js';
import { startChild } from './child.js';
import { BASELINE, FRAMES_BASELINE, LIMIT, OURS, PEERS } from './libraries.js';
import { FASTEST, LOADS } from './loads.js';
import { raceOnLoopback } from './loopback.js';
import { race } from './race.js';
import { buildTokio, TOKIO } from './tokio.js';

const CHARTED = 'one way, 32 B';
const IDLE = 'memory of 10,000 idle connections';
const IDLE_MAX = 5000;
const SEND = 'cost of a send of 32 B';
const SEND_MAX_NS = 25;

/** Ours against one rival, each a process that runs `file`. */
const DUELS = {
  'Gearman background jobs': { file: 'gearman.js', rival: 'abraxas', pace: { least: 500, most: 100_000 } },
  'decodeWebStream()': { file: 'web-stream.js', rival: 'a plain TransformStream', target: 0.95 },
};

const printRow = (...cells) => console.log(`| ${cells.join(' | ')} |`);
const verdict = (target, isMissed) => `${target}${isMissed ? ', **missed**' : ''}`;

function printHead(...titles) {
  console.log();
  printRow(...titles);
  console.log(`|---|${'--:|'.repeat(titles.length - 2)}---|`);
}

/** The median of the turns' ratios, and its cells. */
function judge(ours, theirs, target) {
  const ratio = median(ours.map((rate, turn) => rate / theirs[turn]));
  const isMissed = ratio < target;
  return { isMissed, cells: [`${show(ratio)}×`, target ? verdict(`≥ ${target}×`, isMissed) : ''] };
}

function writeChart(rates) {
  const charted = Object.entries(rates).filter(([name]) => name !== LIMIT);
  const medians = Object.fromEntries(charted.map(([name, turns]) => [name, median(turns)]));
  const title = 'Messages a second: 32 bytes each, one way, between two processes over TCP';
  writeFileSync(new URL('../../../docs/socket.svg', import.meta.url), drawChart(title, medians, OURS, show));
}

/** Prints one load's rates, and then its ratios. */
async function measureLoad(title, rounds, drawsChart) {
  const { also = [], only, targets: ownTargets = [[OURS, FASTEST]] } = LOADS[title];
  let [names, targets] = [only ?? [OURS, ...also, ...Object.keys(PEERS)], ownTargets];
  if (FRAMES_BASELINE && !only) [names, targets] = [[OURS, BASELINE], [[OURS, BASELINE, 0.9]]];
  const obstacle = names.includes(TOKIO) && buildTokio();
  if (obstacle) names = names.filter((name) => name !== TOKIO);
  const rates = await raceOnLoopback(title, names, rounds);
  const [fastest] = names.filter((name) => name in PEERS).sort((a, b) => median(rates[b]) - median(rates[a]));
  printHead(title, 'messages a second or ratio', 'target');
  for (const name of names) printRow(name, show(median(rates[name])), '');
  let missed = 0;
  for (const [ours, theirs, target] of targets) {
    const theirRates = rates[theirs === FASTEST ? fastest : theirs];
    const { isMissed = false, cells } = theirRates
      ? judge(rates[ours], theirRates, target)
      : { cells: ['not measured', obstacle] };
    missed += isMissed;
    printRow(`${ours}, against ${theirs}`, ...cells);
  }
  if (drawsChart && title === CHARTED) writeChart(rates);
  return missed;
}

async function measureDuels(titles, rounds) {
  if (titles.length > 0) printHead('a second', OURS, 'against', 'theirs', 'ratio', 'target');
  let missed = 0;
  for (const title of titles) {
    const { file, rival, target, pace } = DUELS[title];
    function start(name) {
      const { call, stop } = startChild(file, [name]);
      return { pass: (count, isChecking) => call('pass', { count, isChecking }), stop };
    }
    const rates = await race([OURS, rival], start, rounds, { burstMs: 250, ...pace });
    const { isMissed, cells } = judge(rates[OURS], rates[rival], target);
    missed += isMissed;
    printRow(title, show(median(rates[OURS])), rival, show(median(rates[rival])), ...cells);
  }
  return missed;
}

async function measureIdle() {
  const [server, client] = [0, 1].map(() => startChild('idle.js'));
  try {
    const sizes = await client.call('measure', await server.call('listen'));
    printHead(IDLE, 'added to each bare socket', 'target');
    let missed = 0;
    for (const [state, size] of Object.entries(sizes)) {
      const isMissed = !(size < IDLE_MAX);
      missed += isMissed;
      printRow(state, `${show(size / 1000)} KB`, verdict(`< ${IDLE_MAX / 1000} KB`, isMissed));
    }
    return missed;
  } finally {
    await Promise.all([client.stop(), server.stop()]);
  }
}

async function measureSend() {
  const { call, stop } = startChild('send-cost.js');
  const { ours, bare } = await call('measure').finally(stop);
  const isMissed = ours > SEND_MAX_NS;
  printHead(SEND, 'ns', 'a bare loop', 'ratio', 'target');
  printRow(OURS, show(ours), show(bare), `${show(ours / bare)}×`, verdict(`≤ ${SEND_MAX_NS} ns`, isMissed));
  return Number(isMissed);
}

/** Prints Markdown tables, a row at a time, and returns how many targets were missed. */
export async function measureSockets(filter, rounds, drawsChart) {
  const isChosen = (title) => filter.test(`socket ${title}`);
  // Processes differ more here than in the other parts, and an odd number of turns has a median.
  const moreRounds = 2 * rounds - 1;
  let missed = 0;
  for (const title of Object.keys(LOADS).filter(isChosen))
    missed += await measureLoad(title, moreRounds, drawsChart);
  return (
    missed +
    (await measureDuels(Object.keys(DUELS).filter(isChosen), moreRounds)) +
    (isChosen(SEND) ? await measureSend() : 0) +
    (isChosen(IDLE) ? await measureIdle() : 0)
  );
}
