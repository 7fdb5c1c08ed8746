import { createCipheriv, createHash } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { pack, unpack } from '@frames/compact-mix';
import { expect, test } from 'vitest';
import { start } from './peers.js';

/** 100 MB that never repeats, and differs by channel. */
function* noise(createCipheriv, channel) {
  const cipher = createCipheriv('aes-128-ctr', Buffer.alloc(16, channel), Buffer.alloc(16));
  for (let count = 0; count < 2000; count++) yield cipher.update(Buffer.alloc(50_000));
}

test("a slow reader gets a child's 100 MB of stdout and 100 MB of stderr back, byte for byte", async () => {
  const script = `${noise}
    for (const [channel, output] of [process.stdout, process.stderr].entries()) {
      stream.Readable.from(noise(require('node:crypto').createCipheriv, channel)).pipe(output);
    }`;
  const child = start(process.execPath, ['-e', script]);
  const packed = pack([child.stdout, child.stderr]);
  const hashes = [0, 1].map(() => createHash('sha256'));
  let mostQueued = 0;
  for await (const { channel, data } of packed.pipe(unpack(2))) {
    hashes[channel].update(data);
    mostQueued = Math.max(mostQueued, packed.readableLength);
    await sleep(1);
  }
  for (const [channel, hash] of hashes.entries()) {
    const expected = createHash('sha256');
    for (const piece of noise(createCipheriv, channel)) expected.update(piece);
    expect(hash.digest('hex')).toBe(expected.digest('hex'));
  }
  expect(mostQueued).toBeLessThan(1_000_000);
});
