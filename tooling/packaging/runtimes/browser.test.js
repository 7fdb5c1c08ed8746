import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { programUnder } from '../../contract/serial-manual.js';
import { here, program } from '../../interop/peers.js';
import { bundleCodec } from '../bundle.js';
import { extras, samples } from '../fixtures/samples.js';
import { createProject, npmInstall } from '../project.js';
import { FORMATS } from '../workspace.js';

const files = {
  'samples.js': readFileSync(new URL('../fixtures/samples.js', import.meta.url)),
  'page.js': readFileSync(new URL('page.js', import.meta.url)),
  'web-serial-page.js': readFileSync(new URL('web-serial-page.js', import.meta.url)),
  'recipe.js': buildSync({
    stdin: { contents: programUnder('A serial port in a browser'), resolveDir: here('.') },
    bundle: true,
    tsconfigRaw: {},
    format: 'esm',
    write: false,
  }).outputFiles[0].text,
  ...Object.fromEntries(FORMATS.map((name) => [`${name}.js`, bundleCodec(name)])),
};

/** The response that is being streamed. The page says what goes into it, and when. */
let streamed;
const server = createServer((request, response) => {
  const [, first, hex] = request.url.split('/');
  if (first === 'stream') {
    streamed = response.writeHead(200, {
      'content-type': 'application/octet-stream',
      'cache-control': 'no-store',
    });
    streamed.flushHeaders();
    return;
  }
  if (first === 'write') streamed.write(Buffer.from(hex, 'hex'));
  if (first === 'end') streamed.end();
  response
    .writeHead(200, { 'content-type': first in files ? 'text/javascript' : 'text/html' })
    .end(files[first]);
});
let browser;

beforeAll(async () => {
  const project = createProject();
  npmInstall(project, 'playwright-core@1');
  const { chromium } = createRequire(join(project, 'package.json'))('playwright-core');
  browser = await chromium.launch({ executablePath: program('chromium', 'chromium') });
  await once(server.listen(0, '127.0.0.1'), 'listening');
});

afterAll(async () => {
  await browser?.close();
  server.close();
});

test.each(FORMATS)('%s/codec decodes a streamed fetch in Chromium', async (name) => {
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  expect(await page.evaluate(`import('/page.js').then(({ check }) => check('${name}'))`)).toEqual({
    buffer: 'undefined',
    encoded: samples[name][3],
    payloads: ['Uint8Array hi', 'Uint8Array hi'],
    error: 'FRAME_TRUNCATED',
    extra: extras[name]?.[1],
  });
});

test.each([
  ['a parity error', 'ParityError', ['start', '21.5', 'ParityError', 'start', '21.6', 'closed']],
  ['an unplugged device', 'NetworkError', ['start', '21.5', 'NetworkError', 'closed']],
])("the manual's Web Serial program survives %s, and closes the port", async (_, name, expected) => {
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  expect(await page.evaluate(`import('/web-serial-page.js').then(({ run }) => run('${name}'))`)).toEqual(
    expected,
  );
});

test.each([
  [['close'], 'second'],
  [['destroy', 'close'], 'second'],
  [['destroy'], 'an earlier connection has cancelled this readable stream'],
])('after %j on a Web Serial port, the next connection gets: %s', async (methods, expected) => {
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  const call = `reconnect(${JSON.stringify(methods)})`;
  expect(await page.evaluate(`import('/web-serial-page.js').then(({ reconnect }) => ${call})`)).toBe(
    expected,
  );
});
