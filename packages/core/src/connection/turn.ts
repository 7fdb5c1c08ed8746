let channel: InstanceType<typeof MessageChannel> | undefined;
let waiting: (() => void)[] = [];

/** The real one: a bundler's stand-in for `process` has a `nextTick` that uses a timer. */
export function nodeProcess(): typeof process | undefined {
  return globalThis.process?.versions?.node ? globalThis.process : undefined;
}

/** Calls back once the program has run out of microtasks, so that a loop of awaited sends is over. */
export function afterTurn(callback: () => void): void {
  const node = nodeProcess();
  if (node) node.nextTick(callback);
  // Some edge runtimes have neither of the others.
  else if (typeof MessageChannel === 'undefined') setTimeout(callback);
  else if (waiting.push(callback) === 1) wakeByMessage();
}

// Unlike a timer, a message is neither delayed nor slowed in a background tab.
function wakeByMessage(): void {
  if (!channel) {
    channel = new MessageChannel();
    channel.port1.addEventListener('message', () => {
      const due = waiting;
      waiting = [];
      for (const callback of due) callback();
    });
    channel.port1.start();
  }
  channel.port2.postMessage(0);
}
