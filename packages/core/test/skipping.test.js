import * as binary from '@frames/binary-message';
import * as mix from '@frames/compact-mix';
import { createDecoder, defineCodec, FrameError } from '@frames/core';
import * as gearman from '@frames/gearman';
import * as multibuffer from '@frames/multibuffer';
import * as netstring from '@frames/netstring';
import { describe, expect, test, vi } from 'vitest';
import { decoders, decodeWith } from '../../../tooling/contract/adapters.js';
import { drain, everySplit, hex, text, thrownBy } from '../../../tooling/contract/helpers.js';

const same = (payload) => payload;
const subjectOf = (entry, factory, more, frame = same) => ({
  frame: (payload) => frame(text(payload)),
  codec: (options) => entry[factory]({ ...more, ...options }),
  createDecodeStream: (options) => entry.createDecodeStream({ ...more, ...options }),
});

describe.each(
  Object.entries({
    netstring: subjectOf(netstring, 'netstring'),
    multibuffer: subjectOf(multibuffer, 'multibuffer'),
    'binary-message': subjectOf(binary, 'binaryMessage', {
      lengthSize: 2,
      lengthOffset: 1,
      lengthAdjustment: -3,
    }),
    'compact-mix': subjectOf(mix, 'compactMix', { channels: 3 }, (data) => ({ channel: 2, data })),
    gearman: subjectOf(gearman, 'gearman', {}, (body) => ({
      kind: 'request',
      type: gearman.types.ECHO_REQ,
      args: {},
      body,
    })),
  }),
)('%s with onSkip', (format, subject) => {
  const [a, large, b] = ['a', 'x'.repeat(12), 'b'].map((payload) =>
    subject.codec().encode(subject.frame(payload)),
  );

  test.each(Object.keys(decoders))('reports each large frame once and goes on, in %s', async (name) => {
    for (const chunks of everySplit(Buffer.concat([a, large, b, large]))) {
      const reports = [];
      const result = await decoders[name](
        subject,
        { maxFrameSize: 2, onSkip: (error) => reports.push(error) },
        chunks,
      );
      expect(result).toEqual({ outputs: ['a', 'b'].map(subject.frame) });
      expect(reports).toMatchObject(
        [a.length, a.length + large.length + b.length].map((offset) => ({
          code: 'FRAME_TOO_LARGE',
          format,
          offset,
        })),
      );
      expect(reports[0].message).toContain('found a length of 12,');
    }
  });

  test('holds nothing of the skipped frame', () => {
    const wire = subject.codec().encode(subject.frame('x'.repeat(50_000)));
    const decoder = subject.codec({ maxFrameSize: 2, onSkip() {} }).decoder();
    for (let start = 0; start < wire.length; start += 1000) {
      decoder.push(wire.subarray(start, start + 1000));
      expect([decoder.read(), decoder.buffered]).toEqual([undefined, 0]);
    }
    expect(decodeWith(decoder, [b])).toEqual({ outputs: [subject.frame('b')] });
  });

  test('reports input that ends inside the skipped frame', () => {
    for (let cut = 1; cut < large.length; cut++) {
      const decoder = subject.codec({ maxFrameSize: 2, onSkip() {} }).decoder();
      const { outputs, error } = decodeWith(decoder, [a, large.subarray(0, cut)]);
      expect(outputs).toEqual([subject.frame('a')]);
      expect(error).toMatchObject({ code: 'FRAME_TRUNCATED', offset: a.length });
      expect(error.message).toContain(`after byte ${cut} of a frame`);
    }
  });

  test('still refuses to encode a large frame, and an onSkip that is no function', () => {
    const codec = subject.codec({ maxFrameSize: 2, onSkip() {} });
    expect(thrownBy(() => codec.encode(subject.frame('abc'))).code).toBe('FRAME_TOO_LARGE');
    expect(() => subject.codec({ onSkip: true })).toThrow(/onSkip must be a function/);
  });
});

test('the report comes between the frames around it', () => {
  const events = [];
  const decoder = multibuffer.multibuffer({ maxFrameSize: 2, onSkip: () => events.push('report') }).decoder();
  decoder.push(hex('0161 03787878 0162'));
  for (let frame = decoder.read(); frame; frame = decoder.read()) events.push(String(frame));
  expect(events).toEqual(['a', 'report', 'b']);
});

test.each([
  ['3:abc!1:b,', 'FRAME_MALFORMED', 1],
  ['30x', 'FRAME_MALFORMED', 0],
  ['9'.repeat(17), 'FRAME_TOO_LARGE', 0],
])('any other fault ends the stream: the netstring %s', (wire, code, reports) => {
  for (const chunks of everySplit(text(`1:a,${wire}`))) {
    const onSkip = vi.fn();
    const result = decodeWith(netstring.netstring({ maxFrameSize: 2, onSkip }).decoder(), chunks);
    expect(result).toMatchObject({ outputs: [text('a')], error: { code, offset: 4 } });
    expect(onSkip).toHaveBeenCalledTimes(reports);
  }
});

test('an onSkip that throws ends the stream with its exception', () => {
  const enough = new Error('enough');
  const onSkip = () => {
    throw enough;
  };
  const decoder = netstring.netstring({ maxFrameSize: 1, onSkip }).decoder();
  expect(decodeWith(decoder, [text('1:a,2:bc,1:d,')])).toEqual({ outputs: [text('a')], error: enough });
  expect(thrownBy(() => decoder.read())).toBe(enough);
});

test('rest() gives up a skip, and starts afresh', () => {
  const decoder = netstring.netstring({ maxFrameSize: 1, onSkip() {} }).decoder();
  decoder.push(text('9:ab'));
  drain(decoder);
  expect(decoder.rest()).toEqual(text(''));
  expect(decodeWith(decoder, [text('1:c,')])).toEqual({ outputs: [text('c')] });
});

describe('a format of one’s own', () => {
  const run = (decode, wire) => {
    const onSkip = vi.fn();
    const result = decodeWith(createDecoder({ name: 'own', decode }, { maxFrameSize: 2, onSkip }), [
      hex(wire),
    ]);
    return { ...result, reports: onSkip.mock.calls.length };
  };

  test('is not skipped unless it says where the frame ends', () => {
    const decode = (cursor) => cursor.checkSize(cursor.byte());
    expect(run(decode, '03')).toMatchObject({ error: { code: 'FRAME_TOO_LARGE' }, reports: 0 });
  });

  test('may have any error skipped', () => {
    function decode(cursor) {
      const byte = cursor.byte();
      if (byte > 9) throw cursor.error('FRAME_MALFORMED', 'found no digit, expected one', 0);
      return byte;
    }
    expect(run(decode, '01ff02')).toEqual({ outputs: [1, 2], reports: 1 });
    expect(() => defineCodec({ name: 'own', decode, encode() {} }).decodeAll(hex('ff'))).toThrow(FrameError);
  });

  test.each([
    [0, TypeError],
    [-1, RangeError],
  ])('does not spin on a frame that ends after %d bytes', (end, type) => {
    const decode = (cursor) => cursor.checkSize(3, end);
    expect(run(decode, '00').error).toBeInstanceOf(type);
  });
});
