import { describe, expect, test } from 'vitest';
import { chunksOf, hex, text } from '../../../tooling/contract/helpers.js';
import { runners, runSource } from './run.js';

const utf16 = (string) => Buffer.from(string, 'utf16le');

const ways = {
  cleanly: text,
  'with a byte-order mark': (clean) => text(`\ufeff${clean}`),
  'with CRLF': (clean) => text(clean.replaceAll('\n', '\r\n')),
  'with CR': (clean) => text(clean.replaceAll('\n', '\r')),
  'by PowerShell': (clean) => utf16(`\ufeff${clean.replaceAll('\n', '\r\n')}`),
  'as UTF-16 with no mark': utf16,
  'as big-endian UTF-16': (clean) => utf16(`\ufeff${clean}`).swap16(),
  'as big-endian UTF-16 with no mark': (clean) => utf16(clean).swap16(),
  'with blank lines': (clean) => text(`\n${clean.replaceAll('\n', '\n\n \t\n')}`),
  'with no last newline': (clean) => text(clean.trimEnd()),
};

describe.each(runners)('%s', (_, run) => {
  test.each(Object.entries(ways))('reads input that is saved %s', async (_, save) => {
    const expected = { status: 0, stdout: '5:café,5: 😀,', stderr: '' };
    expect(
      await run('encode netstring', chunksOf(save('{"text":"café"}\n{"base64":"IPCfmIA"}\n'), 1)),
    ).toMatchObject(expected);
    expect(await run('encode netstring --lines', save('café\n 😀\n'))).toMatchObject(expected);
  });

  test('writes the good lines, and then gives the number of the bad one', async () => {
    const result = await run(
      'encode netstring',
      chunksOf(text('{"text":"a"}\r\n\r\nhello\r\n{"text":"b"}'), 1),
    );
    expect(result).toMatchObject({
      status: 1,
      stdout: '1:a,',
      stderr: expect.stringMatching(/^frames: line 3: .*--lines\n$/),
    });
  });
});

test.each([
  ['compact-mix --channels 2', '0261'],
  ['binary-message --length-size 1 --length-offset 1', '000161'],
  ['gearman', '610a'],
])('frames a line of text as %s', async (format, wire) => {
  for (const input of ['a', 'a\n'])
    expect((await runSource(`encode ${format} --lines`, input)).bytes).toEqual(hex(wire));
});

test('takes a number for a Gearman argument', async () => {
  const line = '{"kind":"request","type":"CAN_DO_TIMEOUT","args":{"function":"f","timeout":9}}';
  expect((await runSource('encode gearman', line)).bytes).toEqual(hex('00524551 00000017 00000003 660039'));
});

test.each([
  ['netstring', '{"text":\x1b}', /^\P{C}*JSON\P{C}*\n$/u],
  ['netstring', '{"txt":"a"}', /found the key "txt"/],
  ['lines', '{"cr":"a"}', /found the key "cr"/],
  ['lines --cr', '{"text":"a\\rb"}', /\(--cr\)/],
  ['netstring', '{}', /"text" or "base64"/],
  ['netstring', '{"text":"a","base64":"YQ=="}', /"text" or "base64"/],
  ['netstring', '{"base64":"a!b"}', /not base64/],
  ['netstring', '{"text":"\\ud800"}', /surrogate/],
  ['netstring --lines', hex('636166e9'), /save the input as UTF-8/],
  ['netstring --lines', hex('fffe 6100 62'), /not valid/],
  ['netstring --lines --max-frame-size 1', 'ab', /line 1: found a length of 2, .*--max-frame-size/],
  ['netstring --max-frame-size 1', Buffer.alloc(13_000_000, 'x'), /too long/],
  ['compact-mix --channels 2', '{"channel":2,"text":"a"}', /channel must be/],
  ['binary-message --length-size 1 --length-offset 1', '{"prefix":"zz","text":"a"}', /"prefix" must be/],
  ['gearman', '{"kind":"request","type":"constructor"}', /found the type "constructor"/],
  ['gearman', '{"kind":"request","type":"NOOP","args":[]}', /must be an object/],
  ['gearman', '{"kind":"request","type":"NOOP","args":{"job":"H"}}', /"job", expected none/],
  ['gearman', '{"kind":"admin","type":"line","text":"status"}', /no body/],
])('refuses bad line %# for %s', async (format, input, message) => {
  const result = await runSource(`encode ${format}`, input);
  expect(result).toMatchObject({ status: 1, stdout: '', stderr: expect.stringMatching(message) });
  expect(result.stderr).toMatch(/^frames: line 1: /);
});

test('names UTF-32, which it does not read', async () => {
  expect(await runSource('encode netstring', hex('fffe0000 7b000000'))).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('UTF-32'),
  });
});

test('tells UTF-16 with no mark from UTF-8 with a NUL', async () => {
  for (const input of [utf16('мир\n'), utf16('мир\n').swap16()]) {
    expect((await runSource('encode netstring --lines', input)).stdout).toBe('6:мир,');
  }
  expect((await runSource('encode netstring --lines', 'a\0b\n')).stdout).toBe('3:a\0b,');
});

test('on a terminal, starts its error on a line of its own', async () => {
  expect((await runSource('encode netstring', 'x', { isTTY: true })).stderr).toMatch(/^\nframes: line 1/);
});

test.each([
  'abcd\0\n',
  'ab\0\n',
  'a\0b\0\n',
  'abcd\n\0',
  'abc\0def\0\n',
  'ab\n\0cd\n',
  '{"a":12}\0\n',
  'café!\0\n',
  '\x01bcd\0\n',
])('takes %j for UTF-8, wherever it is cut', async (input) => {
  const lines = input.split('\n').filter(Boolean);
  const stdout = lines.map((line) => `${text(line).length}:${line},`).join('');
  for (const chunks of [input, chunksOf(text(input), 1)]) {
    expect(await runSource('encode netstring --lines', chunks)).toMatchObject({ status: 0, stdout });
  }
});

test.each(['a', 'мир', '日本語です', 'id 你好你好你好'])('takes %s for UTF-16 with no mark', async (line) => {
  for (const input of [utf16(`${line}\n`), utf16(`${line}\n`).swap16()]) {
    expect((await runSource('encode netstring --lines', input)).stdout).toBe(`${text(line).length}:${line},`);
  }
});
