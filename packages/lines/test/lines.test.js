import { PassThrough } from 'node:stream';
import { framed, lines } from '@frames/lines/codec';
import { describe, expect, test } from 'vitest';
import { chunksOf, drain, text, thrownBy } from '../../../tooling/contract/helpers.js';
import { latin1, read, utf16be, utf16le } from './support.js';

describe('reading', () => {
  test.each([
    ['a\nb\r\nc', ['a', 'b', 'c']],
    ['\n\r\n\n', ['', '', '']],
    ['a\rb\r\r\n\r', ['a\rb\r', '\r']],
    ['a\u2028b\u2029c\x85d\ve\ff\0\n', ['a\u2028b\u2029c\x85d\ve\ff\0']],
    ['é\n😀\r\nplain\n\ufffd\n☃', ['é', '😀', 'plain', '\ufffd', '☃']],
    ['\ufeffa\n\ufeffb\n', ['a', '\ufeffb']],
    ['\ufeff\ufeffa', ['\ufeffa']],
    ['\ufeff', []],
    ['\ufeff\n', ['']],
    ['\ufefe\n', ['\ufefe']],
    ['\uff01', ['\uff01']],
  ])('%j', (input, frames) => expect(read(lines, input)).toEqual({ frames }));

  test('gives a first line that is shorter than a byte-order mark at once', () => {
    const decoder = lines().decoder();
    decoder.push(text('\n'));
    expect(decoder.read()).toBe('');
  });

  test('does not lose the last line in silence if pushEnd is left out', () => {
    const decoder = lines().decoder();
    decoder.push(text('a\nb'));
    expect(drain(decoder)).toEqual(['a']);
    expect(() => decoder.end()).toThrow(/pushEnd/);
  });

  test.each(['plain', 'café 😀'])('keeps offset and rest() right among many lines of %s', (word) => {
    const all = Array.from({ length: 4000 }, (_, index) => `${word} ${index}`);
    const wire = lines({ crlf: true }).encodeAll(all);
    const decoder = lines().decoder();
    decoder.push(wire);
    let offset = 0;
    for (const line of all.slice(0, 3000)) {
      offset += Buffer.byteLength(line) + 2;
      expect([decoder.read(), decoder.offset]).toEqual([line, offset]);
    }
    expect(decoder.rest().equals(wire.subarray(offset))).toBe(true);
    decoder.push(text('new\n'));
    expect(drain(decoder)).toEqual(['new']);
  });

  test('a connection gives the last line, and leaves a body after the lines untouched', async () => {
    const body = latin1('\xff\n\x00\r\n');
    const connection = framed(new PassThrough().end(Buffer.concat([text('head\r\n\r\n'), body])), lines());
    expect([await connection.receive(), await connection.receive()]).toEqual(['head', '']);
    expect(Buffer.concat(await (await connection.release()).toArray())).toEqual(body);

    const open = framed(new PassThrough().end('last'), lines());
    expect([await open.receive(), await open.receive()]).toEqual(['last', undefined]);
  });
});

describe('the limit', () => {
  test.each([
    [3, 'abc\nabc\r\nabc', ['abc', 'abc', 'abc']],
    [3, '\ufeffabc\r\nab\r\r\n', ['abc', 'ab\r']],
    [0, '\ufeff\r\n\n', ['', '']],
    [Infinity, 'abc\r\nd', ['abc', 'd']],
  ])('of %d allows %j', (maxFrameSize, input, frames) => {
    expect(read(lines, input, { maxFrameSize })).toEqual({ frames });
  });

  test.each(['abcd', 'abcd\n', 'abc\r', 'abc\rd\n', 'abc\r\r\n', 'éé\n'])('of 3 refuses %j', (line) => {
    const message =
      'lines at offset 3: on line 2, found a line of more than 3 bytes, expected at most 3 (maxFrameSize)';
    expect(read(lines, `ok\n${line}`, { maxFrameSize: 3 })).toEqual({
      frames: ['ok'],
      error: { code: 'FRAME_TOO_LARGE', offset: 3, line: 2, message },
    });
  });
});

describe('bad text', () => {
  test.each(['caf\xe9\n', '\xe2\x82\n', '\xe2\x82a', '\xed\xa0\x80\r\n', '\xc0\x8a\n'])(
    '%j is an error',
    (line) => {
      const message = 'lines at offset 3: on line 2, found bytes that are not UTF-8, expected UTF-8 (lossy)';
      expect(read(lines, latin1(`ok\n${line}`))).toEqual({
        frames: ['ok'],
        error: { code: 'FRAME_MALFORMED', offset: 3, line: 2, message },
      });
    },
  );

  test.each([
    ['\xef', 'FRAME_TRUNCATED'],
    ['\xef\xbb', 'FRAME_TRUNCATED'],
    ['\xff', 'FRAME_MALFORMED'],
  ])('so is %j alone, which starts like a mark', (input, code) => {
    expect(read(lines, latin1(input)).error).toMatchObject({ code, offset: 0, line: 1 });
  });

  test('is replaced if lossy', () => {
    expect(read(lines, latin1('\xff\xfea\n\xe2\x82\r\n\xe9\nb\xf0'), { lossy: true })).toEqual({
      frames: ['\ufffd\ufffda', '\ufffd', '\ufffd', 'b\ufffd'],
    });
  });

  describe.each([utf16le, utf16be])('%o', (encode) => {
    test('is named from its mark alone, and is not skipped', () => {
      for (const input of ['\ufeff', '\ufeff漢字\nb\n']) {
        expect(read(lines, encode(input), { skips: true, maxFrameSize: 1 })).toMatchObject({
          frames: [],
          skipped: [],
          error: { code: 'FRAME_MALFORMED', offset: 0, message: expect.stringContaining('UTF-16') },
        });
      }
    });

    test('is named without a mark, and when it is appended to UTF-8', () => {
      expect(read(lines, encode('café\r\n')).error.message).toContain('UTF-16');
      const { error } = read(lines, Buffer.concat([text('ok\n'), encode('\ufeff漢字')]));
      expect(error.message).toMatch(/line 2, .*UTF-16/);
    });
  });
});

describe('onSkip', () => {
  test('costs only the bad lines, which still count', () => {
    const input = latin1('a\ntoo long\r\n\xff\nb\nabc\r\r\nc\nthe end is missing');
    const { skipped, ...rest } = read(lines, input, { maxFrameSize: 3, skips: true });
    expect(rest).toEqual({ frames: ['a', 'b', 'c'] });
    expect(skipped.map(({ code, line, offset }) => [code, line, offset])).toEqual([
      ['FRAME_TOO_LARGE', 2, 2],
      ['FRAME_MALFORMED', 3, 12],
      ['FRAME_TOO_LARGE', 5, 16],
      ['FRAME_TOO_LARGE', 7, 24],
    ]);
  });

  test('holds little of a long line, and gives the next as soon as it is whole', () => {
    const decoder = lines({ maxFrameSize: 100, onSkip() {} }).decoder();
    for (const chunk of chunksOf(Buffer.alloc(1e6, 'x'), 1000)) {
      decoder.push(chunk);
      expect(decoder.read()).toBeUndefined();
      expect(decoder.buffered).toBeLessThan(5000);
    }
    decoder.push(text('\nnext\n'));
    expect(decoder.read()).toBe('next');
  });
});

describe('writing', () => {
  test('ends a line with LF, or with CRLF', () => {
    expect(String(lines({ maxFrameSize: 2 }).encodeAll(['é', '', '\ra']))).toBe('é\n\n\ra\n');
    expect(String(lines({ maxFrameSize: 2, crlf: true }).encodeAll(['é', 'a\r']))).toBe('é\r\na\r\r\n');
  });

  test.each([
    ['a\nb', /LF/],
    ['a\r', /CR.*\(crlf\)/],
    ['\ufeffa', /byte-order mark/],
    ['a\ud83d', /surrogate.*\(lossy\)/],
    [text('a'), /must be a string/],
  ])('refuses %j', (line, message) => {
    const error = thrownBy(() => lines().encode(line));
    expect(error).toBeInstanceOf(TypeError);
    expect(error.message).toMatch(message);
  });

  test('allows a byte-order mark where a reader keeps it, and half a pair if lossy', () => {
    expect(String(lines().encodeAll(['', '\ufeffa']))).toBe('\n\ufeffa\n');
    expect(String(lines({ lossy: true }).encode('\ud83d'))).toBe('\ufffd\n');
  });
});

test.each([{ crlf: 1 }, { lossy: 'yes' }, { onSkip: true }, null])('refuses the options %o', (options) => {
  expect(() => lines(options)).toThrow(TypeError);
});
