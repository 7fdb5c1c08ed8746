// The allocator takes longer to settle than the compiler: until it has, large messages cost page faults.
const [WARM_UP_BURSTS, WARM_UP_PASSES] = [3, 12];

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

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

/**
 * The contenders take turns, a burst each, so that a slow spell of the machine falls on all. Each has
 * `pass(count, isChecking)`, which gives milliseconds, and `stop()`. Gives each one's rate in every round.
 */
export async function race(contenders, rounds, { burstMs = 140, least = 2000, most = 5_000_000 } = {}) {
  const entries = Object.entries(contenders);
  try {
    const [counts, rates] = [{}, {}];
    for (const [name, contender] of entries) {
      counts[name] = await calibrate(contender, { burstMs, least, most });
      rates[name] = [];
    }
    for (let round = 0; round < rounds; round++) {
      for (const [name, { pass }] of round % 2 ? entries.toReversed() : entries)
        rates[name].push((1000 * counts[name]) / (await pass(counts[name], false)));
    }
    return rates;
  } finally {
    await Promise.all(entries.map(([, { stop }]) => stop()));
  }
}
