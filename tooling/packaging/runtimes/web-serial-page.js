// Runs in the browser. Chromium lists only real hardware, so the port is a mock that follows the Web Serial specification:
// a stream that fails is replaced at once, unless the device is lost. One that is cancelled, aborted or closed is replaced
// in a later task, once the system has dealt with its buffers. `close` needs both streams unlocked.

import { cobs, framed, text } from '/cobs.js';

function crc16modbus(bytes) {
  let crc = 0xffff;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? (crc >> 1) ^ 0xa001 : crc >> 1;
  }
  return crc;
}

const codec = text(cobs({ checksum: { size: 2, littleEndian: true, compute: crc16modbus } }));

/** The device gives the next of `answers` to each write. */
function createPort(answers, events) {
  let readable;
  let writable;
  let line;
  let isLost = false;
  const afterSystemCall = (step) => new Promise((resolve) => setTimeout(() => resolve(void step()), 10));

  function write(chunk) {
    events.push(...codec.decodeAll(chunk));
    line.enqueue(codec.encodeAll(answers.shift()));
  }

  function fail(errorName) {
    isLost = errorName === 'NetworkError';
    readable = undefined;
    line.error(new DOMException(errorName, errorName));
  }

  function dropReadable() {
    readable = undefined;
  }

  function dropWritable() {
    writable = undefined;
  }

  const port = {
    async open() {},
    get readable() {
      if (isLost) return null;
      readable ??= new ReadableStream({
        type: 'bytes',
        start(controller) {
          line = controller;
        },
        cancel: () => afterSystemCall(dropReadable),
      });
      return readable;
    },
    get writable() {
      const finish = () => afterSystemCall(dropWritable);
      writable ??= new WritableStream({ write, abort: finish, close: finish });
      return writable;
    },
    async close() {
      await Promise.all([readable?.cancel(), writable?.abort()]);
      events.push('closed');
    },
  };
  return { port, fail };
}

/** Clicks the manual's button. The line fails once with `errorName`. Gives all that happened, in order. */
export async function run(errorName) {
  const events = [];
  const { port, fail } = createPort([['21.5'], ['21.6', 'done']], events);
  Object.defineProperty(navigator, 'serial', { value: { requestPort: async () => port } });
  console.warn = (message) => events.push(message);
  console.log = (reading) => {
    events.push(reading);
    if (reading === '21.5') setTimeout(() => fail(errorName));
  };
  document.body.innerHTML = '<button></button>';
  await import('/recipe.js');
  await document.querySelector('button').onclick();
  return events;
}

/** Calls each of `methods` on one connection, and gives what a second connection to the same port then receives. */
export async function reconnect(methods) {
  const { port } = createPort([['first'], ['second']], []);
  const first = framed(port, codec);
  first.send('ask');
  await first.receive();
  for (const method of methods) await first[method]();
  const second = framed(port, codec);
  second.send('ask');
  return second.receive().catch(({ message }) => message);
}
