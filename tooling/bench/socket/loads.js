// What crosses the socket. Without `inFlight`, messages go one way as fast as they are taken. With it, they are
// echoed, and that many are on their way at once on each connection.
// Each of `targets` is the least ratio of one contender's rate to another's. `also` adds contenders to the usual ones,
// and `only` replaces them.

import { BY_HAND, REQUESTS, VSCODE } from './json-rpc.js';
import { CORKED, LIMIT, MANY, OURS, RECEIVING, STREAMING, UNAWAITED } from './libraries.js';
import { TOKIO } from './tokio.js';

/** Whichever of the npm packages, used as their manuals show, is the fastest on a load. */
export const FASTEST = 'the fastest peer';

const roundTrips = (inFlight, timesVscode) => ({
  isJson: true,
  inFlight,
  only: [REQUESTS, BY_HAND, VSCODE],
  targets: [
    [REQUESTS, BY_HAND, 0.9],
    [REQUESTS, VSCODE, timesVscode],
  ],
  pace: { least: inFlight === 1 ? 500 : 2048 },
});

export const LOADS = {
  'one way, 32 B': {
    size: 32,
    also: [MANY, UNAWAITED, CORKED, TOKIO, LIMIT],
    targets: [
      [OURS, FASTEST],
      [OURS, CORKED, 2],
      [MANY, TOKIO, 0.8],
      [UNAWAITED, TOKIO, 1],
    ],
  },
  'one way, 1 KiB': {
    size: 1024,
    also: [MANY, CORKED, TOKIO, LIMIT],
    targets: [
      [OURS, FASTEST],
      [OURS, CORKED, 1.5],
      [OURS, TOKIO, 1],
    ],
    pace: { least: 500, burstMs: 200 },
  },
  'one way, 1 MiB': {
    size: 1 << 20,
    also: [RECEIVING, STREAMING, CORKED, TOKIO, LIMIT],
    targets: [
      [OURS, FASTEST],
      [STREAMING, TOKIO, 0.8],
    ],
    pace: { least: 8, burstMs: 300 },
  },
  'one way, JSON': { isJson: true, also: [MANY, CORKED] },
  'echo, 64 in flight': { size: 32, inFlight: 64 },
  'echo, one in flight': { size: 32, inFlight: 1, pace: { least: 500 } },
  'echo, 1,000 connections': { size: 32, inFlight: 1, connections: 1000, pace: { burstMs: 300 } },
  'JSON-RPC, one in flight': roundTrips(1),
  'JSON-RPC, 64 in flight': roundTrips(64, 4),
  'JSON-RPC, 1,024 in flight': roundTrips(1024),
};

const recordOf = (id) => ({ id, method: 'move', params: { x: id / 4, y: -id, tags: ['a', 'é'] } });

function bytesOf(size, id) {
  const pattern = Uint8Array.from({ length: 251 }, (_, index) => id + index * 7);
  return Buffer.alloc(size, pattern);
}

/** Messages are sent from a ring, and never changed: some libraries hold on to them. */
export function messagesOf({ size, isJson }) {
  const length = size > 65_536 ? 8 : 64;
  const ring = Array.from({ length }, (_, id) => (isJson ? recordOf(id) : bytesOf(size, id)));
  const at = (index) => ring[index & (length - 1)];
  const looksRight = isJson
    ? (message, sent) => message.id === sent.id
    : (message, sent) =>
        message.length === size && message[0] === sent[0] && message[size - 1] === sent[size - 1];
  const isRight = isJson
    ? (message, sent) => JSON.stringify(message) === JSON.stringify(sent)
    : (message, sent) => sent.equals(message);
  return {
    ring,
    at,
    /** A timed pass checks each message's length, order and ends; an untimed one checks every byte. */
    check(message, index, isChecking) {
      if (!looksRight(message, at(index)) || (isChecking && !isRight(message, at(index))))
        throw new Error(`message ${index} is not what was sent`);
    },
    checkPiece(piece, index, position, isChecking) {
      const sent = at(index).subarray(position, position + piece.length);
      if (piece[0] !== sent[0] || piece.at(-1) !== sent.at(-1) || (isChecking && !sent.equals(piece)))
        throw new Error(`message ${index} is not what was sent`);
    },
  };
}
