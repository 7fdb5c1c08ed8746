// Polls Modbus RTU units on one serial line for their first two holding registers.
//   node poll-modbus.js /dev/ttyUSB0 <rounds> <unit>...

import { setTimeout as sleep } from 'node:timers/promises';
import { framed, modbusRtu, requests } from '@frames/devices';
import { SerialPort } from 'serialport';

const READ_HOLDING_REGISTERS = 3;
const EXCEPTION = 0x80;

const [path, rounds, ...units] = process.argv.slice(2);

// A damaged reply is skipped, and its request then times out.
const codec = modbusRtu({ onSkip: (error) => console.warn(error.message) });

// The standard's gap is 4 ms at this speed, but a USB adapter may hold bytes back for 16 ms.
const line = framed(new SerialPort({ path, baudRate: 9600 }), codec, { frameGap: 20 });

const bus = requests(line, {
  oneAtATime: true,
  // This turns away a late reply from the unit that was asked before.
  isReply: (reply, request) => reply[0] === request[0] && (reply[1] & ~EXCEPTION) === request[1],
});

async function poll(unit) {
  try {
    const reply = await bus.request(Uint8Array.of(unit, READ_HOLDING_REGISTERS, 0, 0, 0, 2), {
      timeout: 1000,
    });
    if (reply[1] & EXCEPTION) return `exception ${reply[2]}`;
    return `${reply.readUInt16BE(3)} ${reply.readUInt16BE(5)}`;
  } catch (error) {
    if (error.name === 'TimeoutError') return 'no answer';
    throw error; // The port has failed.
  }
}

try {
  for (let round = 0; round < Number(rounds); round++) {
    if (round > 0) await sleep(100);
    // The requests wait their turn, and each timeout counts from when its request is sent.
    const results = await Promise.all(units.map(Number).map(poll));
    for (const [index, result] of results.entries()) console.log(`unit ${units[index]}: ${result}`);
  }
} finally {
  await line.close();
}
