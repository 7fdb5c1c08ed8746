// Submits background jobs to gearmand, 64 in flight, in a process of its own.
//   gearman.js <contender>

import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';
import { framed, gearman, request } from '@frames/gearman/codec';
import { answerCalls } from './child.js';
import { OURS } from './libraries.js';

const HOST = '127.0.0.1';
const IN_FLIGHT = 64;
const BODY = Buffer.alloc(32, 'job');

async function dial(port) {
  for (let tries = 1; ; tries++) {
    const socket = connect({ port, host: HOST, noDelay: true });
    try {
      await once(socket, 'connect');
      return socket;
    } catch (error) {
      if (tries === 500) throw error;
      await setTimeout(10);
    }
  }
}

/** Each pass has a new server, because one slows down as its queue grows. */
async function withGearmand(use) {
  const probe = createServer();
  await once(probe.listen(0, HOST), 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  const folder = mkdtempSync(join(tmpdir(), 'frames-'));
  const options = [`--listen=${HOST}`, `--port=${port}`, '--log-file=none', `--pid-file=${folder}/pid`];
  const env = { PATH: `${process.env.PATH}${delimiter}/usr/sbin` };
  const server = spawn('gearmand', options, { env, stdio: 'ignore' });
  function stop() {
    server.kill('SIGKILL');
    rmSync(folder, { recursive: true });
  }
  process.once('exit', stop);
  try {
    return await use(port, framed(await dial(port), gearman()));
  } finally {
    process.off('exit', stop);
    stop();
  }
}

async function openOurs(port) {
  const connection = framed(await dial(port), gearman());
  const submit = () => connection.send(request('SUBMIT_JOB_BG', { function: 'bench' }, BODY));
  return {
    async submitAll(count, handles) {
      let sent = 0;
      for (; sent < IN_FLIGHT; sent++) await submit();
      for await (const { args } of connection) {
        if (handles.push(args.job) === count) return;
        if (sent++ < count) await submit();
      }
    },
    close: () => connection.destroy(),
  };
}

async function openAbraxas(port) {
  // The workspace gives abraxas our gearman-packet, so the original is put in its place.
  const require = createRequire(import.meta.url);
  const original = require('gearman-packet');
  const replaced = createRequire(require.resolve('abraxas')).resolve('gearman-packet');
  require.cache[replaced] = require.cache[require.resolve('gearman-packet')];
  const client = await promisify(require('abraxas').Client.connect)({ host: HOST, port });
  assert.equal(require('gearman-packet/package.json').name, 'gearman-packet');
  assert(client.connections[0].socket.socket instanceof original.Emitter);
  return {
    submitAll: (count, handles) =>
      new Promise((resolve, reject) => {
        let sent = 0;
        const submit = () => client.submitJobBg('bench', {}, BODY, onCreated);
        function onCreated(error, handle) {
          if (error) reject(error);
          else if (handles.push(handle) === count) resolve();
          else if (sent++ < count) submit();
        }
        for (; sent < IN_FLIGHT; sent++) submit();
      }),
    close: () => client.disconnect(),
  };
}

const open = process.argv[2] === OURS ? openOurs : openAbraxas;

answerCalls({
  pass: ({ count }) =>
    withGearmand(async (port, admin) => {
      const { submitAll, close } = await open(port);
      const handles = [];
      const start = performance.now();
      await submitAll(count, handles);
      const time = performance.now() - start;
      close();
      assert.equal(new Set(handles.map(String)).size, count);
      await admin.send({ kind: 'admin', type: 'line', args: { line: 'status' } });
      assert.equal((await admin.receive()).args.line, `bench\t${count}\t0\t0`);
      admin.destroy();
      return time;
    }),
});
