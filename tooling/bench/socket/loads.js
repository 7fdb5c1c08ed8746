// What crosses the socket. Without `inFlight`, messages go one way as fast as they are taken. With it, they are
// echoed, and that many are on their way at once on each connection.

export const LOADS = {
  'one way, 32 B': { size: 32, target: 30 },
  'one way, 1 KiB': { size: 1024, target: 6, pace: { least: 500, burstMs: 200 } },
  'echo, 64 in flight': { size: 32, inFlight: 64, target: 6 },
  'echo, one in flight': { size: 32, inFlight: 1, target: 0.95, pace: { least: 500 } },
  'one way, 1 MiB': { size: 1 << 20, target: 1, pace: { least: 8, burstMs: 300 } },
  'one way, JSON': { isJson: true },
  'echo, 1,000 connections': { size: 32, inFlight: 1, connections: 1000, pace: { burstMs: 300 } },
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
  };
}
