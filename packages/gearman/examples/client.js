// Submits each word as a job for the function `reverse`, and prints the results as they come.
//   node client.js 4730 hello world

import { connect } from 'node:net';
import { framed, gearman, request, requests } from '@frames/gearman/codec';

const [port = 4730, ...words] = process.argv.slice(2);
const connection = framed(connect(Number(port), '127.0.0.1'), gearman());
let jobsLeft = words.length;

// The server accepts or refuses each job in order. Results come later, in any order.
const server = requests(connection, {
  isReply: ({ type }) => type.name === 'JOB_CREATED' || type.name === 'ERROR',
  async onMessage({ type, args, body }) {
    if (type.name === 'WORK_FAIL') throw new Error(`job ${args.job} failed`);
    if (type.name !== 'WORK_COMPLETE') return;
    console.log(body.toString());
    if (--jobsLeft === 0) await connection.end();
  },
});

async function submit(word) {
  const reply = await server.request(request('SUBMIT_JOB', { function: 'reverse' }, word), { timeout: 5000 });
  if (reply.type.name === 'ERROR') throw new Error(`the server refused the job "${word}"`);
}

if (words.length === 0) throw new Error('usage: node client.js PORT WORD...');
await Promise.all([...words.map(submit), server.done]);
if (jobsLeft > 0) throw new Error('the server closed before every job was done');
