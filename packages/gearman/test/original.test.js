import * as ours from '@frames/gearman';
import fc from 'fast-check';
import original from 'original';
import { expect, test } from 'vitest';
import { cutUp, SEEDED, settle, text } from '../../../tooling/contract/helpers.js';
import { emit, parse, raw } from './support.js';

test("has the original's exports and types", () => {
  expect(Object.keys(ours)).toEqual(expect.arrayContaining(Object.keys(original)));
  expect(ours.typesById.slice(0, 37)).toStrictEqual(original.typesById);
  expect(ours.adminTypes).toStrictEqual(original.adminTypes);
  expect(ours.withDefaultTypeData()).toBe(ours.withDefaultTypeData());
  expect(ours.withDefaultTypeData().types.NOOP).toBe(ours.types.NOOP);
});

test.each(['é', 42, null, undefined, text('bytes')])(
  'lends toBuffer, which converts %o the same way',
  (value) => {
    const { toBuffer } = ours.Emitter.prototype;
    expect(toBuffer(value)).toEqual(original.Emitter.prototype.toBuffer(value));
  },
);

test.each(['withTypeData', 'withOnlyTypeData'])('%s works as a function and as an option', async (name) => {
  for (const module of [ours, original]) {
    const custom = { types: { PING: { id: 100, args: ['a', 'b'] } }, adminTypes: { ok: { args: ['line'] } } };
    const data = module[name](custom);
    expect(data.typesById[100]).toBe(custom.types.PING);
    expect([custom.types.PING.name, 'NOOP' in data.types]).toEqual(['PING', name === 'withTypeData']);
    const packet = { kind: 'request', type: 'PING', args: { a: 1, b: 2 } };
    const { bytes } = await emit(new module.Emitter({ [name]: custom }), [packet]);
    expect(bytes).toEqual(raw(100, '1\x002'));
    const [ping, ok] = await parse(new module.Parser({ [name]: custom }), [bytes, text('OK\n')]);
    expect(ping.type).toBe(custom.types.PING);
    expect(ok.type).toBe(custom.adminTypes.ok);
  }
});

test.each([
  {},
  'text',
  { kind: 'other' },
  { kind: 'request' },
  { kind: 'request', type: 'NOPE' },
  { kind: 'request', type: 'ECHO_REQ', body: Object.create(null) },
  { kind: 'admin', type: { name: 'nope' } },
  { kind: 'admin', type: { name: 'line' } },
  { kind: 'admin', type: { name: 'error' } },
])("refuses %o in the original's words", async (packet) => {
  const errorsOf = async (module) => (await emit(new module.Emitter(), [packet])).errors.map(String);
  const errors = await errorsOf(ours);
  expect(errors).toHaveLength(1);
  expect(errors).toEqual(await errorsOf(original));
});

test('writes the same bytes and reads the same packets', async () => {
  // Within what the original gets right: arguments that are short and not empty.
  const arg = fc.oneof(fc.string({ unit: 'grapheme-composite', minLength: 1, maxLength: 5 }), fc.nat());
  const binary = fc.constantFrom(...Object.values(original.types)).chain((type) =>
    fc.record({
      kind: fc.constantFrom('request', 'response'),
      type: fc.constant(type.name),
      args: fc.record(Object.fromEntries(type.args.map((name) => [name, arg]))),
      body: fc.oneof(fc.string(), fc.uint8Array().map(Buffer.from)),
    }),
  );
  const admin = fc.record({
    kind: fc.constant('admin'),
    type: fc.constantFrom(...['ok', 'line', 'block-complete'].map((name) => original.adminTypes[name])),
    args: fc.record({ line: fc.string({ minLength: 1 }) }),
  });
  const sizes = fc.array(fc.integer({ min: 1, max: 60 }), { minLength: 1 });
  const property = fc.asyncProperty(
    fc.array(fc.oneof(binary, binary, admin)),
    sizes,
    async (packets, cuts) => {
      // The original's Emitter changes the packets that it is given.
      const write = (module) =>
        emit(
          new module.Emitter(),
          packets.map((packet) => ({ ...packet })),
        );
      const [written, theirs] = [await write(ours), await write(original)];
      expect(written).toEqual(theirs);
      const read = await parse(new ours.Parser(), cutUp(theirs.bytes, cuts));
      expect(read).toHaveLength(packets.length);
      expect(read).toStrictEqual(await parse(new original.Parser(), cutUp(written.bytes, cuts)));
    },
  );
  await fc.assert(property, SEEDED);
});

test("gives a body's data ahead of the next packet, and its end ahead of the parser's", async () => {
  for (const module of [ours, original]) {
    const events = [];
    const parser = new module.Parser().on('end', () => events.push('end'));
    parser.on('data', ({ type, body }) => {
      events.push(type.name);
      body?.on('data', (piece) => events.push(String(piece))).on('end', () => events.push('body end'));
    });
    await settle();
    parser.end(Buffer.concat([raw(28, 'H\0a'), raw(28, 'H\0b'), raw(14, 'H')]));
    await settle();
    expect(events.filter((event) => event !== 'body end')).toEqual([
      'WORK_DATA',
      'a',
      'WORK_DATA',
      'b',
      'WORK_FAIL',
      'end',
    ]);
    expect(events.slice(-2)).toEqual(['body end', 'end']);
  }
});
