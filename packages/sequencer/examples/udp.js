// Datagrams that arrive out of order, twice or never, and are read in order.
//   node udp.js

import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { sequencer } from '@frames/sequencer/codec';

// How long to wait for a missing datagram, in milliseconds.
const PATIENCE = 500;

// Anybody can send a datagram to this port. Without onSkip, one that is too short would fail the decoder for good.
const decoder = sequencer({ onSkip: (error) => console.log(`(skipped: ${error.code})`) }).decoder();
const timer = setTimeout(giveUp, PATIENCE);
let isStalled = false;

const socket = createSocket('udp4').on('message', (message) => {
  decoder.push(message);
  const wasStalled = isStalled;
  isStalled = deliver() === 0;
  // Datagrams that queue behind a gap must not restart the wait, or steady traffic would make it endless.
  if (!wasStalled || !isStalled) timer.refresh();
});

function deliver() {
  let count = 0;
  for (let payload = decoder.read(); payload; payload = decoder.read(), count++) {
    console.log(payload.toString());
    if (payload.toString() === 'five') socket.close();
  }
  return count;
}

function giveUp() {
  for (let lost = decoder.skipGap(); lost > 0; lost = decoder.skipGap()) {
    console.log(`(${lost} lost)`);
    deliver();
  }
  isStalled = false;
}

await once(socket.bind(0, '127.0.0.1'), 'listening');

// The fourth is never sent, and 'hi' is not one of ours.
const [one, two, three, , five] = ['one', 'two', 'three', 'four', 'five'].map(sequencer().encode);
for (const message of [three, one, 'hi', one, five, two])
  socket.send(message, socket.address().port, '127.0.0.1');
