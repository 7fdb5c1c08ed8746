// What must hold for any input. The tests run these briefly, and `pnpm fuzz` at length.

import assert from 'node:assert/strict';
import { isUtf8 } from 'node:buffer';
import { EventEmitter } from 'node:events';
import { isDeepStrictEqual } from 'node:util';
import MessageParser from '@frames/binary-message';
import { unpack } from '@frames/compact-mix';
import { FrameError } from '@frames/core';
import { Parser as GearmanParser } from '@frames/gearman';
import { lines } from '@frames/lines';
import { Stream } from '@frames/netstring';
import { Rearranger, sequencer } from '@frames/sequencer';
import fc from 'fast-check';
import { deviceProperties } from './devices.js';
import { awkwardText, bytes, cutters, damagers, formats, limits } from './inputs.js';
import { noiseProperties } from './noise.js';

function describeError(error) {
  if (!(error instanceof FrameError)) throw error;
  const { code, offset, line, message } = error;
  return { code, offset, line, message };
}

/** Frames and then perhaps an error. It reads after every `stride` pushes, so that chunks also pile up. */
function decode(decoder, chunks, stride = 1, { events = [], pushesEnd = false } = {}) {
  let pushed = 0;
  function readAll() {
    for (let frame = decoder.read(); frame !== undefined; frame = decoder.read()) {
      assert.ok(events.push(frame) <= pushed, 'more frames than bytes');
    }
  }
  try {
    for (const [index, chunk] of chunks.entries()) {
      decoder.push(chunk);
      pushed += chunk.length;
      if (index % stride === 0 || index === chunks.length - 1) readAll();
    }
    if (pushesEnd) {
      decoder.pushEnd();
      readAll();
    }
    decoder.end();
  } catch (error) {
    events.push(describeError(error));
  }
  return events;
}

/** As `decode`, with each skipped frame's error in its place among the frames. */
function decodeSkipping(create, options, chunks, stride, pushesEnd) {
  const events = [];
  const onSkip = (error) => events.push({ skipped: describeError(error) });
  return decode(create({ ...options, onSkip }).decoder(), chunks, stride, { events, pushesEnd });
}

/** All that a Node stream emits until it closes. */
function observe(stream, chunks, event = 'data', describe = (value) => value) {
  const events = [];
  stream.on(event, (value) => events.push(describe(value)));
  stream.on('error', (error) => events.push(error));
  for (const chunk of chunks) stream.write(chunk);
  return new Promise((resolve) => stream.end().on('close', () => setImmediate(resolve))).then(() =>
    events.map((each) => (each instanceof Error ? describeError(each) : each)),
  );
}

function refusalOf(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
}

function withBodyRead(packet) {
  const copy = { ...packet, body: Buffer.alloc(0) };
  packet.body?.on('data', (piece) => Object.assign(copy, { body: Buffer.concat([copy.body, piece]) }));
  // How much of a body that is cut off gets through depends on timing.
  packet.body?.on('error', () => Object.assign(copy, { body: 'cut off' }));
  return copy;
}

const extractors = Object.keys(MessageParser).filter((name) => name.startsWith('HeaderExtractor'));

const dropIns = {
  netstring(chunks, { maxFrameSize }) {
    const [source, events] = [new EventEmitter(), []];
    const stream = new Stream(source, { maxFrameSize });
    stream
      .on('data', (payload) => events.push(payload))
      .on('error', (error) => events.push(describeError(error)));
    for (const chunk of chunks) source.emit('data', chunk);
    source.emit('end');
    return events;
  },
  'compact-mix': (chunks, options) => observe(unpack(options.channels, options), chunks),
  'binary-message': (chunks, options) => {
    const extractor =
      MessageParser[extractors[(options.lengthOffset * 2 + options.littleEndian) % extractors.length]];
    return observe(new MessageParser(extractor, undefined, options), chunks, 'message');
  },
  gearman: (chunks, { maxFrameSize }) =>
    observe(new GearmanParser({ maxPacketSize: maxFrameSize }), chunks, 'data', withBodyRead),
};

export const properties = { ...noiseProperties, ...deviceProperties };
const strides = fc.constantFrom(1, 1, 3, 100);

for (const [name, { create, cases }] of Object.entries(formats)) {
  properties[`${name} round-trips under any options and chunking`] = fc.property(
    cases,
    cutters,
    strides,
    ({ options, frames }, cut, stride) => {
      const codec = create(options);
      const wire = codec.encodeAll(frames);
      assert.deepEqual(wire, Buffer.concat(frames.map(codec.encode)));
      assert.deepEqual(decode(codec.decoder(), cut(wire), stride), frames);
    },
  );

  const damaged = fc.tuple(cases, damagers, limits).map(([{ options, frames }, damage, maxFrameSize]) => ({
    options: { ...options, maxFrameSize },
    wire: damage(create(options).encodeAll(frames)),
  }));

  properties[`${name} makes the same of damaged bytes under any chunking`] = fc.property(
    damaged,
    cutters,
    strides,
    ({ options, wire }, cut, stride) => {
      const { decoder } = create(options);
      for (const pushesEnd of [false, true]) {
        assert.deepEqual(
          decode(decoder(), cut(wire), stride, { pushesEnd }),
          decode(decoder(), [wire], 1, { pushesEnd }),
        );
        assert.deepEqual(
          decodeSkipping(create, options, cut(wire), stride, pushesEnd),
          decodeSkipping(create, options, [wire], 1, pushesEnd),
        );
      }
    },
  );

  properties[`${name} skips just the frames that are over the limit`] = fc.property(
    cases,
    limits,
    cutters,
    ({ options, frames }, maxFrameSize, cut) => {
      const limited = { ...options, maxFrameSize };
      const expected = frames.map((frame) => refusalOf(() => create(limited).encode(frame))?.code ?? frame);
      const events = decodeSkipping(create, limited, cut(create(options).encodeAll(frames)), 1, true);
      assert.deepEqual(
        events.map((event) => event?.skipped?.code ?? event),
        expected,
      );
    },
  );

  const dropIn = dropIns[name];
  if (!dropIn) continue;
  properties[`${name}'s drop-in makes the same of damaged bytes under any chunking`] = fc.asyncProperty(
    damaged,
    cutters,
    async ({ options, wire }, cut) =>
      assert.deepEqual(await dropIn(cut(wire), options), await dropIn([wire], options)),
  );
}

const startsUtf8 = (line) =>
  !refusalOf(() => new TextDecoder('utf-8', { fatal: true }).decode(line, { stream: true }));

const noisyText = fc.tuple(awkwardText, damagers).map(([text, damage]) => damage(Buffer.from(text)));

properties['lines agrees with splitting the whole input'] = fc.property(
  noisyText.filter((wire) => !/^(fffe|feff)/.test(wire.toString('hex'))),
  fc.record({ maxFrameSize: fc.oneof(fc.nat(12), limits), lossy: fc.boolean() }),
  cutters,
  (wire, options, cut) => {
    const pieces = wire
      .toString('latin1')
      .replace(/^\xef\xbb\xbf/, '')
      .split(/\r?\n/);
    const unterminated = pieces.length - 1;
    if (pieces.at(-1) === '') pieces.pop();
    const expected = pieces.map((piece, index) => {
      const line = Buffer.from(piece, 'latin1');
      if (line.length > options.maxFrameSize) return ['FRAME_TOO_LARGE', index + 1];
      if (options.lossy || isUtf8(line)) return String(line);
      return [index === unterminated && startsUtf8(line) ? 'FRAME_TRUNCATED' : 'FRAME_MALFORMED', index + 1];
    });
    for (const chunks of [[wire], cut(wire)]) {
      const events = decodeSkipping(lines, options, chunks, 1, true);
      assert.deepEqual(
        events.map((each) => (each.skipped ? [each.skipped.code, each.skipped.line] : each)),
        expected,
      );
    }
  },
);

properties['lines refuses just what would read back as something else'] = fc.property(
  fc.array(awkwardText, { maxLength: 3 }),
  fc.boolean(),
  (texts, crlf) => {
    const codec = lines({ crlf });
    const wire = Buffer.from(texts.map((text) => text + (crlf ? '\r\n' : '\n')).join(''));
    if (isDeepStrictEqual(codec.decodeAll(wire), texts)) assert.deepEqual(codec.encodeAll(texts), wire);
    else assert.throws(() => codec.encodeAll(texts), TypeError);
  },
);

const numbering = fc.record({
  instanceID: fc.nat(),
  sequenceStart: fc.oneof(
    fc.nat(),
    fc.nat(12).map((back) => 0xffffffff - back),
  ),
});
// Each payload is sent once for each of its ranks, and the ranks give the order.
const ranked = fc.array(fc.tuple(bytes(0, 20), fc.array(fc.nat(), { minLength: 1, maxLength: 3 })), {
  maxLength: 100,
  size: 'max',
});

function shuffled(options, items) {
  const { encode } = sequencer(options);
  const copies = items.flatMap(([payload, ranks]) => {
    const message = encode(payload);
    return ranks.map((rank) => ({ message, rank }));
  });
  return copies.sort((a, b) => a.rank - b.rank).map(({ message }) => message);
}

properties['sequencer restores any order with duplicates, across the wrap'] = fc.asyncProperty(
  numbering,
  ranked,
  strides,
  async (options, items, stride) => {
    const [messages, payloads] = [shuffled(options, items), items.map(([payload]) => payload)];
    assert.deepEqual(decode(sequencer(options).decoder(), messages, stride), payloads);
    assert.deepEqual(await observe(new Rearranger({ ...options, objectMode: true }), messages), payloads);
  },
);

properties['sequencer makes the same of damaged messages however they are read'] = fc.asyncProperty(
  numbering,
  ranked,
  fc.tuple(damagers, fc.integer({ min: 1, max: 30 })),
  fc.record({ queueMax: fc.nat(99), queueMaxBytes: fc.nat(999), maxFrameSize: limits }),
  async (numbers, items, [damage, every], bounds) => {
    const messages = shuffled(numbers, items).map((message, index) =>
      index % every === every - 1 ? damage(message) : message,
    );
    const options = { ...numbers, ...bounds };
    const { decoder } = sequencer(options);
    assert.deepEqual(decode(decoder(), messages, 100), decode(decoder(), messages));
    const events = await observe(new Rearranger({ ...options, objectMode: true }), messages);
    assert.ok(events.filter((event) => !Buffer.isBuffer(event)).length <= 1, 'more than one error');
  },
);
