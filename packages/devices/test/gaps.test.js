// The codecs whose frames end in silence.

import { PassThrough } from 'node:stream';
import { createDecodeStream, framed, modbusRtu, nmea, untilGap } from '@frames/devices';
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { decoders } from '../../../tooling/contract/adapters.js';
import { filled } from '../../../tooling/contract/contract.js';
import { chunksOf, everySplit, hex, text, thrownBy } from '../../../tooling/contract/helpers.js';
import { pass, useFakeClock } from '../../core/test/clock.js';

const GAP = 20;

// The worked example of the Modbus guides: unit 17 is asked for three registers.
const [REQUEST, REQUEST_WIRE] = ['11 03 006b 0003', '11 03 006b 0003 7687'].map(hex);

describe.each([
  ['untilGap', untilGap, REQUEST, 2 ** 24],
  ['modbusRtu', modbusRtu, REQUEST_WIRE, 254],
])('%s', (_, codec, wire, defaultLimit) => {
  const subject = {
    codec,
    hasOpenEnd: true,
    createDecodeStream: (options) => createDecodeStream(codec(options)),
  };

  test.each(Object.entries(decoders))(
    'reads to the end of the input through %s, in every split',
    async (_, decode) => {
      for (const chunks of everySplit(wire)) {
        expect(await decode(subject, { maxFrameSize: 6 }, chunks)).toEqual({ outputs: [REQUEST] });
        expect((await decode(subject, { maxFrameSize: 5 }, chunks)).error).toMatchObject({
          code: 'FRAME_TOO_LARGE',
          offset: 0,
        });
      }
      expect(await decode(subject, {}, [])).toEqual({ outputs: [] });
    },
  );

  test('writes its frames, up to its limit', () => {
    expect(codec().encode(REQUEST)).toEqual(wire);
    expect(codec().decodeAll(codec().encode(Buffer.alloc(defaultLimit)))[0].length).toBe(defaultLimit);
    expect(thrownBy(() => codec().encode(Buffer.alloc(defaultLimit + 1))).code).toBe('FRAME_TOO_LARGE');
    expect(() => codec().encode('')).toThrow(TypeError);
  });

  test('passes over a peer that never pauses in flat memory', () => {
    const onSkip = vi.fn();
    const decoder = codec({ maxFrameSize: 100, onSkip }).decoder();
    for (const chunk of chunksOf(filled(100_000), 1000)) {
      decoder.push(chunk);
      expect([decoder.read(), decoder.buffered < 4096]).toEqual([undefined, true]);
    }
    decoder.end();
    expect(onSkip).toHaveBeenCalledOnce();
  });
});

describe('on a connection', () => {
  beforeEach(useFakeClock);
  afterEach(() => void vi.useRealTimers());

  /** Sends each burst a byte at a time, or in chunks of `size`, and then keeps silent. */
  async function eventsOf(create, bursts, { size = 1, ...options } = {}) {
    const events = [];
    const readable = new PassThrough();
    const codec = create(({ code }) => events.push(code));
    const connection = framed({ readable, writable: new PassThrough() }, codec, {
      frameGap: GAP,
      ...options,
    });
    onTestFinished(() => void connection.destroy());
    (async () => {
      for await (const frame of connection) events.push(frame);
    })().catch(({ code }) => events.push({ failed: code }));
    for (const burst of bursts) {
      for (const chunk of chunksOf(burst, size)) {
        readable.write(chunk);
        await pass(1);
      }
      await pass(GAP);
    }
    return events;
  }

  test('untilGap gives each burst', async () => {
    expect(await eventsOf(() => untilGap(), ['one', 'two'].map(text))).toEqual(['one', 'two'].map(text));
  });

  test.each([1, 4096, 10_000])('modbusRtu goes on after any damage, in chunks of %d', async (size) => {
    const damaged = [REQUEST_WIRE.with(3, 0), REQUEST_WIRE.subarray(0, 3), filled(size > 1 ? 8192 : 300)];
    const bursts = damaged.flatMap((each) => [each, REQUEST_WIRE]);
    expect(await eventsOf((onSkip) => modbusRtu({ onSkip }), bursts, { size })).toEqual([
      'FRAME_MALFORMED',
      REQUEST,
      'FRAME_TRUNCATED',
      REQUEST,
      'FRAME_TOO_LARGE',
      REQUEST,
    ]);
  });

  test('modbusRtu without onSkip fails at damage, after the good frames', async () => {
    expect(await eventsOf(() => modbusRtu(), [REQUEST_WIRE, REQUEST_WIRE.with(3, 0)])).toEqual([
      REQUEST,
      { failed: 'FRAME_MALFORMED' },
    ]);
  });

  test('modbusRtu goes on after a burst that outlasts frameTimeout', async () => {
    const events = await eventsOf((onSkip) => modbusRtu({ onSkip }), [filled(150), REQUEST_WIRE], {
      frameTimeout: 100,
    });
    expect(events).toEqual(['FRAME_TRUNCATED', 'FRAME_MALFORMED', REQUEST]);
  });

  test('a codec with a marker drops at a gap what is cut off, and joins nothing across it', async () => {
    const bursts = ['$PMTK220,', '100*2F\r\n', '$PMTK220,100*2F\r', '\n'].map(text);
    expect(await eventsOf((onSkip) => nmea({ onSkip }), bursts)).toEqual([
      'FRAME_TRUNCATED',
      'FRAME_MALFORMED',
      '$PMTK220,100*2F',
    ]);
  });
});

test("a wrong CRC's error has the bytes that came", () => {
  const wire = Buffer.from(REQUEST_WIRE.with(-1, 0));
  expect(thrownBy(() => modbusRtu().decodeAll(wire))).toMatchObject({
    format: 'modbus-rtu',
    reason: 'found the checksum 0x76, expected 0x8776',
    payload: wire,
  });
});
