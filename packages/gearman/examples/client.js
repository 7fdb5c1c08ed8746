// Submits a job to the function `reverse`, and prints the result.
//   node client.js 4730 hello

import { connect } from 'node:net';
import { gearman } from '@frames/gearman/codec';

const [port = 4730, body = 'hello'] = process.argv.slice(2);
const codec = gearman();
const socket = connect(Number(port), '127.0.0.1');

socket.write(codec.encode({ kind: 'request', type: 'SUBMIT_JOB', args: { function: 'reverse' }, body }));

for await (const packet of codec.frames(socket)) {
  if (packet.type.name === 'WORK_FAIL' || packet.type.name === 'ERROR') throw new Error(packet.type.name);
  if (packet.type.name === 'WORK_COMPLETE') {
    console.log(packet.body.toString());
    break;
  }
}
