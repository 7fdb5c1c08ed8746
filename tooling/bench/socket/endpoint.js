// One end of one library's connections, in a process of its own.
//   endpoint.js <library> <load>

import { on, once } from 'node:events';
import { connect, createServer } from 'node:net';
import { answerCalls } from './child.js';
import { LIBRARIES } from './libraries.js';
import { LOADS, messagesOf } from './loads.js';

const HOST = '127.0.0.1';
const open = LIBRARIES[process.argv[2]];
const load = LOADS[process.argv[3]];
const { connections = 1, inFlight } = load;
const messages = messagesOf(load);

let arrivals;
let links = [];
let running;

async function accept() {
  const [socket] = (await arrivals.next()).value;
  return socket;
}

async function dial(port) {
  const socket = connect({ port, host: HOST, noDelay: true });
  await once(socket, 'connect');
  return socket;
}

answerCalls({
  async listen() {
    const server = createServer({ noDelay: true });
    arrivals = on(server, 'connection');
    await once(server.listen({ host: HOST, port: 0, backlog: 2 * connections }), 'listening');
    return server.address().port;
  },
  /** Dials the port, or without one accepts. Connections stay open, as a long-lived program's do. */
  async open(port) {
    const sockets = await Promise.all(
      Array.from({ length: connections }, () => (port ? dial(port) : accept())),
    );
    links = sockets.map((socket) => open(socket, load, messages));
  },
  start({ loop, count, isChecking }) {
    const check = (message, index, position) =>
      position === undefined
        ? messages.check(message, index, isChecking)
        : messages.checkPiece(message, index, position, isChecking);
    const shareOf = (index) => Math.floor((count + index) / connections);
    running = Promise.all(links.map((link, index) => link[loop](shareOf(index), check, inFlight)));
  },
  finish: () => running.then(() => {}),
});
