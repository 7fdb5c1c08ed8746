// A worker for the function `reverse`.
//   node worker.js 4730

import { connect } from 'node:net';
import { gearman } from '@frames/gearman/codec';

const codec = gearman();
const socket = connect(Number(process.argv[2] ?? 4730), '127.0.0.1');
const send = (type, args, body) => socket.write(codec.encode({ kind: 'request', type, args, body }));

send('CAN_DO', { function: 'reverse' });
send('GRAB_JOB');

for await (const { type, args, body } of codec.frames(socket)) {
  if (type.name === 'JOB_ASSIGN') send('WORK_COMPLETE', { job: args.job }, body.toReversed());
  // The server wakes a sleeping worker with NOOP.
  send(type.name === 'NO_JOB' ? 'PRE_SLEEP' : 'GRAB_JOB');
}
