// Core's syslog example, against util-linux's logger.

import { once } from 'node:events';
import { createServer } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { syslog } from '../../packages/core/examples/syslog.js';
import { decodeWith } from '../contract/adapters.js';
import { everySplit, thrownBy } from '../contract/helpers.js';
import { HOST, listen, program, run } from './peers.js';

const HEADER = '<13>1 - - demo - - - ';

/** What logger sends to a server of ours. */
async function sentBy(args, input) {
  const server = createServer();
  const target = ['--tcp', '--server', HOST, '--port', String(await listen(server))];
  const received = once(server, 'connection').then(([socket]) => buffer(socket));
  const layout = ['--rfc5424=notime,nohost', '--tag', 'demo', '--size', '200000'];
  await run(program('logger', 'bsdutils'), [...target, ...layout, ...args], input);
  return received;
}

test('reads a message that holds a line end, in any split, and writes the same bytes', async () => {
  const wire = await sentBy(['--octet-count', 'café\n12 more']);
  const message = `${HEADER}café\n12 more`;
  for (const chunks of everySplit(wire)) {
    expect(decodeWith(syslog().decoder(), chunks)).toEqual({ outputs: [Buffer.from(message)] });
  }
  expect(syslog().encode(message)).toEqual(wire);
});

test('reads many messages on one connection, and skips one that is too large', async () => {
  const wire = await sentBy(['--octet-count'], `one\n${'x'.repeat(100_000)}\nthree\n`);
  const skipped = [];
  const codec = syslog({ maxFrameSize: 2048, onSkip: ({ code }) => skipped.push(code) });
  expect(codec.decodeAll(wire).map(String)).toEqual([`${HEADER}one`, `${HEADER}three`]);
  expect(skipped).toEqual(['FRAME_TOO_LARGE']);
});

test('refuses a sender that does not count octets', async () => {
  const wire = await sentBy(['hello']);
  expect(thrownBy(() => syslog().decodeAll(wire))).toMatchObject({ code: 'FRAME_MALFORMED', offset: 0 });
});

test.each(['01 a', ' a', '0 ', '1'.repeat(16)])('refuses the size in %j', (wire) => {
  expect(thrownBy(() => syslog().decodeAll(Buffer.from(wire))).code).toBe('FRAME_MALFORMED');
});
