import { EventEmitter } from 'node:events';
import { nsWrite, Stream } from '@frames/netstring';
import fc from 'fast-check';
import original from 'original';
import { expect, test } from 'vitest';
import { cutUp, hex, record, recordWarnings, SEEDED, text } from '../../../tooling/contract/helpers.js';

function setUp({ Class = Stream, options, listens = true } = {}) {
  const source = new EventEmitter();
  const stream = new Class(source, options);
  const feed = (...chunks) => {
    for (const chunk of chunks) source.emit('data', Buffer.from(chunk));
  };
  return {
    source,
    stream,
    feed,
    data: record(stream, 'data'),
    errors: listens ? record(stream, 'error') : [],
  };
}

test('emits Buffers at once, from any emitter of data', () => {
  const { feed, data } = setUp();
  feed('3:abc,', '12:hello', ' world!,', '5:café,', '1:a,1:b,0:,');
  expect(data).toEqual(['abc', 'hello world!', 'café', 'a', 'b', ''].map(text));
});

test('emits a string for every frame after setEncoding', () => {
  const { stream, feed, data } = setUp();
  stream.setEncoding('utf8');
  feed('5:café,0:,', nsWrite(hex('61c3')), nsWrite(hex('a9')));
  stream.setEncoding('base64');
  feed('1:a,1:b,');
  expect(data).toEqual(['café', '', 'a', 'é', 'YQ==', 'Yg==']);
});

test('keeps order when a listener feeds the source, however often', () => {
  const { stream, feed, data } = setUp();
  stream.on('data', () => data.length < 50_000 && feed(nsWrite(String(data.length + 1))));
  feed('1:0,1:1,');
  expect(data.every((payload, index) => String(payload) === String(index))).toBe(true);
  expect(data).toHaveLength(50_001);
});

test("turns a listener's exception into an error, and goes on", () => {
  const { stream, feed, data, errors } = setUp();
  stream.once('data', () => {
    throw new Error('boom');
  });
  feed('1:a,1:b,');
  expect(errors.map(String)).toEqual(['Error: boom']);
  expect(data).toEqual(['a', 'b'].map(text));
});

test.each([
  ['1:aX', /expected a comma/],
  ['1x', /^Unexpected character 'x' found at offset 1$/],
  ['9'.repeat(9), /268435456 \(maxFrameSize\)/],
])('raises one error for %s, and drops the rest', (bad, message) => {
  const { source, feed, data, errors } = setUp();
  feed(`1:a,${bad}`, '1:b,', '1:');
  source.emit('end');
  expect(data).toEqual([text('a')]);
  expect(errors).toMatchObject([{ message: expect.stringMatching(message), offset: 4 }]);
});

test('with no listener, throws where the original did and warns where it did not', () => {
  const warnings = recordWarnings();
  expect(() => setUp({ listens: false }).feed('x')).toThrow('Unexpected character');
  setUp({ listens: false }).feed('1:aX');
  setUp({ listens: false, options: { maxFrameSize: 2 } }).feed('3:');
  expect(warnings.map((warning) => warning.code)).toEqual(['FRAME_MALFORMED', 'FRAME_TOO_LARGE']);
});

test.each([['end', 'close'], ['close']])('reports a cut frame once on %s', (...events) => {
  const warnings = recordWarnings();
  const [heard, unheard] = [setUp(), setUp({ listens: false })];
  for (const { source, feed } of [heard, unheard]) {
    feed('1:a,5:ab');
    for (const event of events) source.emit(event);
  }
  expect([...heard.errors, ...warnings]).toMatchObject([
    { code: 'FRAME_TRUNCATED' },
    { code: 'FRAME_TRUNCATED' },
  ]);
});

test('reports a character that is cut off by the end', () => {
  const { source, stream, feed, errors } = setUp();
  stream.setEncoding();
  feed(nsWrite(hex('c3')));
  source.emit('end');
  expect(errors).toMatchObject([{ code: 'FRAME_TRUNCATED' }]);
});

test('delivers the rest of a chunk when a listener closes the source, and follows a reconnection', () => {
  const { source, stream, feed, data, errors } = setUp();
  stream.once('data', () => source.emit('close'));
  feed('1:a,1:b,9:', '1:c,');
  expect(data).toEqual(['a', 'b', 'c'].map(text));
  expect(errors).toHaveLength(1);
});

test('emits what the original does, for what either wrote', () => {
  const payloads = fc.array(fc.uint8Array().map(Buffer.from));
  const sizes = fc.array(fc.integer({ min: 1, max: 20 }), { minLength: 1 });
  const property = fc.property(payloads, sizes, (sent, cuts) => {
    for (const [write, Class] of [
      [nsWrite, original.Stream],
      [original.nsWrite, Stream],
    ]) {
      const { feed, data } = setUp({ Class });
      feed(...cutUp(Buffer.concat(sent.map((payload) => write(payload))), cuts));
      expect(data).toEqual(sent);
    }
  });
  fc.assert(property, SEEDED);
});
