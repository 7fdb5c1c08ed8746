import { PassThrough } from 'node:stream';
import { compactMix } from '@frames/compact-mix/codec';
import { defineCodec, framed, json, mapCodec, text, toText } from '@frames/core';
import { createDecodeStream, createEncodeStream } from '@frames/core/node';
import { netstring } from '@frames/netstring/codec';
import { sequencer } from '@frames/sequencer/codec';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { decoders, decodeWith, encoders } from '../../../tooling/contract/adapters.js';
import { everySplit, hex, SEEDED, thrownBy } from '../../../tooling/contract/helpers.js';

const wireOf = (...payloads) => netstring().encodeAll(payloads);
const subjectOf = (codec) => ({
  codec: () => codec,
  createDecodeStream: () => createDecodeStream(codec),
  createEncodeStream: () => createEncodeStream(codec),
});
const schemaOf = (validate) => ({ '~standard': { version: 1, vendor: 'test', validate } });

describe('mapCodec', () => {
  const boom = new Error('odd');
  const even = (more) => ({
    decode: vi.fn((bytes) => {
      if (Number(bytes.toString()) % 2) throw boom;
      return Number(bytes.toString());
    }),
    encode: vi.fn(String),
    ...more,
  });

  test.each(Object.keys(decoders))(
    'decodes once a message, and rejects after the good ones, in %s',
    async (name) => {
      for (const chunks of everySplit(wireOf('0', '22', '3', '4'))) {
        const options = even();
        const { outputs, error } = await decoders[name](
          subjectOf(mapCodec(netstring(), options)),
          {},
          chunks,
        );
        expect(outputs).toEqual([0, 22]);
        expect(error).toMatchObject({ code: 'FRAME_MALFORMED', format: 'netstring', offset: 9, cause: boom });
        expect(options.decode).toHaveBeenCalledTimes(3);
      }
    },
  );

  test.each(Object.keys(encoders))('encodes once a message in %s', async (name) => {
    const options = even();
    const { outputs } = await encoders[name](subjectOf(mapCodec(netstring(), options)), {}, [2, 44]);
    expect(Buffer.concat(outputs)).toEqual(wireOf('2', '44'));
    expect(options.encode.mock.calls).toEqual([[2], [44]]);
  });

  test('has encodeAll and decodeAll, and can be mapped again', () => {
    const options = even();
    const codec = mapCodec(mapCodec(netstring(), options), { decode: (n) => [n], encode: ([n]) => n });
    expect(codec.decodeAll(codec.encodeAll(new Set([[2], [4]])))).toEqual([[2], [4]]);
    expect(options.encode.mock.calls).toEqual([[2], [4]]);
  });

  test('stays failed, and hands over the rejected frame', () => {
    const decoder = mapCodec(netstring(), even()).decoder();
    const { error } = decodeWith(decoder, [wireOf('2', '3', '4')]);
    expect(thrownBy(() => decoder.read())).toBe(error);
    expect(decoder.rest()).toEqual(wireOf('3', '4'));
  });

  test('has each layer skip its own faults, at the right offsets', () => {
    for (const chunks of everySplit(wireOf('2', '1000', '3', '4', '5'))) {
      const reports = [];
      const tell = (layer) => (error) => reports.push(`${layer} ${error.code} ${error.offset}`);
      const codec = mapCodec(
        netstring({ maxFrameSize: 2, onSkip: tell('bytes') }),
        even({ onSkip: tell('map') }),
      );
      expect(decodeWith(codec.decoder(), chunks)).toEqual({ outputs: [2, 4] });
      expect(reports).toEqual([
        'bytes FRAME_TOO_LARGE 4',
        'map FRAME_MALFORMED 11',
        'map FRAME_MALFORMED 19',
      ]);
    }
  });

  test('rejects with whatever was thrown', () => {
    const decode = () => {
      throw 'no';
    };
    const error = thrownBy(() => mapCodec(netstring(), { decode, encode: String }).decodeAll(wireOf('')));
    expect(error).toMatchObject({ cause: 'no', message: expect.stringMatching(/: no$/) });
  });

  test.each([
    () => mapCodec(sequencer(), even()),
    () => mapCodec(netstring, even()),
    () => mapCodec(netstring(), { decode: String }),
    () => mapCodec(netstring(), even({ onSkip: 1 })),
    () => mapCodec(netstring(), even({ decode() {} })).decodeAll(wireOf('2')),
    () => text(netstring(), { lossy: 'yes' }),
    () => text(netstring()).encode(hex('61')),
    () => text(netstring()).encode('\ud800'),
    () => text(compactMix({ channels: 1 }), { onSkip() {} }).decodeAll(hex('0161')),
    () => json(netstring(), { schema: {} }),
    () => json(netstring()).encode(undefined),
    () => json(netstring()).encode(1n),
  ])('takes the program’s own slip for a TypeError: %#', (call) => {
    expect(call).toThrow(TypeError);
  });
});

test('a schema that gives a promise rejects the payload, and its rejection is not left unhandled', () => {
  const codec = json(netstring(), { schema: schemaOf(() => Promise.reject(new Error('boom'))) });
  expect(thrownBy(() => codec.decodeAll(wireOf('1')))).toMatchObject({
    code: 'FRAME_MALFORMED',
    payload: Buffer.from('1'),
    message: expect.stringMatching(/one of its checks threw, or it is asynchronous/),
  });
});

describe('text', () => {
  test('round-trips, a byte-order mark and U+FFFD too', () => {
    const strings = ['', 'é☃😀', '\ufeffa', '\ufffd'];
    expect(text(netstring()).decodeAll(text(netstring()).encodeAll(strings))).toEqual(strings);
  });

  test('refuses bad UTF-8, skips it or mends it', () => {
    const wire = wireOf('a', hex('61ff'), 'b');
    const error = thrownBy(() => text(netstring()).decodeAll(wire));
    expect(error).toMatchObject({ code: 'FRAME_MALFORMED', offset: 4, cause: { name: 'TypeError' } });
    expect(error.message).toContain('not UTF-8');
    expect(text(netstring(), { onSkip() {} }).decodeAll(wire)).toEqual(['a', 'b']);
    expect(text(netstring(), { lossy: true }).decodeAll(wire)).toEqual(['a', 'a\ufffd', 'b']);
    expect(text(netstring(), { lossy: true }).encode('\ud800')).toEqual(wireOf('\ufffd'));
  });

  test('accepts just what a strict TextDecoder does', () => {
    const strict = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
    const orNothing = (decode) => {
      try {
        return decode();
      } catch {
        return undefined;
      }
    };
    const pieces = fc.constantFrom(
      'efbfbd',
      'efbf',
      'ef',
      'bf',
      'bd',
      '61',
      'c3a9',
      'eda080',
      'f09f98',
      '80',
      'c0',
    );
    const property = fc.property(fc.array(pieces, { maxLength: 4 }), (list) => {
      const bytes = Uint8Array.from(hex(list.join('')));
      expect(orNothing(() => toText(bytes))).toBe(orNothing(() => strict.decode(bytes)));
    });
    fc.assert(property, { ...SEEDED, numRuns: 2000 });
  });
});

describe('json', () => {
  test('round-trips every kind of value, over bytes or strings', () => {
    const values = [null, 0, false, '', '\ud800', [1], { é: {} }];
    for (const codec of [json(netstring()), json(text(netstring()))]) {
      expect(codec.decodeAll(codec.encodeAll(values))).toEqual(values);
    }
  });

  test.each([['{'], [''], [hex('22ff22')]])('rejects %o', (payload) => {
    const error = thrownBy(() => json(netstring()).decodeAll(wireOf('1', payload)));
    expect(error).toMatchObject({ code: 'FRAME_MALFORMED', offset: 4, cause: expect.any(Error) });
  });

  test('gives what the schema makes, and names the first issue', () => {
    const issues = [{ message: 'expected a number', path: ['list', { key: 0 }] }, { message: 'more' }];
    const schema = schemaOf((value) =>
      value === 1 ? { value: 'one' } : { issues: issues.slice(value - 2) },
    );
    const codec = json(netstring(), { schema });
    expect(codec.decodeAll(wireOf('1'))).toEqual(['one']);
    const error = thrownBy(() => codec.decodeAll(wireOf('2')));
    expect(error.message).toMatch(/: list\.0: expected a number$/);
    expect(error.cause.issues).toEqual(issues);
    expect(() => codec.decodeAll(wireOf('3'))).toThrow(/one: more$/);
    expect(() => codec.decodeAll(wireOf('4'))).toThrow(/does not fit the schema$/);
  });
});

describe('input that comes while onSkip runs', () => {
  test('may be the chunk that has a run of tiny ones merged', () => {
    for (let size = 1; size < 200; size++) {
      const decoder = json(netstring(), { onSkip: () => decoder.push(Buffer.from('1:2,')) }).decoder();
      for (const byte of Buffer.from(`${size}:${'x'.repeat(size)},1:1,`)) decoder.push(Buffer.of(byte));
      expect([decoder.read(), decoder.read(), decoder.read()]).toEqual([1, 2, undefined]);
    }
  });

  test.each(['1:x,', '1:x,1:1,'])('reaches the calls that wait on a connection, after %s', async (first) => {
    const readable = new PassThrough();
    const onSkip = () => readable.emit('data', Buffer.from(first.length > 4 ? '1:2,1:3,' : '1:1,1:2,1:3,'));
    const connection = framed({ readable, writable: new PassThrough() }, json(netstring(), { onSkip }));
    const waiting = [connection.receive(), connection.receive()];
    readable.end(first);
    expect(await Promise.all(waiting)).toEqual([1, 2]);
    expect([await connection.receive(), await connection.receive()]).toEqual([3, undefined]);
  });

  test.each(['waits', 'finds its bytes'])('and a receive from there follows one that %s', async (first) => {
    const readable = new PassThrough();
    const calls = [];
    const onSkip = () => calls.push(connection.receive());
    const connection = framed({ readable, writable: new PassThrough() }, json(netstring(), { onSkip }));
    readable.write('1:x,1:1,1:2,1:3,');
    if (first !== 'waits') await new Promise(setImmediate);
    expect([await connection.receive(), await calls[0], await connection.receive()]).toEqual([1, 2, 3]);
  });
});

describe("a format's optional members", () => {
  /** Frames end in `;`. The methods use `this`, as a class's would. */
  class Statements {
    name = 'statements';
    calls = [];
    decode(cursor) {
      const size = cursor.find(0x3b, 99) ?? cursor.findEnd();
      if (size !== undefined) return cursor.take(size);
      cursor.byte();
      cursor.checkpoint();
    }
    encode() {}
    wasUnterminated() {
      return this.calls.push('wasUnterminated') > 0;
    }
    passFrameEnd() {
      return this.calls.push('passFrameEnd') < 0;
    }
    forgetFrame() {
      this.calls.push('forgetFrame');
    }
  }

  test('reach it through typed codecs', () => {
    const format = new Statements();
    const codec = json(text(defineCodec(format)));
    expect(thrownBy(() => codec.decodeAll(Buffer.from('[1,'))).code).toBe('FRAME_TRUNCATED');
    const decoder = codec.decoder();
    decoder.push(Buffer.from('ab'));
    expect([decoder.read(), String(decoder.readRaw(2, 2))]).toEqual([undefined, 'ab']);
    expect(format.calls).toEqual(['wasUnterminated', 'passFrameEnd', 'forgetFrame']);
  });
});
