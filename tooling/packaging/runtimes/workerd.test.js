// Cloudflare's runtime. workerd itself reports to nobody, and this configuration lets it reach only loopback.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { TLSSocket } from 'node:tls';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { listen, program } from '../../interop/peers.js';
import { bundleCodec } from '../bundle.js';
import { createProject, npmInstall } from '../project.js';
import { run } from '../workspace.js';

const configFor = (date) => `
  using Workerd = import "/workerd/workerd.capnp";
  const config :Workerd.Config = (
    services = [
      (name = "main", worker = (
        compatibilityDate = "${date}",
        modules = [(name = "worker.js", esModule = embed "worker.js"), (name = "netstring.js", esModule = embed "netstring.js")],
      )),
      (name = "internet", network = (allow = ["127.0.0.1/32"], tlsOptions = (trustedCertificates = [embed "cert.pem"]))),
    ],
    sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")],
  );`;

const echo = (socket) => socket.pipe(socket);
let project;

beforeAll(() => {
  project = createProject();
  npmInstall(project, 'workerd@1');
  cpSync(new URL('worker.js', import.meta.url), join(project, 'worker.js'));
  writeFileSync(join(project, 'netstring.js'), bundleCodec('netstring'));
  const request = 'req -x509 -newkey rsa:2048 -nodes -subj /CN=127.0.0.1 -addext subjectAltName=IP:127.0.0.1';
  run(project, program('openssl', 'openssl'), `${request} -keyout key.pem -out cert.pem`.split(' '));
});

describe.each([
  ['with no MessageChannel', '2024-01-01'],
  ['with a MessageChannel', '2025-09-01'],
  ["with Node's globals", '2026-12-01'],
])('on workerd %s', (_, date) => {
  let origin;
  beforeAll(async () => {
    writeFileSync(join(project, 'config.capnp'), configFor(date));
    const binary = createRequire(join(project, 'package.json'))('workerd').default;
    const stdio = ['ignore', 'ignore', 'inherit', 'pipe'];
    const child = spawn(binary, ['serve', 'config.capnp', '--control-fd=3'], { cwd: project, stdio });
    const [listening] = await once(child.stdio[3], 'data', { signal: AbortSignal.timeout(60_000) });
    origin = `http://127.0.0.1:${JSON.parse(listening).port}`;
    return () => child.kill('SIGKILL');
  });

  async function check(name, serve = echo) {
    const server = createServer({ allowHalfOpen: true }, (socket) => serve(socket.on('error', () => {})));
    const url = `${origin}/${name}/${await listen(server)}`;
    return (await fetch(url, { signal: AbortSignal.timeout(30_000) })).json();
  }

  test.each(['close', 'destroy'])('%s closes a socket that is being read', async (name) => {
    let firstEnded;
    function serve(socket) {
      if (firstEnded) return firstEnded.then(() => echo(socket));
      firstEnded = once(echo(socket), 'end');
    }
    expect(await check(name, serve)).toBe('CONNECTION_CLOSED');
  });

  test.each(['release', 'releaseDuringRead'])('%s loses no byte', async (name) => {
    expect(await check(name)).toEqual(['hello', 'b']);
  });

  test('close gives up on a peer that does not read', async () => {
    expect(await check('stalled', (socket) => onTestFinished(() => void socket.destroy()))).toBe(
      'TimeoutError',
    );
  });

  test('a released socket can start TLS', async () => {
    const [key, cert] = ['key.pem', 'cert.pem'].map((file) => readFileSync(join(project, file)));
    const serve = (socket) =>
      socket.once('data', () => {
        socket.write('2:ok,');
        echo(new TLSSocket(socket, { isServer: true, key, cert }).on('error', () => {}));
      });
    expect(await check('startTls', serve)).toBe('secret');
  });

  test('a peer that has half-closed gets its replies', async () => {
    let replies;
    const serve = (socket) => {
      replies = text(socket.end('1:a,1:b,'));
    };
    expect(await check('answer', serve)).toBe('done');
    expect(await replies).toBe('1:A,1:B,');
  });

  test('30 requests talk at once', async () => {
    const results = await Promise.all(Array.from({ length: 30 }, () => check('talk')));
    expect(results).toEqual(Array(30).fill('abcdefghij'));
  });

  test('1,000 awaited sends make one write', async () => {
    expect(await check('batching')).toBe(1);
  });
});
