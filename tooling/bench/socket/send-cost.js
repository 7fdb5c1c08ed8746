// What one `send` of 32 bytes costs before any `await`, beside the least that could do its work.

import { Readable, Writable } from 'node:stream';
import { framed } from '@frames/binary-message/codec';
import { median } from '../figures.js';
import { answerCalls } from './child.js';
import { codec } from './libraries.js';
import { messagesOf } from './loads.js';

const COUNT = 20_000;
const { at } = messagesOf({ size: 32 });

function bareLoop(sink) {
  let [batch, filled] = [Buffer.allocUnsafeSlow(65_536), 0];
  for (let index = 0; index < COUNT; index++) {
    const payload = at(index);
    if (filled + 4 + payload.length > batch.length) {
      sink.write(batch.subarray(0, filled));
      [batch, filled] = [Buffer.allocUnsafeSlow(65_536), 0];
    }
    filled = batch.writeUInt32BE(payload.length, filled);
    batch.set(payload, filled);
    filled += payload.length;
  }
}

function sendAll({ send }) {
  for (let index = 0; index < COUNT; index++) send(at(index));
}

/** Gives nanoseconds for each frame. */
async function measure() {
  const sink = new Writable({ write: (_chunk, _encoding, done) => done() });
  const connection = framed({ readable: new Readable({ read() {} }), writable: sink }, codec);
  const times = { ours: [], bare: [] };
  for (let turn = 0; turn < 501; turn++) {
    for (const [name, run] of [
      ['ours', () => sendAll(connection)],
      ['bare', () => bareLoop(sink)],
    ]) {
      const start = performance.now();
      run();
      times[name].push((1e6 * (performance.now() - start)) / COUNT);
      await connection.flush();
    }
  }
  connection.destroy();
  return { ours: median(times.ours), bare: median(times.bare) };
}

answerCalls({ measure });
