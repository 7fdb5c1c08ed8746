import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { chunksOf, hex, text } from '../../../tooling/contract/helpers.js';
import { runners, runSource } from './run.js';

const HELLO = '{"offset":0,"size":5,"text":"hello"}\n';
const ROW = '61 '.repeat(16).trim();

/** The bytes that `--hex` reads, if they are frames with a length of one byte. */
async function read(input) {
  const result = await runSource('decode binary-message --length-size 1 --hex --keep-header', input);
  return {
    ...result,
    bytes: (await runSource('encode binary-message --length-size 1 --keep-header', result.bytes)).bytes,
  };
}

const pastes = [
  '0568656c6c6f',
  '0x0568656c6c6f',
  '05 68 65\n6c 6c 6f',
  '0568 656c 6c6f',
  '05:68:65:6c:6c:6f',
  '05-68-65-6c-6c-6f',
  '05\u00a068\t65 6c 6c 6f',
  '0x05,0x68,0x65,\n0x6c, 0x6c, 0x6f,',
  '[0x5, 0x68, 0x65, 0x6c, 0x6c, 0x6f]',
  '[05 68 65 6c 6c 6f]',
  'unsigned char a_bin[] = {\n  0x05, /* size */ 0x68, 0x65, 0x6c, 0x6c, 0x6f\n};\nunsigned int a_bin_len = 6;',
  '\\x05\\x68\\x65\\x6c\\x6c\\x6f',
  "b'\\x05\\x68\\x65\\x6c\\x6c\\x6f'",
  '"\\x05\\x68\\x65" \\\n"\\x6c\\x6c\\x6f"',
  '[]byte{0x5, 0x68, 0x65, 0x6c, 0x6c, 0x6f}',
  'char peer1_0[] = { /* Packet 4 */\n0x05, 0x68, 0x65 };\nchar peer1_1[] = { /* Packet 6 */\n0x6c, 0x6c, 0x6f };',
  '<Buffer 05 68 65 6c 6c 6f>',
  '12:00:01 got <Buffer 05 68> <Buffer > from a\n12:00:02 got <Buffer 65 6c\n6c 6f>',
  '```\n05 # the size\n68 65 6c 6c 6f\n```',
  '00000000: 0568 656c 6c6f                           .hello',
  '00000000: 0568 656c 6c6f .hello',
  '00000000  05 68 65 6c 6c 6f                                 |.hello|\n00000006',
  '    000000 05 68 65 6c 6c 6f\n    000006',
  '0000000    05  68  65  6c  6c  6f\n0000006',
  '0000   05 68 65 6c 6c 6f   .hello',
  '\t0x0000:  0568 656c 6c6f',
];

describe.each(pastes)('%j', (paste) => {
  test.each([
    ['as it is', text],
    ['in capitals, with CRLF', (clean) => text(`${clean.toUpperCase()}\n`.replaceAll('\n', '\r\n'))],
    ['with CR, a byte at a time', (clean) => chunksOf(text(clean.replaceAll('\n', '\r')), 1)],
    ['as UTF-16', (clean) => Buffer.from(`\ufeff${clean}\n\n`, 'utf16le')],
  ])('is read %s', async (_, save) => {
    expect(await runSource('decode multibuffer --hex', save(paste))).toMatchObject({
      status: 0,
      stdout: HELLO,
      stderr: '',
    });
  });
});

test.each([
  [
    'a text column that looks like hex',
    '00000000: 0131 0132  .1.2\n00000004: 0261  .a\n00000006: 62  b',
    '01310132026162',
  ],
  ['a last row whose text is all hex', '00000000: 02  .\n00000001: 6162  ab', '026162'],
  ['a first word that is a length', '0003 61 62 63', '0003616263'],
  ['even groups that start with zeros', '0000 0000\n0000 0000', '0000000000000000'],
  ['three zeros that are no offset', '000000\n00', '00000000'],
  [
    'a "*" whose base the next row settles',
    `00000000: ${'0000 '.repeat(8)}\n*\n00000080: ${'0000 '.repeat(8)}\n00000090: 00`,
    '00'.repeat(0x91),
  ],
  ['bytes that only start like a notice of missing bytes', '02 5b 31\n03 5b 31 20', '025b31035b3120'],
  ['repeated rows', `000000 ${'00 '.repeat(16)}\n*\n020000 01 61\n020002`, `${'00'.repeat(0x20000)}0161`],
])('reads %s', async (_, input, bytes) => {
  const result = await read(input);
  expect([result.stderr, result.bytes.toString('hex')]).toEqual(['', bytes]);
});

test.each([
  ['\n<Buffer 05 68 ... 20 more bytes>', /line 2: "... 20 more bytes": the dump is incomplete/],
  ['<Buffer 05 68', /line 1: .*incomplete/],
  ['05 68 …', /line 1: .*incomplete/],
  [
    `000000 ${ROW}\n000020 61\n000021`,
    /line 2: found the offset 0x20, expected 0x10: the dump is incomplete/,
  ],
  [`000000 ${ROW}\n000000 ${ROW}`, /line 2: .*repeated/],
  [`000000 ${ROW}\n*\n`, /line 2: no offset follows/],
  [`000000 ${ROW}\n*\n000025`, /line 3: .*no number of repeated rows/],
  [`000000 ${ROW}\n000010 61\nand so on`, /line 3: expected an offset/],
  [`0000000 ${ROW}\n0000020`, /line 2: .*not hex/],
  [`0000000 ${ROW}\n*\n0000100`, /line 3: .*ambiguous/],
  [`000010 ${ROW}`, /line 1: "000010" is ambiguous/],
  [`000000 ${'6161 '.repeat(8)}\n000010`, /line 1: .*byte order is ambiguous/],
  ['0000: zz', /line 1: found "zz"/],
  ['000000 05 68', /line 1: "000000" is ambiguous/],
  ['0000000 6805 6c65 6f6c\n0000006', /line 1: .*byte order is ambiguous/],
  ['00000000: 6c656805  .hel', /line 1: .*byte order is ambiguous/],
  ['00000000: 00000001  ....', /line 1: .*byte order is ambiguous/],
  ['000000 0201 0403  >....<\n000004', /line 1: .*byte order is ambiguous/],
  ['000004 04030201\n000008', /line 1: .*byte order is ambiguous/],
  [' 0201 0403', /line 1: .*od -A n, whose byte order is ambiguous/],
  ['00000000:     0201      ..', /line 1: .*byte order is ambiguous/],
  ['000000  10  20\n000002', /line 1: .*may be decimal/],
  [`00000000: ${'0000 '.repeat(8)}\n*\n00000080: 00`, /line 3: the "\*" is ambiguous/],
  ['000000', /line 1: "000000" is ambiguous/],
  ["b'\\x01 \\x02'", /line 1: found " " in a string/],
  ["b'\\x00#\\x02'", /line 1: found "#" in a string/],
  ['00000000: 0568 656c  .hello', /line 1: .*do not agree/],
  ['12:00:01 05 68', /line 1: mixed separators are ambiguous/],
  ['00: 05 68', /line 1: mixed separators are ambiguous/],
  ['0x0005, 0x6865', /line 1: .*byte order is ambiguous/],
  ['[\n  5, 10, 11\n]', /line 2: .*may be decimal/],
  ['05\n68 6', /line 2: found "6", expected an even number/],
  ["b'\\x05abcde'", /line 1: .*two digits for every byte/],
  ['hello'.repeat(9), /line 1: found "(hello){4}hell…", expected hex/],
  [hex('05 ff 0a'), /line 1: .*not text/],
])('refuses %j', async (input, message) => {
  expect(await runSource('decode multibuffer --hex', input)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(message),
  });
});

test('prints the frames ahead of a bad line', async () => {
  expect(await runSource('decode multibuffer --hex', '05 68 65 6c 6c 6f\nzz\n')).toMatchObject({
    status: 1,
    stdout: HELLO,
  });
});

test('says when a dump does not start at 0', async () => {
  expect(await runSource('decode multibuffer --hex', '00000020: 0568 656c 6c6f  .hello')).toMatchObject({
    status: 0,
    stdout: HELLO,
    stderr: expect.stringContaining('starts at its offset 00000020'),
  });
});

describe('a dump of two directions', () => {
  const header = (mode) =>
    `\n${'='.repeat(67)}\nFollow: tcp,${mode}\nFilter: tcp.stream eq 0\nNode 0: 10.0.0.1:5000\nNode 1: 10.0.0.2:80\n`;
  const RAW = '056865\n\t026f6b\n6c6c6f\n';
  const FOLLOW = `${header('raw')}${RAW}${'='.repeat(67)}\n`;

  test.each([
    ['follow,tcp,raw', FOLLOW],
    ['follow,tcp,raw, indented and with spaces for tabs', FOLLOW.replace('\t', '  ').replace(/^/gm, '    ')],
    ['follow,tcp,raw without its header', RAW],
    ['a hex dump', '00000000  05 68 65   .he\n    00000000  02 6f 6b   .ok\n00000003  6c 6c 6f   llo\n'],
    [
      'C arrays',
      'char peer0_0[] = { /* Packet 4 */\n0x05, 0x68, \n0x65 };\nchar peer1_0[] = { /* Packet 5 */\n0x02, 0x6f, 0x6b };\n' +
        'char peer0_1[] = {\n  0x6c, 0x6c, 0x6f };\n',
    ],
  ])('as %s needs --peer', async (_, dump) => {
    expect(await runSource('decode multibuffer --hex', dump)).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(/^frames: line \d+: the dump has two directions. Add --peer 0 /),
    });
    expect(await runSource('decode multibuffer --hex --peer 0', dump)).toMatchObject({
      status: 0,
      stdout: HELLO,
    });
    expect(await runSource('decode multibuffer --peer 1', dump)).toMatchObject({
      status: 0,
      stdout: '{"offset":0,"size":2,"text":"ok"}\n',
    });
  });

  test.each([
    ['--hex', FOLLOW, /--peer 0 for what 10.0.0.1:5000 sent, or --peer 1 for what 10.0.0.2:80 sent/],
    ['', FOLLOW, /looks like hex text/],
    ['--peer 0', FOLLOW + FOLLOW, /line 13: a second stream/],
    ['--peer 0', `${header('ascii')}10\n`, /line 3: found tshark's follow,tcp,ascii/],
    ['--hex', header('raw'), /no bytes in that stream/],
    ['--peer 1', '00 00', /nothing from --peer 1/],
    ['--peer 1', '  00\n    00', /line 2: the indentation changes/],
  ])('with %j is refused, case %#', async (flags, dump, message) => {
    expect(await runSource(`decode multibuffer ${flags}`, dump)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(message),
    });
  });
});

test.each([1, 7, 16, 99])("stops at Wireshark's notice of missing bytes, in rows of %i", async (size) => {
  const rows = chunksOf(text('one\ntw[10 bytes missing in capture file]\0ur\n'), size);
  const dump = rows.map((row) => `${Buffer.from(row).toString('hex')}\n`);
  expect(await runSource('decode lines --hex', dump)).toMatchObject({
    status: 1,
    stdout: '{"offset":0,"size":3,"text":"one"}\n',
    stderr: expect.stringMatching(
      /line \d+: .*"\[10 bytes missing in capture file]".*the dump is incomplete/,
    ),
  });
});

describe.each(runners)('%s', (_, run) => {
  test('--skip passes over a preface, and offsets still count it', async () => {
    const result = await run('decode netstring --skip 0x3', chunksOf(text('PRE1:a,x'), 2));
    expect(result.stdout).toBe('{"offset":3,"size":1,"text":"a"}\n');
    expect(result.stderr).toMatch(/^frames: netstring at offset 7: .*\n +3 {2}31 3a.*\n> +7 {2}78/);
    expect((await run('decode netstring --hex --skip 1', 'ff 30 3a 2c')).stdout).toBe(
      '{"offset":1,"size":0,"text":""}\n',
    );
  });

  test('--skip takes no more than there is, and no less than nothing', async () => {
    expect(await run('decode netstring --skip 3', 'abc')).toMatchObject({ status: 0, stderr: '' });
    expect(await run('decode netstring --skip 4', 'abc')).toMatchObject({
      status: 1,
      stderr: 'frames: cannot --skip 4 bytes: the input has 3\n',
    });
    expect((await run('decode netstring --skip -1')).status).toBe(2);
  });
});

describe('input that holds a stream', () => {
  const hexTexts = pastes.filter((paste) => !/^(```|\[05|\[0x5|\[]byte|05\u00a0)/.test(paste));

  test.each([
    ...hexTexts.map((paste) => [paste, /looks like hex text. Try --hex/]),
    [Buffer.from('\ufeff05 68 65\r\n', 'utf16le'), /looks like hex text/],
    [gzipSync('5:hello,'), /looks like gzip/],
    [hex('d4c3b2a1 02000400'), /looks like a pcap.*\n {2}tshark -r FILE/],
    [hex('0a0d0d0a 1c000000 4d3c2b1a'), /looks like a pcap/],
  ])('is named, case %#', async (input, message) => {
    expect(await runSource('decode netstring', input)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(message),
    });
  });

  test('is named even if it decodes, and with --hex', async () => {
    expect(await runSource('decode gearman', '00524551\n')).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('hex text'),
    });
    for (const input of [gzipSync('a'), gzipSync('a').toString('hex')]) {
      expect((await runSource('decode netstring --hex', input)).stderr).toContain('looks like gzip');
    }
  });

  test.each([
    ['netstring', '10:0123456789,'],
    ['gearman', '12\n34\n56\n'],
  ])('is not seen in %s that only resembles hex', async (format, input) => {
    expect(await runSource(`decode ${format}`, input)).toMatchObject({ status: 0, stderr: '' });
  });
});
