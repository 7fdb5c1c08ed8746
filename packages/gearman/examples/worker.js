// A worker for the function `reverse`.
//   node worker.js 4730

import { connect } from 'node:net';
import { framed, gearman, request } from '@frames/gearman/codec';

const connection = framed(connect(Number(process.argv[2] ?? 4730), '127.0.0.1'), gearman());

await connection.send(request('CAN_DO', { function: 'reverse' }));
await connection.send(request('GRAB_JOB'));

for await (const { type, args, body } of connection) {
  if (type.name === 'JOB_ASSIGN')
    await connection.send(request('WORK_COMPLETE', { job: args.job }, body.toReversed()));
  // The server wakes a sleeping worker with NOOP.
  await connection.send(request(type.name === 'NO_JOB' ? 'PRE_SLEEP' : 'GRAB_JOB'));
}
