// The allocator takes longer to settle than the compiler: until it has, large messages cost page faults.
const [WARM_UP_BURSTS, WARM_UP_PASSES] = [3, 12];
const TURNS_A_ROUND = 3;

/** Warms a contender up, checking every byte at first, and finds how many messages it moves in one burst. */
async function calibrate({ pass }, { burstMs, least, most }) {
  let count = least;
  await pass(count, true);
  for (let passes = 0, spent = 0; passes < WARM_UP_PASSES && spent < WARM_UP_BURSTS * burstMs; passes++) {
    const time = await pass(count, false);
    spent += time;
    count = Math.max(least, Math.min(most, 10 * count, Math.round((count * burstMs) / time)));
  }
  await pass(Math.max(least, count >> 3), true);
  return count;
}

/** Adds each contender's rates to its list. They take turns, so that a slow spell of the machine falls on all. */
async function runRound(contenders, rates, pace) {
  try {
    const counts = {};
    for (const [name, contender] of contenders) counts[name] = await calibrate(contender, pace);
    for (let turn = 0; turn < TURNS_A_ROUND; turn++) {
      for (const [name, { pass }] of turn % 2 ? contenders.toReversed() : contenders)
        rates[name].push((1000 * counts[name]) / (await pass(counts[name], false)));
    }
  } finally {
    await Promise.all(contenders.map(([, { stop }]) => stop()));
  }
}

/**
 * Gives each contender's rate in every turn. `start(name)` gives its `pass(count, isChecking)`, which gives
 * milliseconds, and `stop()`. Each round has fresh processes, as one keeps its luck with the allocator for life.
 */
export async function race(names, start, rounds, { burstMs = 140, least = 2000, most = 5_000_000 } = {}) {
  const rates = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    const order = round % 2 ? names.toReversed() : names;
    const contenders = await Promise.all(order.map(async (name) => [name, await start(name)]));
    await runRound(contenders, rates, { burstMs, least, most });
  }
  return rates;
}
