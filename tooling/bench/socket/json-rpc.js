// JSON-RPC round trips with LSP headers. `ask` keeps `inFlight` calls open, and `echo` answers each with its params.

import { contentLength, framed, json, requests } from '@frames/content-length/codec';
import { createMessageConnection, SocketMessageReader, SocketMessageWriter } from 'vscode-jsonrpc/node';

export const REQUESTS = 'frames, by requests()';
export const BY_HAND = 'a loop by hand on framed()';
export const VSCODE = 'vscode-jsonrpc';

/** `start` is given what answers a call, and gives the function that makes one. */
const loopsOf =
  (start) =>
  (socket, _, { at }) => {
    let onAnswer;
    const call = start(socket, (params) => {
      onAnswer();
      return params;
    });
    return {
      ask(count, check, inFlight) {
        let next = 0;
        async function caller() {
          for (let index = next++; index < count; index = next++) check(await call(at(index)), index);
        }
        return Promise.all(Array.from({ length: inFlight }, caller));
      },
      echo: (count) =>
        new Promise((resolve) => {
          let left = count;
          onAnswer = () => --left === 0 && resolve();
        }),
    };
  };

function withRequests(socket, answer) {
  const connection = framed(socket, json(contentLength()));
  const { request } = requests(connection, {
    idOf: (message) => (message?.method ? undefined : message?.id),
    concurrency: 2048,
    onMessage: ({ id, params }) => connection.send({ jsonrpc: '2.0', id, result: answer(params) }),
  });
  let lastId = 0;
  return async (params) => {
    const id = ++lastId;
    return (await request({ jsonrpc: '2.0', id, method: 'echo', params }, { id })).result;
  };
}

/** The least that works: it has no limits, and takes no care of failures. */
function byHand(socket, answer) {
  const connection = framed(socket, json(contentLength()));
  const open = new Map();
  async function receiveAll() {
    for await (const { id, method, params, result } of connection) {
      if (method) connection.send({ jsonrpc: '2.0', id, result: answer(params) });
      else open.get(id)(result);
      open.delete(id);
    }
  }
  // The other process may exit first.
  receiveAll().catch(() => {});
  let lastId = 0;
  return (params) =>
    new Promise((resolve) => {
      open.set(++lastId, resolve);
      connection.send({ jsonrpc: '2.0', id: lastId, method: 'echo', params });
    });
}

function vscode(socket, answer) {
  const connection = createMessageConnection(
    new SocketMessageReader(socket),
    new SocketMessageWriter(socket),
  );
  connection.onRequest('echo', answer);
  connection.listen();
  return (params) => connection.sendRequest('echo', params);
}

export const RPC_LIBRARIES = {
  [REQUESTS]: loopsOf(withRequests),
  [BY_HAND]: loopsOf(byHand),
  [VSCODE]: loopsOf(vscode),
};
