// The examples that need no peer. The others run beside the tests of their peers.

import { expect, test } from 'vitest';
import { example, run } from './peers.js';

test.each([
  ['core', 'own-format.js', [], undefined, 'first\ncafé\n'],
  ['multibuffer', 'json-messages.js', [], undefined, '3\n42\n'],
  [
    'compact-mix',
    'label-output.js',
    ['sh', '-c', 'echo a; sleep 0.5; echo b >&2'],
    undefined,
    'stdout: a\nstderr: b\n',
  ],
  ['binary-message', 'native-messaging-host.js', [], '\x0d\0\0\0{"text":"hi"}', '\x0d\0\0\0{"text":"HI"}'],
  ['sequencer', 'udp.js', [], undefined, 'one\n(skipped: FRAME_MALFORMED)\ntwo\nthree\n(1 lost)\nfive\n'],
])('%s/examples/%s', async (name, file, args, input, output) => {
  expect(String(await run(process.execPath, [example(name, file), ...args], input))).toBe(output);
});

test('the native messaging host takes a message over the default limit', async () => {
  const message = Buffer.from(JSON.stringify({ text: 'hi', padding: 'x'.repeat(17 << 20) }));
  const input = Buffer.concat([new Uint8Array(Uint32Array.of(message.length).buffer), message]);
  const output = await run(process.execPath, [example('binary-message', 'native-messaging-host.js')], input);
  expect(String(output.subarray(4))).toBe('{"text":"HI"}');
});
