import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { program } from '../../interop/peers.js';
import { bundleCodec } from '../bundle.js';
import { createProject, npmInstall } from '../project.js';
import { FORMATS } from '../workspace.js';

const files = {
  '/samples.js': readFileSync(new URL('../fixtures/samples.js', import.meta.url)),
  '/page.js': readFileSync(new URL('connection-page.js', import.meta.url)),
  ...Object.fromEntries(FORMATS.map((name) => [`/${name}.js`, bundleCodec(name)])),
};

const server = createServer(({ url }, response) =>
  response.writeHead(200, { 'content-type': url in files ? 'text/javascript' : 'text/html' }).end(files[url]),
);
let browser;

beforeAll(async () => {
  const project = createProject();
  npmInstall(project, 'playwright-core@1', 'ws@8');
  const require = createRequire(join(project, 'package.json'));
  const { WebSocketServer } = require('ws');
  new WebSocketServer({ server }).on('connection', (socket) =>
    socket.once('message', (bytes) => {
      socket.send(bytes.subarray(0, 3));
      socket.send(bytes.subarray(3));
      socket.close();
    }),
  );
  browser = await require('playwright-core').chromium.launch({
    executablePath: program('chromium', 'chromium'),
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
});

afterAll(async () => {
  await browser?.close();
  server.close();
});

describe.each([
  ['in Chromium', ''],
  ['on a page whose Buffer is {}', 'globalThis.Buffer = {}'],
])('%s', (_, prelude) => {
  let page;
  beforeAll(async () => {
    page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    await page.evaluate(prelude);
  });
  const call = (source) => page.evaluate(`import('/page.js').then((page) => page.${source})`);

  test('1,000 awaited sends make one write, and a half-closed peer gets its reply', async () => {
    expect(await call('talk()')).toEqual({ writes: 1, replies: [{ sum: 499_500, text: 'é' }] });
  });

  test('an abort in mid-frame consumes nothing, and release gives the unread bytes', async () => {
    expect(await call('abortAndRelease()')).toEqual({
      aborted: 'TimeoutError',
      frame: 'hello',
      rest: 'raw bytes',
    });
  });

  test("a WebSocket's ArrayBuffers are accepted", async () => {
    expect(await call('overWebSocket()')).toEqual({
      chunks: ['ArrayBuffer', 'ArrayBuffer'],
      frames: Array(3).fill(['one', 'two']),
    });
  });

  test('a WebSocketStream is a transport', async () => {
    expect(await call('overWebSocketStream()')).toEqual(['one', 'two']);
  });

  test.each(FORMATS)('%s/codec reads what it wrote', async (name) => {
    expect(await call(`roundTrip('${name}')`)).toBe(name === 'lines' ? 'hi' : 'Uint8Array hi');
  });
});
