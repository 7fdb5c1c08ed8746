// Datagrams that are sent in the wrong order, one of them twice, and read in the right one.
//   node udp.js

import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { sequencer } from '@frames/sequencer/codec';

const codec = sequencer();
const decoder = codec.decoder();

const socket = createSocket('udp4').on('message', (message) => {
  decoder.push(message);
  for (let payload = decoder.read(); payload; payload = decoder.read()) {
    console.log(payload.toString());
    if (payload.toString() === 'three') socket.close();
  }
});
await once(socket.bind(0, '127.0.0.1'), 'listening');

const [one, two, three] = ['one', 'two', 'three'].map(codec.encode);
for (const message of [three, one, one, two]) socket.send(message, socket.address().port, '127.0.0.1');
