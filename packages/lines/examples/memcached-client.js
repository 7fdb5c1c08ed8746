// Stores files in memcached, and reads them back, with all the requests in flight at once.
// Commands and replies are lines, but a value is raw bytes: its size is on the line ahead, and CRLF follows it.
//   node memcached-client.js 11211 a.png b.txt

import { readFileSync } from 'node:fs';
import { connect } from 'node:net';
import { basename } from 'node:path';
import { framed, lines, requests } from '@frames/lines/codec';

const [port, ...files] = process.argv.slice(2);
const connection = framed(
  connect(Number(port), '127.0.0.1'),
  lines({ crlf: true, allowUnterminated: false }),
);

// `requests` takes any `send` and `receive`, so a request or a reply may be more than one frame.
const memcached = requests({
  send({ command, value }) {
    if (!value) return connection.send(command);
    connection.send(`${command} ${value.length}`);
    connection.sendBytes(value);
    return connection.sendBytes('\r\n');
  },
  async receive(options) {
    const status = await connection.receive(options);
    if (status === undefined) return undefined;
    if (!status.startsWith('VALUE ')) return { status };
    const value = await connection.receiveBytes(Number(status.split(' ')[3]), options);
    await connection.receiveBytes('\r\nEND\r\n'.length, options);
    return { status, value };
  },
});
const ask = (command, value) => memcached.request({ command, value }, { timeout: 5000 });

async function storeAndFetch(file) {
  const [key, bytes] = [encodeURIComponent(basename(file)), readFileSync(file)];
  const [{ status }, { value }] = await Promise.all([ask(`set ${key} 0 0`, bytes), ask(`get ${key}`)]);
  return `${key}: ${status}, ${value?.equals(bytes) ? `${value.length} bytes came back` : 'not found'}`;
}

for (const report of await Promise.all(files.map(storeAndFetch))) console.log(report);
await connection.close({ timeout: 1000 });
