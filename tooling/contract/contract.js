// The promises that every codec keeps. A package describes itself as a subject:
//
//   name                 the `format` of its errors
//   codec, createDecodeStream, createEncodeStream     each takes options
//   frame(payload)       a frame that carries these bytes, as the decoder gives it
//   payloadOf(frame)     those bytes again
//   fill(size)           a payload that the format can carry, if not every one will do
//   malformed            inputs that are each one bad frame; none if a frame can only be too large
//   hasEmptyFrame        false if the format cannot carry an empty payload
//   isMessages           true if each chunk is one message, so that it cannot be cut
//   isText               true if a frame is made from its bytes, and is no view of them
//   delimiter            what ends a frame, if the format declares no length
//   hasOpenEnd           true if the last frame needs no delimiter
//   opening              how many bytes are written ahead of each frame and are no part of it
//   recovers             true if bad input is only ever reported to `onSkip`, so that the decoder never fails
//   defaultLimit         its `maxFrameSize` if none is given, where the protocol sets one below 16 MiB
//   largest              the largest payload that the wire can hold, if that is below 16 MiB
//   isAscii              true if a payload can hold no other characters
//   unawaited            how many bytes at a frame's end a decoder does not wait for, as with the LF of a CRLF

import { runInNewContext } from 'node:vm';
import { FrameError } from '@frames/core';
import { describe, expect, test } from 'vitest';
import { decoders, decodeWith, encoders } from './adapters.js';
import { chunksOf, drain, everySplit, thrownBy } from './helpers.js';
import { describeLifeCycle } from './life-cycle.js';

export const filled = (size) =>
  Buffer.from(Array.from({ length: size }, (_, index) => (index * 37 + size) & 0xff));

export function describeContract(description) {
  const subject = {
    hasEmptyFrame: true,
    opening: 0,
    defaultLimit: 2 ** 24,
    largest: Infinity,
    unawaited: 0,
    fill: filled,
    payloadOf: (frame) => frame,
    frame: (payload) => payload,
    ...description,
  };
  subject.encodeEach = (frames, options) => frames.map(subject.codec(options).encode);
  subject.fault = faultOf(subject);
  describe(`${subject.name} keeps the codec contract`, () => {
    for (const [name, decode] of Object.entries(decoders)) {
      describe(`decoding through ${name}`, () => {
        testDecoding(subject, decode);
        (subject.recovers ? testRecovering : testFailing)(subject, decode);
      });
    }
    for (const [name, encode] of Object.entries(encoders)) {
      describe(`encoding through ${name}`, () => testEncoding(subject, encode));
    }
    describe('the decoder', () => testDecoder(subject));
    if (!subject.isMessages) describe('as a byte stream', () => testByteStream(subject));
    describeLifeCycle(subject);
  });
}

function rethrow(error) {
  throw error;
}

/** One bad frame, the options under which it is bad, and its error's code. */
function faultOf({ malformed: [bytes], codec, frame, fill, recovers }) {
  if (recovers) {
    // Dropped bytes are reported when a good frame ends their stretch.
    const ended = Buffer.concat([bytes, codec().encode(frame(fill(1)))]);
    return { bytes: ended, options: { onSkip: rethrow }, code: 'FRAME_MALFORMED' };
  }
  if (bytes) return { bytes, options: {}, code: 'FRAME_MALFORMED' };
  return {
    bytes: codec().encode(frame(fill(1001))),
    options: { maxFrameSize: 1000 },
    code: 'FRAME_TOO_LARGE',
  };
}

function samplesOf(subject) {
  const sizes = subject.hasEmptyFrame ? [3, 0, 130, 1, 0] : [3, 130, 1];
  return sizes.map((size) => subject.frame(subject.fill(size)));
}

const manyOf = (subject) =>
  Array.from({ length: 40 }, (_, index) => subject.frame(subject.fill(1 + (index % 3))));
const summary = (error) => error && { code: error.code, offset: error.offset, message: error.message };

function fixtureOf(subject) {
  const frames = samplesOf(subject);
  const messages = subject.encodeEach(frames);
  const splitsOf = (parts) => (subject.isMessages ? [parts] : everySplit(Buffer.concat(parts)));
  return { frames, messages, wire: Buffer.concat(messages), splitsOf };
}

function testDecoding(subject, decode) {
  const { frames, messages, splitsOf } = fixtureOf(subject);

  test('gives the same frames, as Buffers, for every split', async () => {
    for (const chunks of splitsOf(messages)) {
      const result = await decode(subject, {}, chunks);
      expect(result).toEqual({ outputs: frames });
      expect(result.outputs.map(subject.payloadOf).every(Buffer.isBuffer)).toBe(true);
    }
  });

  test('gives nothing for no input', async () => {
    expect(await decode(subject, {}, [])).toEqual({ outputs: [] });
  });

  test('delivers more good frames than a queue holds ahead of the error', async () => {
    const many = manyOf(subject);
    const parts = [...subject.encodeEach(many), subject.fault.bytes];
    const chunks = subject.isMessages ? parts : [Buffer.concat(parts)];
    const { outputs, error } = await decode(subject, subject.fault.options, chunks);
    expect(outputs).toEqual(many);
    expect(error.code).toBe(subject.fault.code);
  });

  test('accepts a Uint8Array at any offset and from any realm', async () => {
    const foreign = messages.map((message) => {
      const bytes = runInNewContext(`new Uint8Array(${message.length + 9})`).fill(0xee);
      bytes.set(message, 5);
      return bytes.subarray(5, 5 + message.length);
    });
    expect(await decode(subject, {}, foreign)).toEqual({ outputs: frames });
  });
}

function testFailing(subject, decode) {
  const { frames, messages, wire, splitsOf } = fixtureOf(subject);

  test('reports input that is cut off, after the whole frames', async () => {
    if (subject.isMessages) {
      const { outputs, error } = await decode(subject, {}, messages.toSpliced(2, 1));
      expect(outputs).toEqual(frames.slice(0, 2));
      expect(error).toMatchObject({
        code: 'FRAME_TRUNCATED',
        offset: messages[0].length + messages[1].length,
      });
      return;
    }
    for (let start = 0, whole = 0; whole < frames.length; start += messages[whole++].length) {
      for (let cut = start; cut < start + messages[whole].length; cut++) {
        const { outputs, error } = await decode(subject, {}, [wire.subarray(0, cut)]);
        if (subject.hasOpenEnd && cut > start) {
          const ended = decodeWith(subject.codec().decoder(), [wire.subarray(0, cut), subject.delimiter]);
          expect(outputs).toEqual(ended.outputs);
          // The frame was good as it was written, so if it is bad now, it was cut off.
          if (ended.error) expect(error).toMatchObject({ code: 'FRAME_TRUNCATED', offset: start });
          else expect(error).toBeUndefined();
          continue;
        }
        expect(outputs).toEqual(frames.slice(0, whole));
        const offset = start + subject.opening;
        if (cut <= offset) expect(error).toBeUndefined();
        else expect(error).toMatchObject({ code: 'FRAME_TRUNCATED', format: subject.name, offset });
      }
    }
  });

  test.each(subject.malformed.map((bytes) => [bytes.toString('hex'), bytes]))(
    'raises the same error for %s in every split',
    async (_, bad) => {
      const parts = [messages[0], bad, messages[0]];
      const expected = summary(decodeWith(subject.codec().decoder(), parts).error);
      expect(expected).toMatchObject({ code: 'FRAME_MALFORMED', offset: messages[0].length });
      expect(expected.message).toMatch(/found .*, expected /);
      for (const chunks of splitsOf(parts)) {
        const { outputs, error } = await decode(subject, {}, chunks);
        expect(outputs).toEqual([frames[0]]);
        expect(error).toBeInstanceOf(FrameError);
        expect(summary(error)).toEqual(expected);
      }
    },
  );

  test('accepts a frame of exactly maxFrameSize, and refuses one more byte', async () => {
    const sized = [subject.frame(subject.fill(20)), subject.frame(subject.fill(21))];
    const parts = subject.encodeEach(sized);
    for (const chunks of splitsOf(parts)) {
      const { outputs, error } = await decode(subject, { maxFrameSize: 20 }, chunks);
      expect(outputs).toEqual([sized[0]]);
      expect(error).toMatchObject({
        code: 'FRAME_TOO_LARGE',
        format: subject.name,
        offset: parts[0].length + subject.opening,
      });
      expect(error.message).toContain('maxFrameSize');
    }
  });

  if (!subject.isMessages) {
    test('with onSkip, reports each frame that is too large once, and goes on', async () => {
      const sized = [21, 20, 30, 21, 3].map((size) => subject.frame(subject.fill(size)));
      const parts = subject.encodeEach(sized);
      const expected = [0, 2, 3].map((index) => [
        'FRAME_TOO_LARGE',
        Buffer.concat(parts.slice(0, index)).length + subject.opening,
      ]);
      for (const chunks of splitsOf(parts)) {
        const skipped = [];
        const onSkip = ({ code, offset }) => skipped.push([code, offset]);
        expect(await decode(subject, { maxFrameSize: 20, onSkip }, chunks)).toEqual({
          outputs: [sized[1], sized[4]],
        });
        expect(skipped).toEqual(expected);
      }
    });
  }
}

function testRecovering(subject, decode) {
  const { frames, messages, wire, splitsOf } = fixtureOf(subject);

  async function decodeReporting(options, chunks) {
    const reports = [];
    const onSkip = ({ code, offset, size }) => reports.push([code, offset, size]);
    return { ...(await decode(subject, { ...options, onSkip }, chunks)), reports };
  }

  test('reports input that is cut off, after the whole frames', async () => {
    const start = messages[0].length;
    for (let size = 1; size < messages[1].length - subject.unawaited; size++) {
      expect(await decodeReporting({}, [wire.subarray(0, start + size)])).toEqual({
        outputs: [frames[0]],
        reports: [[expect.stringMatching(/TRUNCATED|MALFORMED/), start, size]],
      });
    }
  });

  test('drops a bad frame and one that is too large, and reports each once, in every split', async () => {
    const sized = [20, 21].map((size) => subject.frame(subject.fill(size)));
    const [fitting, large] = subject.encodeEach(sized);
    for (const bad of subject.malformed) {
      for (const chunks of splitsOf([large, fitting, bad, messages[0]])) {
        expect(await decodeReporting({ maxFrameSize: 20 }, chunks)).toEqual({
          outputs: [sized[0], frames[0]],
          reports: [
            ['FRAME_TOO_LARGE', 0, large.length],
            ['FRAME_MALFORMED', large.length + fitting.length, bad.length],
          ],
        });
      }
    }
  });
}

function testEncoding(subject, encode) {
  test('writes what the decoder reads, large payloads too', async () => {
    const frames = [
      ...samplesOf(subject),
      subject.frame(subject.fill(Math.min(70_000, subject.defaultLimit))),
      subject.frame(subject.fill(2)),
    ];
    const { outputs, error } = await encode(subject, {}, frames);
    expect(error).toBeUndefined();
    expect(outputs.every(Buffer.isBuffer)).toBe(true);
    expect(Buffer.concat(outputs).equals(Buffer.concat(subject.encodeEach(frames)))).toBe(true);
    const decoded = decodeWith(subject.codec().decoder(), outputs).outputs.map(subject.payloadOf);
    expect(decoded.map(String)).toEqual(frames.map(subject.payloadOf).map(String));
  });

  if (!subject.isAscii)
    test('measures text in bytes', async () => {
      const { outputs } = await encode(subject, {}, [subject.frame('é☃😀')]);
      expect(Buffer.concat(outputs)).toEqual(subject.codec().encode(subject.frame(Buffer.from('é☃😀'))));
    });

  test('delivers the frames ahead of one that is too large', async () => {
    const good = [...manyOf(subject), subject.frame(subject.fill(20))];
    const { outputs, error } = await encode(subject, { maxFrameSize: 20 }, [
      ...good,
      subject.frame(subject.isAscii ? 'e'.repeat(21) : 'é'.repeat(11)),
    ]);
    expect(Buffer.concat(outputs)).toEqual(Buffer.concat(subject.encodeEach(good)));
    expect(error).toMatchObject({ code: 'FRAME_TOO_LARGE', format: subject.name });
  });

  test('takes a payload of the wrong type for a TypeError', async () => {
    expect((await encode(subject, {}, [subject.frame(42)])).error).toBeInstanceOf(TypeError);
  });
}

function testDecoder(subject) {
  const [good] = subject.encodeEach([subject.frame(subject.fill(3))]);

  test('does not parse on push, and stays failed', () => {
    const decoder = subject.codec(subject.fault.options).decoder();
    decoder.push(subject.fault.bytes);
    const error = thrownBy(() => decoder.read());
    decoder.push(good);
    expect(thrownBy(() => decoder.read())).toBe(error);
    expect(thrownBy(() => decoder.end())).toBe(error);
  });

  test('does not end quietly on input that was never read', () => {
    const decoder = subject.codec().decoder();
    decoder.push(good);
    expect(() => decoder.end()).toThrow(/read\(\)/);
  });

  test.each(['text', null, [1], { byteLength: 1 }])('refuses the chunk %o', (chunk) => {
    expect(() => subject.codec().decoder().push(chunk)).toThrow(TypeError);
  });

  test.each([
    [-1, RangeError],
    [1.5, RangeError],
    [Number.NaN, RangeError],
    ['9', TypeError],
  ])('refuses maxFrameSize %o', (maxFrameSize, type) => {
    expect(() => subject.codec({ maxFrameSize })).toThrow(type);
  });

  test('has its default limit', () => {
    const limit = subject.defaultLimit;
    const frameOf = (size) => subject.frame(Buffer.alloc(size, 'a'));
    expect(thrownBy(() => subject.codec().encode(frameOf(limit + 1))).code).toBe('FRAME_TOO_LARGE');
    const sizes = limit < subject.largest ? [limit, limit + 1] : [limit];
    const parts = subject.encodeEach(sizes.map(frameOf), { maxFrameSize: Infinity });
    const { outputs, error } = decodeWith(
      subject.codec(subject.recovers && { onSkip: rethrow }).decoder(),
      parts,
      subject.recovers,
    );
    expect(outputs.map((frame) => subject.payloadOf(frame).length)).toEqual([limit]);
    expect(error?.code).toBe(limit < subject.largest ? 'FRAME_TOO_LARGE' : undefined);
  });

  if (!subject.isText)
    test('gives a view of a frame that lies in one chunk', () => {
      const chunk = new Uint8Array(good);
      const { outputs } = decodeWith(subject.codec().decoder(), [chunk]);
      expect(subject.payloadOf(outputs[0]).buffer).toBe(chunk.buffer);
    });

  test('leaves an earlier output alone when it encodes more', () => {
    const codec = subject.codec();
    const first = codec.encode(subject.frame(subject.fill(3)));
    for (let count = 0; count < 2000; count++) codec.encode(subject.frame(subject.fill(9)));
    expect(first).toEqual(good);
  });
}

function testByteStream(subject) {
  const frames = samplesOf(subject);
  const codec = subject.codec();
  const wire = Buffer.concat(subject.encodeEach(frames));

  test('encodeAll and decodeAll match the frame-by-frame calls', () => {
    expect(codec.encodeAll(frames)).toEqual(wire);
    expect(codec.encodeAll(frames.values())).toEqual(wire);
    expect(codec.decodeAll(wire)).toEqual(frames);
    if (subject.hasOpenEnd)
      expect(codec.decodeAll(Buffer.concat([wire, subject.fill(3)]))).toEqual([...frames, frames[0]]);
    else if (subject.recovers) expect(codec.decodeAll(wire.subarray(0, 2))).toEqual([]);
    else expect(thrownBy(() => codec.decodeAll(wire.subarray(0, 2))).code).toBe('FRAME_TRUNCATED');
  });

  test('an encoder says where the bad frame would have started', async () => {
    const tooMany = [frames[0], subject.frame(subject.fill(21))];
    const expected = { code: 'FRAME_TOO_LARGE', offset: codec.encode(frames[0]).length };
    expect(thrownBy(() => subject.codec({ maxFrameSize: 20 }).encodeAll(tooMany))).toMatchObject(expected);
    const { error } = await encoders['a flowing Node stream'](subject, { maxFrameSize: 20 }, tooMany);
    expect(error).toMatchObject(expected);
  });

  if (!subject.recovers)
    test(`refuses a large frame ${subject.delimiter ? 'before its end' : 'from its header alone'}`, () => {
      const large = codec.encode(subject.frame(subject.fill(500)));
      const decoder = subject.codec({ maxFrameSize: 499 }).decoder();
      decoder.push(large.subarray(0, large.length - (subject.delimiter ? 1 : 500)));
      expect(thrownBy(() => decoder.read()).code).toBe('FRAME_TOO_LARGE');
    });

  test('gives each frame as soon as its last byte arrives', () => {
    const decoder = codec.decoder();
    for (const frame of frames) {
      const seen = chunksOf(codec.encode(frame), 1).map((byte) => {
        decoder.push(byte);
        decoder.push(Buffer.alloc(0));
        return drain(decoder);
      });
      expect(seen.splice(-1 - subject.unawaited, 1)).toEqual([[frame]]);
      expect(seen.flat()).toEqual([]);
    }
  });

  test('hands over the unread bytes in every split, and then starts afresh', () => {
    const first = codec.encode(frames[0]);
    for (const chunks of everySplit(Buffer.concat([first, Buffer.from('GET /')]))) {
      const decoder = codec.decoder();
      for (const chunk of chunks) decoder.push(chunk);
      expect(decoder.read()).toEqual(frames[0]);
      expect(decoder).toMatchObject({ offset: first.length, buffered: 5 });
      expect(decoder.rest()).toEqual(Buffer.from('GET /'));
      expect(decoder.rest()).toEqual(Buffer.alloc(0));
      expect(decodeWith(decoder, [first])).toEqual({ outputs: [frames[0]] });
    }
  });

  test('never writes to a chunk or to a delivered frame', () => {
    const many = Array.from({ length: 300 }, (_, index) => subject.frame(subject.fill(index + 1)));
    const bytes = codec.encodeAll(many);
    const before = Buffer.from(bytes);
    for (const size of [1, 7, 1000]) {
      const { outputs } = decodeWith(codec.decoder(), chunksOf(bytes, size));
      expect(codec.encodeAll(outputs).equals(before)).toBe(true);
    }
    expect(bytes.equals(before)).toBe(true);
  });

  test('takes a megabyte, or its largest frame, a byte at a time', () => {
    const payload = subject.fill(Math.min(2 ** 20, subject.largest));
    const { decoder, encode } = subject.codec({ maxFrameSize: 2 ** 21 });
    const { outputs } = decodeWith(decoder(), chunksOf(encode(subject.frame(payload)), 1));
    expect(subject.payloadOf(outputs[0]).equals(payload)).toBe(true);
  });
}
