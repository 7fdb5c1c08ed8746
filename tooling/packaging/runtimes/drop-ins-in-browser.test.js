// The six drop-ins, installed under their originals' names, bundled, and run in Chromium.

import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { program } from '../../interop/peers.js';
import { createProject, npmInstall } from '../project.js';
import { ORIGINALS, run, tarball } from '../workspace.js';

const TRUNCATED = 'warning FRAME_TRUNCATED';
const EXPECTED = {
  netstring: ['abc', 'hello world!', 'café', 'a', 'b', 'c', '323ac3a92c', '61', TRUNCATED],
  multibuffer: ['08486920746865726503425945', 'Hi there', 'BYE', '4869207468657265', '03425945'],
  'compact-mix': ['green May', 'red ls: no', 'green 2019', '61', TRUNCATED],
  'binary-message': [...Array(2).fill(['size 8 data 5', 'size 8 data 65536']).flat(), '0261', 'bad size 0'],
  sequencer: [
    ...['babebabe00000000aaaa', 'babebabe00000001bbbb', 'aaaa', 'bbbb', '"Hi!"'],
    ...['[3133061822,0,{"foo":"bar"}]', '"babebabe00000001hello"', TRUNCATED, 'AbortError'],
  ],
  gearman: ['SUBMIT_JOB "é" ff', 'ECHO_REQ', 'bodies of 5,300000', 'write after end', 'NOOP', 'NOOP'],
};

// What webpack's own messages tell a user of the originals to add.
const WEBPACK_CONFIG = `
  const { ProvidePlugin } = require('webpack');
  module.exports = {
    mode: 'production',
    optimization: { minimize: false },
    performance: false,
    output: { path: __dirname, filename: 'bundle.js' },
    resolve: { fallback: { stream: require.resolve('stream-browserify') } },
    plugins: [new ProvidePlugin({ Buffer: ['buffer', 'Buffer'], process: 'process/browser' })],
  };`;
const POLYFILLS = ['stream-browserify@3', 'buffer@6', 'process@0.11', 'util@0.12', 'events@3'];
const TOOLS = ['browserify@17', 'webpack@5', 'webpack-cli@6', 'playwright-core@1'];

const byRequire = (original, index) => `const module${index} = require('${original}');`;
const byImport = (original, index) => `import module${index} from '${original}';`;
const webpack = (entry) => ['webpack', '--config', 'webpack.config.cjs', '--fail-on-warnings', `./${entry}`];

let project;
let browser;

beforeAll(async () => {
  project = createProject();
  const dropIns = Object.entries(ORIGINALS).map(([name, original]) => `${original}@file:${tarball(name)}`);
  npmInstall(project, tarball('core'), ...dropIns, ...POLYFILLS, ...TOOLS);
  cpSync(new URL('drop-in-page.cjs', import.meta.url), join(project, 'programs.cjs'));
  writeFileSync(join(project, 'webpack.config.cjs'), WEBPACK_CONFIG);
  const { chromium } = createRequire(join(project, 'package.json'))('playwright-core');
  browser = await chromium.launch({ executablePath: program('chromium', 'chromium') });
});
afterAll(() => browser?.close());

describe.each([
  ['browserify', 'page.cjs', byRequire, (entry) => ['browserify', entry, '-o', 'bundle.js']],
  ['webpack, by require', 'page.cjs', byRequire, webpack],
  ['webpack, by import', 'page.mjs', byImport, webpack],
])('under %s', (_, entry, load, commandFor) => {
  let bundle;
  beforeAll(() => {
    const modules = Object.keys(ORIGINALS).map((name, index) => `'${name}': module${index}`);
    const source = `
      ${Object.values(ORIGINALS).map(load).join('\n')}
      ${load('./programs.cjs', 'OfPrograms')}
      window.run = async (name) => {
        const lines = [];
        console.warn = (error) => lines.push('warning ' + error.code);
        const timeout = new Promise((resolve) => setTimeout(resolve, 20000));
        await Promise.race([moduleOfPrograms[name]({ ${modules} }[name], (...more) => lines.push(...more)), timeout]);
        return { lines, globals: ['Buffer', 'process', 'setImmediate'].filter((each) => each in window) };
      };`;
    writeFileSync(join(project, entry), source);
    const [command, ...args] = commandFor(entry);
    run(project, `node_modules/.bin/${command}`, args);
    bundle = readFileSync(join(project, 'bundle.js'), 'utf8');
  });

  test.each(Object.keys(ORIGINALS))('%s runs in Chromium', async (name) => {
    const page = await browser.newPage();
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.stack));
    await page.addScriptTag({ content: bundle });
    expect(errors).toEqual([]);
    const outcome = await page.evaluate(`run('${name}')`);
    expect({ ...outcome, errors }).toEqual({ lines: EXPECTED[name], globals: [], errors: [] });
  });
});
