import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { hex, scratchFolder, text } from '../../../tooling/contract/helpers.js';
import { runners, runSource, scratchFile } from './run.js';

const parse = (lines) => lines.split('\n').slice(0, -1).map(JSON.parse);
const built = (file) => JSON.stringify(fileURLToPath(new URL(`../../${file}`, import.meta.url)));

/** A module on its own copy of the library, as in a user's project. */
function moduleOf(source, name = 'mine.mjs') {
  const path = join(scratchFolder(), name);
  const imports = `
    import { defineCodec, FrameError, json, mapCodec, marked, text } from ${built('core/dist/index.js')};
    import { netstring } from ${built('netstring/dist/codec.js')};`;
  writeFileSync(path, name.endsWith('.cjs') ? source : `${imports}\n${source}`);
  return path;
}

const READINGS = `export default defineCodec({
  name: 'reading',
  decode(cursor) {
    if (!cursor.has(3)) return undefined;
    return { id: BigInt(cursor.byte()), data: [cursor.take(1), cursor.take(1)] };
  },
  encode({ id, data }, writer) {
    if (typeof id !== 'bigint') throw new TypeError('id must be a bigint');
    writer.byte(Number(id));
    for (const bytes of data) writer.bytes(bytes);
  },
});`;

describe.each(runners)('%s', (_, run) => {
  test.each([
    [
      'bytes',
      'export default netstring();',
      Buffer.concat([text('1:a,1:'), hex('ff2c')]),
      [
        { offset: 0, size: 1, text: 'a' },
        { offset: 4, size: 1, base64: '/w==' },
      ],
    ],
    [
      'strings',
      'export default async () => text(netstring());',
      text('2:é,'),
      [{ offset: 0, size: 2, text: 'é' }],
    ],
    [
      'any JSON',
      'export default json(netstring());',
      text('3:"a",4:null,8:"\\ud800",'),
      [
        { offset: 0, size: 1, text: 'a' },
        { offset: 6, size: 7, json: null },
        { offset: 13, size: 11, json: '\ud800' },
      ],
    ],
    [
      'objects with bytes and bigints',
      READINGS,
      hex('07 61 ff'),
      [
        {
          offset: 0,
          size: 3,
          json: { id: { $bigint: '7' }, data: [{ $bytes: { text: 'a' } }, { $bytes: { base64: '/w==' } }] },
        },
      ],
    ],
    [
      'floats that JSON lacks',
      `export default mapCodec(netstring(), {
        decode: (bytes) => new Float32Array(new Uint8Array(bytes).buffer),
        encode: (floats) => new Uint8Array(Float32Array.from(floats).buffer),
      });`,
      Buffer.concat([text('20:'), hex('0000c07f 0000807f 000080ff 00000080 0000c03f'), text(',')]),
      [
        {
          offset: 0,
          size: 24,
          json: [...['NaN', 'Infinity', '-Infinity', '-0'].map(($number) => ({ $number })), 1.5],
        },
      ],
    ],
    [
      'an ArrayBuffer',
      `export default mapCodec(netstring(), { decode: (bytes) => new Uint8Array(bytes).buffer, encode: (bytes) => bytes });`,
      text('1:a,'),
      [{ offset: 0, size: 1, text: 'a' }],
    ],
    [
      'an object with a DataView',
      `export default mapCodec(netstring(), {
        decode: ({ buffer, byteOffset, length }) => ({ view: new DataView(buffer, byteOffset, length) }),
        encode: ({ view }) => view,
      });`,
      text('1:a,'),
      [{ offset: 0, size: 4, json: { view: { $bytes: { text: 'a' } } } }],
    ],
    [
      'bytes, from a codec that takes no strings',
      `export default mapCodec(netstring(), { decode: (bytes) => bytes, encode: (bytes) => bytes.subarray() });`,
      text('1:a,'),
      [{ offset: 0, size: 1, text: 'a' }],
    ],
    [
      'a copy of a codec',
      'export default { ...netstring() };',
      text('0:,1:a,'),
      [
        { offset: 0, size: 0, text: '' },
        { offset: 3, size: 1, text: 'a' },
      ],
    ],
  ])('decodes %s, and encodes them back', async (_, source, wire, expected) => {
    const path = moduleOf(source);
    const decoded = await run(['decode', path], wire);
    expect([decoded.status, decoded.stderr, parse(decoded.stdout)]).toEqual([0, '', expected]);
    expect((await run(['encode', path], decoded.bytes)).bytes).toEqual(wire);
  });

  test.each(['module.exports', 'exports.default'])('loads CommonJS that sets %s', async (target) => {
    const path = moduleOf(`${target} = require(${built('netstring/dist/codec.cjs')}).netstring;`, 'mine.cjs');
    expect((await run(['encode', path, '--lines'], 'hi\n')).stdout).toBe('2:hi,');
  });

  test('taps with it', async () => {
    const log = scratchFile();
    await run(['tap', moduleOf('export default json(netstring());'), '-o', log, '--', 'cat'], '3:[1],1:x,');
    expect(
      parse(readFileSync(log, 'utf8')).filter(({ direction }) => direction === 'to-client'),
    ).toMatchObject([
      { offset: 0, json: [1] },
      { event: 'error', offset: 6 },
      { event: 'undecoded', bytes: { text: '1:x,' } },
      { event: 'end' },
    ]);
  });
});

test.each([
  ["export default marked(json(netstring()), { marker: '>' });", []],
  ['export default json(netstring());', ['--marker', '>']],
])('gives the offset of a frame that follows noise, case %#', async (source, flags) => {
  const { stdout } = await runSource(['decode', moduleOf(source), ...flags], 'noise>1:7,');
  expect(parse(stdout)).toMatchObject([{ offset: 5, json: 7 }]);
});

test('shows a Map or a Set as a list, in the table too', async () => {
  const path = moduleOf(
    `export default mapCodec(netstring(), { decode: () => new Map([['a', new Set([1])]]), encode: String });`,
  );
  expect((await runSource(['decode', path, '--table'], '0:,')).stdout).toMatch(/ 3 {2}\[\["a",\[1\]\]\]\n$/);
});

test.each([
  ['it throws', "cursor.byte() === 0x61 ? 'a' : cursor.oops()", /oops is not a function/],
  ['JSON cannot hold a frame', "cursor.byte() === 0x61 ? 'a' : globalThis", /circular/],
])('prints the good frames first when %s', async (_, frame, message) => {
  const path = moduleOf(
    `export default defineCodec({ name: 'mine', decode: (cursor) => ${frame}, encode() {} });`,
  );
  expect(await runSource(['decode', path], 'ab')).toMatchObject({
    status: 1,
    stdout: '{"offset":0,"size":1,"text":"a"}\n',
    stderr: expect.stringMatching(message),
  });
  const log = scratchFile();
  expect(await runSource(['tap', path, '-o', log, '--', 'cat'], ['ab', 'a'])).toMatchObject({
    status: 0,
    stdout: 'aba',
  });
  expect(parse(readFileSync(log, 'utf8'))).toContainEqual(
    expect.objectContaining({ message: expect.stringMatching(message) }),
  );
});

test.each([
  ['export default netstring;', 'decode --max-frame-size 1', '2:ab,', 1, /at most 1 \(--max-frame-size\)/],
  ['export default ({ maxFrameSize }) => netstring({ maxFrameSize });', 'decode', '2:ab,', 0, /^$/],
  [
    'export default (options = { maxFrameSize: 1 }) => netstring(options);',
    'decode',
    '2:ab,',
    1,
    /at most 1/,
  ],
  ['export default netstring();', 'decode --max-frame-size 1', '', 2, /export a function/],
  ['export default netstring();', 'decode --crlf', '', 2, /--crlf is for lines and ndjson/],
  ['export const codec = netstring();', 'decode', '', 2, /default export of .* must be a codec/],
  ["throw new Error('no port');", 'decode', '', 1, /cannot load .*: no port/],
  [READINGS, 'encode', '{"json":{"id":7}}', 1, /line 1: id must be a bigint/],
  [READINGS, 'encode', '{"json":{},"text":""}', 1, /line 1: expected one of/],
])('explains case %#', async (source, args, input, status, message) => {
  const [command, ...flags] = args.split(' ');
  expect(await runSource([command, moduleOf(source), ...flags], input)).toMatchObject({
    status,
    stderr: expect.stringMatching(message),
  });
});

test('reads the fields of an error, whatever its wording', async () => {
  const path = moduleOf(`export default defineCodec({
    name: 'mine',
    decode() {
      const error = new FrameError('FRAME_TOO_LARGE', 'Oops', 'mine', 0);
      throw Object.assign(error, { line: 3, reason: '"maxFrameSize" is long: raise maxFrameSize!', option: 'maxFrameSize' });
    },
    encode() {},
  });`);
  expect((await runSource(['decode', path, '--skip', '1'], 'ab')).stderr.split('\n')[0]).toBe(
    `frames: ${path} at offset 1: on line 3, "maxFrameSize" is long: raise --max-frame-size!`,
  );
});

test('says that the module is missing', async () => {
  expect(await runSource('decode ./missing.js')).toMatchObject({
    status: 1,
    stderr: 'frames: cannot load ./missing.js: no such file or directory\n',
  });
});

test.each(['capture.bin', 'capture'])('does not run %s if the format is left out', async (name) => {
  expect(await runSource(['decode', moduleOf('export default netstring();', name)])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Allowed choices are netstring'),
  });
});
