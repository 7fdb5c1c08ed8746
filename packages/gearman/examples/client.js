// Submits a job to the function `reverse`, and prints the result.
//   node client.js 4730 hello

import { connect } from 'node:net';
import { framed, gearman, request } from '@frames/gearman/codec';

const [port = 4730, body = 'hello'] = process.argv.slice(2);
const connection = framed(connect(Number(port), '127.0.0.1'), gearman());

await connection.send(request('SUBMIT_JOB', { function: 'reverse' }, body));

for (;;) {
  const packet = await connection.receive();
  if (!packet) throw new Error('the server closed before the job was done');
  if (packet.type.name === 'WORK_FAIL' || packet.type.name === 'ERROR') throw new Error(packet.type.name);
  if (packet.type.name === 'WORK_COMPLETE') {
    console.log(packet.body.toString());
    break;
  }
}
connection.destroy();
