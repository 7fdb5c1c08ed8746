// The built drop-ins under the tools that their users have: a minifier, a compiler, a test runner, a bundler.

import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { compileFunction, runInNewContext } from 'node:vm';
import browserify from 'browserify';
import { buildSync } from 'esbuild';
import { JSDOM } from 'jsdom';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';

const require = createRequire(import.meta.url);
const HERE = fileURLToPath(new URL('.', import.meta.url));

/** With no tsconfig, the built packages are bundled and not their source. */
function bundle(contents, options) {
  const stdin = { contents, resolveDir: HERE };
  const { outputFiles, warnings } = buildSync({
    stdin,
    bundle: true,
    tsconfigRaw: {},
    write: false,
    ...options,
  });
  expect(warnings).toEqual([]);
  return outputFiles[0].text;
}

function runInNode(program) {
  const { status, stdout, stderr } = spawnSync(process.execPath, {
    cwd: HERE,
    input: program,
    encoding: 'utf8',
  });
  return { status, stdout, warnings: stderr.match(/\[FRAME_\w+\]/g) };
}

describe.each([false, true])('with minify %s', (minify) => {
  const run = (program) => runInNode(bundle(program, { platform: 'node', minify }));

  test('a cut through2 with no error listener only warns', () => {
    const program = `
      const source = require('through2')();
      source.pipe(require('@frames/compact-mix').unpack(1))
        .on('data', (row) => console.log(String(row.data)))
        .on('end', () => console.log('end'));
      source.end(Buffer.from('01610561', 'hex'));`;
    expect(run(program)).toEqual({ status: 0, stdout: 'a\nend\n', warnings: ['[FRAME_TRUNCATED]'] });
  });

  test.each([
    [true, '0178', 'x\n', ['[FRAME_TRUNCATED]']],
    [false, '62', 'ab\n', null],
  ])('a source that dies is told from one that another continues: end %s', (end, rest, stdout, warnings) => {
    const program = `
      const { PassThrough } = require('readable-stream');
      const rows = require('@frames/compact-mix').unpack(1).on('data', (row) => console.log(String(row.data)));
      const [first, second] = [new PassThrough(), new PassThrough()];
      first.pipe(rows, { end: ${end} });
      first.write(Buffer.from('0261', 'hex'));
      second.end(Buffer.from('${rest}', 'hex'));
      setImmediate(() => first.destroy().on('close', () => second.pipe(rows)));`;
    expect(run(program)).toEqual({ status: 0, stdout, warnings });
  });
});

test.each([
  ['netstring', 'nsWrite'],
  ['multibuffer', 'pack'],
  ['compact-mix', 'unpack'],
  ['binary-message', 'HeaderExtractorInt8'],
  ['sequencer', 'Rearranger'],
  ['gearman', 'types'],
])("a stub on %s's module is seen through each compiled import", (name, member) => {
  const source = `
    import whole, { ${member} } from '@frames/${name}';
    require('@frames/${name}').${member} = 'stub';
    console.log(whole.${member}, ${member});`;
  const compilerOptions = { module: 'commonjs', esModuleInterop: true };
  const byTypeScript = ts.transpileModule(source, { compilerOptions }).outputText;
  const byEsbuild = bundle(source, { platform: 'node', packages: 'external' });
  for (const program of [byTypeScript, byEsbuild]) expect(runInNode(program).stdout).toBe('stub stub\n');
});

/** Loads modules as Jest's jsdom environment does: in the window's realm, with Node's Buffer and built-in modules. */
function requireInJsdom(name) {
  const dom = new JSDOM('', { runScripts: 'outside-only' });
  const parsingContext = dom.getInternalVMContext();
  Object.assign(dom.window, { Buffer, process });
  const modules = new Map();
  function load(specifier, from) {
    if (isBuiltin(specifier)) return require(specifier);
    const file = createRequire(from).resolve(specifier);
    if (!modules.has(file)) {
      const module = { exports: {} };
      modules.set(file, module);
      const run = compileFunction(readFileSync(file, 'utf8'), ['module', 'exports', 'require'], {
        parsingContext,
      });
      run(module, module.exports, (next) => load(next, file));
    }
    return modules.get(file).exports;
  }
  for (const missing of ['TextDecoder', 'TextEncoder', 'setImmediate'])
    expect(dom.window[missing]).toBeUndefined();
  return load(`@frames/${name}`, import.meta.url);
}

describe('under jsdom', () => {
  const first = (stream, event = 'data') =>
    new Promise((resolve, reject) => stream.on(event, resolve).on('error', reject));
  const hello = Buffer.from('héllo');

  test('gearman', async () => {
    const { Emitter, Parser } = requireInJsdom('gearman');
    const emitter = new Emitter();
    const uniqueid = Buffer.of(0xff);
    const body = Readable.from([hello]);
    emitter.write({
      kind: 'request',
      type: 'SUBMIT_JOB',
      args: { function: 'é\ufffd', uniqueid },
      body,
      bodySize: 6,
    });
    emitter.end({ kind: 'admin', type: 'ok', args: { line: 'é' } });
    const [job, ok] = await emitter.pipe(new Parser()).toArray();
    expect({ ...job.args, ...ok.args }).toEqual({ function: 'é\ufffd', uniqueid, line: 'é' });
    expect(await text(job.body)).toBe('héllo');
  });

  test('netstring', async () => {
    const { nsPayload, nsWrite, Stream } = requireInJsdom('netstring');
    expect(nsPayload(nsWrite('héllo'))).toEqual(hello);
    expect(await first(new Stream(Readable.from([nsWrite(hello)])))).toEqual(hello);
  });

  test('multibuffer', async () => {
    const { createDecodeStream, pack, unpack } = requireInJsdom('multibuffer');
    expect([...unpack(pack([hello]))]).toEqual([hello]);
    expect(await first(createDecodeStream().end(pack([hello])))).toEqual(hello);
  });

  test('compact-mix', async () => {
    const ended = Readable.from([]).resume();
    await first(ended, 'close');
    const { pack, unpack } = requireInJsdom('compact-mix');
    const rows = await pack([Readable.from([hello]), ended])
      .pipe(unpack(2))
      .toArray();
    expect(rows.map((row) => row.data)).toEqual([hello]);
  });

  test('binary-message', async () => {
    const Parser = requireInJsdom('binary-message');
    const parser = new Parser(Parser.HeaderExtractorUInt8);
    expect(await first(parser.end(Buffer.of(2, 97)), 'message')).toEqual(Buffer.of(2, 97));
  });

  test('sequencer', async () => {
    const { Rearranger, Sequencify } = requireInJsdom('sequencer');
    expect(await first(new Sequencify().end(hello).pipe(new Rearranger()))).toEqual(hello);
  });
});

describe('multibuffer in a page, which has no Buffer and no process', () => {
  function runInPage(script) {
    return new Promise((report) =>
      runInNewContext(script, { report, setTimeout, clearTimeout, TextEncoder }),
    );
  }

  test.each([
    ['import', "import multibuffer from '@frames/multibuffer';"],
    ['require', "const multibuffer = require('@frames/multibuffer');"],
  ])('works from an esbuild bundle, by %s', async (_, load) => {
    const program = `${load}
      const payloads = multibuffer.unpack(multibuffer.pack([Uint8Array.of(1, 2), 'a']));
      try {
        multibuffer.createDecodeStream();
      } catch (error) {
        report(payloads.join(' ') + ' ' + error.message);
      }`;
    expect(await runInPage(bundle(program, { platform: 'browser', minify: true }))).toMatch(
      /^1,2 97 A browser has no/,
    );
  });

  test('carries mux-dmx in a browserify bundle', async () => {
    const program = `
      const [sender, receiver] = [require('mux-dmx')(), require('mux-dmx')()];
      const { FrameError, unpack } = require('@frames/multibuffer');
      sender.pipe(receiver);
      receiver.createReadStream(Buffer.from('id')).on('data', (data) => {
        try {
          unpack(Buffer.from([5]));
        } catch (error) {
          report(data + ' ' + (error instanceof FrameError));
        }
      });
      sender.createWriteStream(Buffer.from('id')).write('hello');`;
    const bundler = browserify(Readable.from([program]), { basedir: HERE });
    const script = await text(Readable.wrap(bundler.bundle()));
    expect(await runInPage(`var window = globalThis; ${script}`)).toBe('hello true');
  });
});
