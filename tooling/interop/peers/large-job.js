// Sends a 100 MB job to a worker that streams it straight back, and reports the most Buffer memory in use.

import { createHash, randomBytes } from 'node:crypto';
import { connect } from 'node:net';
import { Readable } from 'node:stream';
import { Emitter, Parser } from '@frames/gearman';

const [PIECES, PIECE_SIZE] = [2000, 50_000];
const [sent, received] = [createHash('sha256'), createHash('sha256')];
const report = { received: 0, mostBytesHeld: 0 };

function open() {
  const emitter = new Emitter();
  const packets = emitter.pipe(connect(Number(process.argv[2]), '127.0.0.1')).pipe(new Parser());
  return { packets, send: (type, packet) => emitter.write({ ...packet, kind: 'request', type }) };
}

function measure() {
  // Buffers that one collection finds are freed by the time the next one ends.
  globalThis.gc();
  globalThis.gc();
  report.mostBytesHeld = Math.max(report.mostBytesHeld, process.memoryUsage().arrayBuffers);
}

function* pieces() {
  for (let count = 0; count < PIECES; count++) {
    const piece = randomBytes(PIECE_SIZE);
    sent.update(piece);
    if (count % 100 === 0) measure();
    yield piece;
  }
}

const worker = open();
worker.send('CAN_DO', { args: { function: 'echo' } });
worker.send('PRE_SLEEP');
worker.packets.on('data', (packet) => {
  if (packet.type.name === 'NOOP') worker.send('GRAB_JOB');
  if (packet.type.name === 'JOB_ASSIGN') worker.send('WORK_COMPLETE', packet);
});

const client = open();
client.send('SUBMIT_JOB', {
  args: { function: 'echo' },
  body: Readable.from(pieces()),
  bodySize: PIECES * PIECE_SIZE,
});
setInterval(measure, 50);

for await (const { type, body } of client.packets) {
  if (type.name !== 'WORK_COMPLETE') continue;
  for await (const piece of body) {
    received.update(piece);
    report.received += piece.length;
    await new Promise((resolve) => setTimeout(resolve, 1));
  }
  console.log(
    JSON.stringify({ ...report, sentHash: sent.digest('hex'), receivedHash: received.digest('hex') }),
  );
  process.exit();
}
