import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { on } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { netstring, nsWrite, Stream } from '@frames/netstring';
import { expect, test } from 'vitest';
import { scratchFolder, text } from '../contract/helpers.js';
import { dial, example, HOST, here, program, startServer } from './peers.js';

async function startNginx(scgiPort) {
  const folder = scratchFolder();
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (name) => `${name}_temp_path ${name};`,
  );
  return startServer(program('nginx', 'nginx-light'), (port) => {
    const config = `
      daemon off; master_process off; pid pid; events {}
      http {
        access_log off; ${temporary.join(' ')}
        server {
          listen ${HOST}:${port};
          location / {
            scgi_param SCGI 1; scgi_param REQUEST_METHOD $request_method; scgi_param REQUEST_URI $request_uri;
            scgi_pass ${HOST}:${scgiPort};
          }
        }
      }`;
    writeFileSync(join(folder, 'nginx.conf'), config);
    return ['-p', folder, '-c', 'nginx.conf', '-e', 'stderr'];
  });
}

test('the example SCGI server takes POSTs from nginx', async () => {
  const scgiPort = await startServer(process.execPath, (port) => [
    example('netstring', 'scgi-server.js'),
    port,
  ]);
  const port = await startNginx(scgiPort);
  for (const body of [text(''), text('3:not a netstring'), Buffer.alloc(900_000, 'a\0b')]) {
    const response = await fetch(`http://${HOST}:${port}/upload?a=1`, { method: 'POST', body });
    expect(await response.text()).toBe(
      `POST /upload?a=1 ${createHash('sha256').update(body).digest('hex')}\n`,
    );
  }
});

async function* dropInFrames(socket) {
  for await (const [payload] of on(new Stream(socket), 'data')) yield payload;
}

test.each([
  ['the codec', netstring().encode, netstring().frames],
  ['the drop-in', nsWrite, dropInFrames],
])("%s talks with Twisted's NetstringReceiver", async (_, encode, framesOf) => {
  // Debian's packages are for Debian's Python, which need not be the first on the PATH.
  const python = '/usr/bin/python3';
  if (spawnSync(python, ['-c', 'import twisted']).status !== 0) {
    throw new Error('Twisted was not found: apt-get install python3-twisted');
  }
  const socket = dial(await startServer(python, (port) => [here('peers/twisted_peer.py'), port]));
  const sent = [text('abc'), text(''), text('1:a,\0é'), Buffer.alloc(1_000_000, 'xyz')];
  for (const payload of sent) socket.write(encode(payload));
  const received = [];
  for await (const payload of framesOf(socket)) if (received.push(payload) > sent.length) break;
  expect(received).toEqual([text('héllo'), ...sent.map((payload) => Buffer.from(payload).reverse())]);
});
