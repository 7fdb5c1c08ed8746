// Runs in the browser.

import { cutOff, extras, samples } from '/samples.js';

const toHex = (bytes) => Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');

export async function check(name) {
  const [factory, options, frame, , payloadOf] = samples[name];
  const entry = await import(`/${name}.js`);
  const codec = entry[factory](options);
  const messages = [frame, frame, frame].map(codec.encode);

  // The sequencer needs message boundaries, so it travels inside netstrings.
  const carrier = name === 'sequencer' ? (await import('/netstring.js')).netstring() : undefined;
  const [first, second, third] = messages.map((message) => toHex(carrier?.encode(message) ?? message));
  const { body } = await fetch('/stream');
  const frames = carrier
    ? codec.frames(carrier.frames(body))
    : body.pipeThrough(codec.decodeWebStream()).values();

  // Each frame is read before the next is whole, and the last one never is.
  const payloads = [];
  for (const piece of [first + second.slice(0, 4), second.slice(4) + cutOff(name, third)]) {
    await fetch(`/write/${piece}`);
    const payload = payloadOf((await frames.next()).value);
    payloads.push(`${payload.constructor.name} ${new TextDecoder().decode(payload)}`);
  }
  await fetch('/end');
  const error = await frames.next().catch(({ code }) => code);
  return {
    buffer: typeof Buffer,
    encoded: toHex(messages[0]),
    payloads,
    error,
    extra: extras[name]?.[0](entry),
  };
}
