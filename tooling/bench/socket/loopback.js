import { startChild } from './child.js';
import { LOADS } from './loads.js';
import { race } from './race.js';
import { startTokio, TOKIO } from './tokio.js';

/** Two processes, with a library's connections between them. */
async function startPair(library, title) {
  const [server, client] = [0, 1].map(() => startChild('endpoint.js', [library, title]));
  const port = await server.call('listen');
  await Promise.all([server.call('open'), client.call('open', port)]);
  const [serverLoop, clientLoop] = LOADS[title].inFlight ? ['echo', 'ask'] : ['drain', 'pour'];
  return {
    async pass(count, isChecking) {
      await server.call('start', { loop: serverLoop, count, isChecking });
      const start = performance.now();
      await client.call('start', { loop: clientLoop, count, isChecking });
      await Promise.all([server.call('finish'), client.call('finish')]);
      return performance.now() - start;
    },
    stop: () => Promise.all([server.stop(), client.stop()]),
  };
}

export function raceOnLoopback(title, names, rounds) {
  const { size, pace } = LOADS[title];
  const start = (name) => (name === TOKIO ? startTokio(size) : startPair(name, title));
  return race(names, start, rounds, { most: 50_000_000, ...pace });
}
