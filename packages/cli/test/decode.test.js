import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { chunksOf, hex, text } from '../../../tooling/contract/helpers.js';
import { BIN, runners, runSource, scratchFile } from './run.js';

const capture = (name) => readFileSync(new URL(`../../gearman/test/captures/${name}.bin`, import.meta.url));
const linesOf = (stdout) => stdout.split('\n').slice(0, -1).map(JSON.parse);

describe.each(runners)('%s', (_, run) => {
  test.each([
    [
      'netstring',
      Buffer.concat([text('5:café,0:,5:\ufeff\x85,1:'), hex('ff2c')]),
      [
        { offset: 0, size: 5, text: 'café' },
        { offset: 8, size: 0, text: '' },
        { offset: 11, size: 5, text: '\ufeff\x85' },
        { offset: 19, size: 1, base64: '/w==' },
      ],
    ],
    ['multibuffer', hex('02000a'), [{ offset: 0, size: 2, text: '\0\n' }]],
    ['compact-mix --channels 3', hex('0661'), [{ offset: 0, size: 1, channel: 2, text: 'a' }]],
    [
      'binary-message --length-size 2 --little-endian --length-adjustment -2',
      hex('030061'),
      [{ offset: 0, size: 1, text: 'a' }],
    ],
    [
      'binary-message --length-size 1 --length-offset 1',
      hex('ca0161'),
      [{ offset: 0, size: 1, prefix: 'ca', text: 'a' }],
    ],
    [
      'binary-message --length-size 1 --length-offset 1 --keep-header',
      text('T\x01a'),
      [{ offset: 0, size: 3, text: 'T\x01a' }],
    ],
    [
      'gearman --types {"PING":{"id":100,"args":["a","b"],"body":true}}',
      Buffer.concat([hex('00524553 00000064 00000005 7800 ff00 61'), text('OK\n')]),
      [
        {
          offset: 0,
          size: 5,
          kind: 'response',
          type: 'PING',
          args: { a: 'x', b: { base64: '/w==' } },
          text: 'a',
        },
        { offset: 17, size: 2, kind: 'admin', type: 'ok', args: {} },
      ],
    ],
  ])('decodes %s to JSON Lines, and encodes them back', async (format, wire, expected) => {
    const decoded = await run(`decode ${format}`, wire);
    expect([decoded.status, decoded.stderr, linesOf(decoded.stdout)]).toEqual([0, '', expected]);
    expect((await run(`encode ${format}`, decoded.bytes)).bytes).toEqual(wire);
  });

  test('gives a recorded Gearman session back byte for byte, through files', async () => {
    const [wire, json] = [scratchFile(), scratchFile()];
    writeFileSync(wire, capture('cli-worker-res'));
    writeFileSync(json, (await run(['decode', 'gearman', wire])).bytes);
    expect((await run(['encode', 'gearman', json])).bytes).toEqual(capture('cli-worker-res'));
  });

  test('prints the good frames, and then the fault with the bytes around it', async () => {
    const result = await run('decode netstring', chunksOf(text('16:0123456789abcdef,1:a,2:bc!'), 5));
    expect([result.status, linesOf(result.stdout).length]).toEqual([1, 2]);
    expect(result.stderr.split('\n')).toEqual([
      "frames: netstring at offset 24: found '!' after a 2-byte payload, expected a comma",
      '         8  35 36 37 38 39 61 62 63 64 65 66 2c 31 3a 61 2c  56789abcdef,1:a,',
      '>       24  32 3a 62 63 21                                   2:bc!',
      '',
    ]);
  });

  test.each([
    ['netstring', '1:a,\n', /trailing newline/],
    ['multibuffer', '\x01a\r\n', /trailing newline/],
    ['binary-message --length-size 4', hex('02000000 6869'), /byte order. Try with --little-endian/],
    ['binary-message --length-size 2 --little-endian', hex('0002 6869'), /byte order. Try without/],
    ['binary-message --length-size 2', hex('0004 6869'), /--length-adjustment -2/],
    ['netstring', Buffer.from('\ufeff1:a,', 'utf16le'), /byte-order mark/],
    ['netstring', '4:café,', /counts characters/],
    ['netstring', '2:😀😀,', /counts characters/],
    ['netstring', '2:café,', /^(?![\s\S]*Likely)/],
    ['netstring --max-frame-size 1', '2:ab,', /at most 1 \(--max-frame-size\)/],
    ['binary-message --length-size 2', hex('0009 6869'), /^(?![\s\S]*Likely)/],
  ])('names a likely cause for %s, case %#, only if there is one', async (format, input, message) => {
    expect(await run(`decode ${format}`, input)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(message),
    });
  });

  test.each([
    ['', /Usage/],
    ['decod', /Did you mean decode/],
    ['decode sequencer', /choices are netstring/],
    ['decode compact-mix', /needs --channels/],
    ['decode netstring --little-endian', /is for binary-message/],
    ['decode netstring --max-frame-size 1k', /whole number/],
    ['encode binary-message --length-size 5', /--length-size must be 1, 2, 3, 4 or 8/],
    ['decode gearman --types {', /Expected JSON/],
    ['decode gearman --types []', /Expected JSON/],
    ['encode binary-message --length-size 2 --keep-header --lines', /no header/],
    ['decode netstring --table --json', /cannot be used with/],
    ['record -o - true', /needs a file/],
    ['record true', /--output/],
    ['replay --color --html log', /cannot be used with/],
  ])('exits 2 for the usage mistake %j', async (args, message) => {
    expect(await run(args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
  });

  test('says that a file is missing', async () => {
    const stderr = 'frames: cannot read missing.bin: no such file or directory\n';
    expect(await run('decode netstring missing.bin')).toMatchObject({ status: 1, stderr });
  });

  test('has --version, and --help with examples', async () => {
    const { version } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url)));
    expect(await run('--version')).toMatchObject({ status: 0, stdout: `${version}\n` });
    for (const args of ['--help', 'encode --help']) {
      expect(await run(args)).toMatchObject({ status: 0, stdout: expect.stringContaining('Examples:\n  ') });
    }
  });
});

describe('on a terminal', () => {
  const plain = { isTTY: true, columns: 50, env: { NO_COLOR: '1' } };

  test('prints a table whose previews are escaped and fit the width', async () => {
    const payloads = [
      text('é\x1b[2J\n\\\u202e\x9b'),
      hex('61ff00'),
      text('x'.repeat(99)),
      text('日'.repeat(99)),
      text(''),
    ];
    const wire = Buffer.concat(
      payloads.flatMap((payload) => [text(`${payload.length}:`), payload, text(',')]),
    );
    expect((await runSource('decode netstring', wire, plain)).stdout.split('\n')).toEqual([
      '  offset      size  preview',
      '       0        13  é\\x1b[2J\\n\\\\\\u{202e}\\x9b',
      '      17         3  a\\xff\\0',
      `      23        99  ${'x'.repeat(29)}…`,
      `     126       297  ${'日'.repeat(14)}…`,
      '     428         0',
      '',
    ]);
  });

  test('shows the type or the channel, in colour unless NO_COLOR is set', async () => {
    const wire = Buffer.concat([hex('00524551 0000000d 00000003 4800 61'), text('OK 1\n')]);
    expect((await runSource('decode gearman', wire, { ...plain, columns: 0 })).stdout.split('\n')).toEqual([
      '  offset      size  type                    preview',
      '       0         3  REQ WORK_COMPLETE       job=H a',
      '      15         4  admin ok                1',
      '',
    ]);
    const coloured = await runSource('decode compact-mix --channels 2', hex('0361'), { isTTY: true });
    expect(coloured.stdout).toContain('\x1b[36m1      \x1b[0m  a');
  });

  test('prints the same table to a pipe with --table', async () => {
    expect((await runSource('decode netstring --table', '2:hi,')).stdout).toBe(
      '  offset      size  preview\n       0         2  hi\n',
    );
  });

  test('prints JSON with --json', async () => {
    expect((await runSource('decode netstring --json', '1:\x7f,', plain)).stdout).toBe(
      '{"offset":0,"size":1,"text":"\\u007f"}\n',
    );
  });
});

test.each([
  ['decode', 'yes 1:a, | tr -d "\\n" | "$0" "$1" decode netstring', '{"offset":0'],
  ['encode', 'yes | "$0" "$1" encode netstring --lines', '1:y,1:y,1:y'],
  ['record', '"$0" "$1" record --output "$2" -- sh -c "yes; exit"', 'y\ny\ny\ny\ny\ny'],
])('%s ends quietly in `| head`', (_, pipeline, start) => {
  const script = `{ ${pipeline} 2>&3 | head -c 11; } 3>&1 2>/dev/null`;
  expect(String(execFileSync('sh', ['-c', script, process.execPath, BIN, scratchFile()]))).toBe(start);
});
