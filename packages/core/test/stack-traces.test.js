// An error that is skipped has no stack trace, which would be most of its cost. One that ends a stream has one.

import { contentLength } from '@frames/content-length/codec';
import { json, mapCodec, text, toText } from '@frames/core';
import { lines, ndjson } from '@frames/lines/codec';
import { netstring } from '@frames/netstring/codec';
import { describe, expect, onTestFinished, test } from 'vitest';
import { thrownBy } from '../../../tooling/contract/helpers.js';

const HERE = 'stack-traces.test.js';
const schema = { '~standard': { validate: () => ({ issues: [{ message: 'no' }] }) } };

function rethrow(error) {
  throw error;
}

describe.each([
  ['a frame that is too large', (onSkip) => netstring({ maxFrameSize: 0, onSkip }), '1:a,'],
  ['a payload that is not UTF-8', (onSkip) => text(netstring(), { onSkip }), '1:\xff,'],
  ['a line that is not UTF-8', (onSkip) => lines({ onSkip }), '\xff\n'],
  ['a line that is not JSON', (onSkip) => ndjson({ onSkip }), 'x\n'],
  ['a value that fails its schema', (onSkip) => json(netstring(), { schema, onSkip }), '1:1,'],
  ['a log line', (onSkip) => contentLength({ onSkip }), 'x\n'],
])('%s', (_, create, input) => {
  const decode = (onSkip) => create(onSkip).decodeAll(Buffer.from(input, 'latin1'));

  test('is skipped with no trace, and onSkip runs with traces on', () => {
    const seen = [];
    decode((error) => seen.push([`${error.stack}${error.cause?.stack}`, new Error().stack]));
    expect(seen).toEqual([[expect.not.stringContaining('\n'), expect.stringContaining(HERE)]]);
  });

  test.each([undefined, rethrow])('ends a stream with a trace of the caller, if onSkip is %o', (onSkip) => {
    const error = thrownBy(() => decode(onSkip));
    expect(error.stack).toContain(`FrameError: ${error.message}\n`);
    expect(error.stack).toContain(HERE);
  });

  test('is skipped where Error is frozen', () => {
    Object.defineProperty(Error, 'stackTraceLimit', { writable: false });
    onTestFinished(() => void Object.defineProperty(Error, 'stackTraceLimit', { writable: true }));
    expect(decode(() => {})).toEqual([]);
  });
});

test("the program's own errors keep their traces", () => {
  const decode = () => rethrow(new Error('no'));
  const codec = mapCodec(netstring(), { decode, encode: String });
  expect(thrownBy(() => codec.decodeAll(Buffer.from('0:,'))).cause.stack).toContain(HERE);
  expect(thrownBy(() => toText(Uint8Array.of(0xff))).stack).toContain(HERE);
});
