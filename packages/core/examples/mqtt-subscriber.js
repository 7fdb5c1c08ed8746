// Subscribes to a topic on an MQTT 3.1.1 broker, and prints each message until the broker ends.
//   node mqtt-subscriber.js 1883 'sensors/#'

import { connect } from 'node:net';
import { defineCodec, framed, requests } from '@frames/core';

const [CONNECT, CONNACK, PUBLISH, SUBSCRIBE, SUBACK, PINGREQ] = [1, 2, 3, 8, 9, 12];
const KEEP_ALIVE_SECONDS = 60;

// A packet is a byte of type and flags, a varint length, and the body.
const mqtt = defineCodec({
  name: 'mqtt',
  decode(cursor) {
    const first = cursor.byte();
    const size = cursor.varint();
    if (size === undefined) return undefined;
    cursor.checkSize(size);
    const body = cursor.take(size);
    return body && { type: first >> 4, flags: first & 0x0f, body };
  },
  encode({ type, flags = 0, body = '' }, writer) {
    writer.byte((type << 4) | flags);
    writer.varint(writer.sizeOf(body));
    writer.bytes(body);
  },
});

const uint16 = (value) => [value >> 8, value & 0xff];
const string = (text) => [...uint16(Buffer.byteLength(text)), ...Buffer.from(text)];

const [port, filter] = process.argv.slice(2);
const connection = framed(connect(Number(port), '127.0.0.1'), mqtt, {
  idleTimeout: 1500 * KEEP_ALIVE_SECONDS,
});

let onPublish;
const broker = requests(connection, {
  isReply: ({ type }) => type === CONNACK || type === SUBACK,
  onMessage({ type, body }) {
    if (type !== PUBLISH) return;
    const topicEnd = 2 + body.readUInt16BE();
    onPublish?.(body.toString('utf8', 2, topicEnd), body.subarray(topicEnd));
  },
});

async function ask(type, flags, ...fields) {
  return (await broker.request({ type, flags, body: Buffer.from(fields.flat()) }, { timeout: 5000 })).body;
}

// Protocol level 4, a clean session, and an empty client id, which the broker fills in.
const [, refusal] = await ask(CONNECT, 0, string('MQTT'), 4, 0x02, uint16(KEEP_ALIVE_SECONDS), string(''));
if (refusal) throw new Error(`the broker refused the connection, with code ${refusal}`);
setInterval(() => connection.send({ type: PINGREQ }), 500 * KEEP_ALIVE_SECONDS).unref();

// Packet id 1, and QoS 0.
const [, , granted] = await ask(SUBSCRIBE, 2, uint16(1), string(filter), 0);
if (granted === 0x80) throw new Error(`the broker refused the topic ${filter}`);

// Retained messages come right behind that reply. This line still runs before the first of them is handled.
onPublish = (topic, payload) => console.log(`${topic}: ${payload}`);

await broker.handled;
await connection.close();
