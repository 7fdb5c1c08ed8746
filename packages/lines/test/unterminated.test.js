import { PassThrough } from 'node:stream';
import { framed, lines, ndjson } from '@frames/lines/codec';
import { describe, expect, test } from 'vitest';
import { read } from './support.js';

describe.each([false, true])('allowUnterminated: false, with cr: %s', (cr) => {
  const options = { cr, allowUnterminated: false };

  test.each([
    [lines, 'GET /\nDELETE /users/12', ['GET /'], 6],
    [ndjson, '1\r\n12', [1], 3],
  ])(
    'makes a last line with no end FRAME_TRUNCATED, even with onSkip: %#',
    (create, input, frames, offset) => {
      const error = { code: 'FRAME_TRUNCATED', offset, line: 2 };
      expect(read(create, input, options)).toMatchObject({ frames, error });
      expect(read(create, input, { ...options, skips: true })).toMatchObject({ frames, error, skipped: [] });
    },
  );

  test.each(['', '\ufeff', 'a\n', 'a\r\n\n'])('reads %j as the default does', (input) => {
    expect(read(lines, input, options)).toEqual(read(lines, input, { cr }));
  });
});

test('a peer that dies inside a line is an error on a connection', async () => {
  const readable = new PassThrough().end('DELETE /users/12');
  const connection = framed({ readable, writable: new PassThrough() }, lines({ allowUnterminated: false }));
  await expect(connection.receive()).rejects.toMatchObject({ code: 'FRAME_TRUNCATED' });
});

test.each([0, null, 'no'])('allowUnterminated: %j is a TypeError', (allowUnterminated) => {
  expect(() => lines({ allowUnterminated })).toThrow(/allowUnterminated must be a boolean/);
});
