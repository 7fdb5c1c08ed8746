// Runs in the browser. Chromium lists only real hardware, so the port is a stand-in that keeps Web Serial's rules:
// a stream that has failed or closed is replaced, unless the device is lost, and `close` needs both unlocked.

import { cobs, text } from '/cobs.js';

function crc16modbus(bytes) {
  let crc = 0xffff;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? (crc >> 1) ^ 0xa001 : crc >> 1;
  }
  return crc;
}

const codec = text(cobs({ checksum: { size: 2, littleEndian: true, compute: crc16modbus } }));

/** Clicks the manual's button. The line fails once with `errorName`. Gives all that happened, in order. */
export async function run(errorName) {
  const events = [];
  const answers = [['21.5'], ['21.6', 'done']];
  let readable;
  let writable;
  let line;
  let isLost = false;

  function write(chunk) {
    events.push(...codec.decodeAll(chunk));
    line.enqueue(codec.encodeAll(answers.shift()));
  }

  function fail() {
    isLost = errorName === 'NetworkError';
    readable = undefined;
    line.error(new DOMException(errorName, errorName));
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
        cancel() {
          readable = undefined;
        },
      });
      return readable;
    },
    get writable() {
      // The system takes its time to drain or discard what is queued.
      const forget = async () => {
        await new Promise((resolve) => setTimeout(resolve, 10));
        writable = undefined;
      };
      writable ??= new WritableStream({ write, abort: forget, close: forget });
      return writable;
    },
    async close() {
      await Promise.all([readable?.cancel(), writable?.abort()]);
      events.push('closed');
    },
  };

  Object.defineProperty(navigator, 'serial', { value: { requestPort: async () => port } });
  console.warn = (message) => events.push(message);
  console.log = (reading) => {
    events.push(reading);
    if (reading === '21.5') setTimeout(fail);
  };
  document.body.innerHTML = '<button></button>';
  await import('/recipe.js');
  await document.querySelector('button').onclick();
  return events;
}
