import { createDecodeStream, createEncodeStream } from '@frames/gearman';
import { gearman, isType, types } from '@frames/gearman/codec';
import { expect, test } from 'vitest';
import { describeContract } from '../../../tooling/contract/contract.js';
import { hex, text, thrownBy } from '../../../tooling/contract/helpers.js';
import { raw } from './support.js';

describeContract({
  name: 'gearman',
  codec: gearman,
  createDecodeStream,
  createEncodeStream,
  frame: (body) => ({ kind: 'request', type: types.ECHO_REQ, args: {}, body }),
  payloadOf: (packet) => packet.body,
  malformed: [raw(6, '', 'BAD'), raw(5), raw(7, 'f'), raw(6, 'x')],
});

const codec = gearman();
const request = (type, args, body) => ({ kind: 'request', type, args, body });
const admin = (type, args) => ({ kind: 'admin', type, args });

test.each([
  [request('NOOP'), '00524551 00000006 00000000'],
  [
    request('SUBMIT_JOB', { function: 'f', uniqueid: 'u' }, 'h\0i'),
    '00524551 00000007 00000007 6600 7500 680069',
  ],
  [
    request('SUBMIT_REDUCE_JOB', { function: 'f', reducer: 'r' }),
    '00524551 00000025 00000006 6600 00 7200 00',
  ],
  [
    request(types.WORK_STATUS, { job: 'H', complete: 0, total: 10 }),
    '00524551 0000000c 00000006 4800 3000 3130',
  ],
  [{ kind: 'response', type: 'JOB_CREATED', args: { job: hex('ff') } }, '00524553 00000008 00000001 ff'],
])('has exact bytes for %o', (packet, wire) => {
  expect(codec.encode(packet)).toEqual(hex(wire));
});

test('knows every type from 1 to 42 but 5, which is unused', () => {
  const ids = Array.from({ length: 42 }, (_, index) => index + 1).filter((id) => id !== 5);
  expect(Object.values(types).map((type) => type.id)).toEqual(ids);
});

test('counts arguments and separators against maxFrameSize', () => {
  const packet = request('WORK_DATA', { job: 'H' }, 'ab');
  expect(gearman({ maxFrameSize: 4 }).decodeAll(gearman({ maxFrameSize: 4 }).encode(packet))).toHaveLength(1);
  expect(thrownBy(() => gearman({ maxFrameSize: 3 }).encode(packet)).code).toBe('FRAME_TOO_LARGE');
});

test('takes extra types, for that codec alone', () => {
  const custom = gearman({ types: { PING: Object.freeze({ id: 100, args: ['a'], body: true }) } });
  expect(custom.encode(request('PING', { a: 'x' }, 'y'))).toEqual(raw(100, 'x\0y'));
  expect(custom.decodeAll(raw(100, 'x\0y'))).toMatchObject([
    { type: { name: 'PING' }, args: { a: 'x' }, body: text('y') },
  ]);
  expect(() => codec.decodeAll(raw(100, 'x\0y'))).toThrow('packet type 100');
  expect(() => gearman({ types: { PING: { id: -1, args: [] } } })).toThrow(RangeError);
  expect(() => gearman({ types: { PING: { id: 1, args: [1] } } })).toThrow(TypeError);
});

test('isType tells packets apart', () => {
  const [packet] = codec.decodeAll(raw(6));
  expect([isType(packet, 'NOOP'), isType(packet, 'NO_JOB')]).toEqual([true, false]);
});

test.each([
  undefined,
  { kind: 'other', type: 'NOOP' },
  request(undefined),
  request({}),
  ...['NOPE', 'constructor', '__proto__', 'toString'].flatMap((name) => [request(name), admin(name)]),
  request('NOOP', {}, 'a body'),
  request('CAN_DO', { function: {} }),
  request('SUBMIT_JOB', { function: 'f\0g' }),
  request('SUBMIT_JOB', { uniqueid: hex('00') }),
  admin('line', { line: 'status\nshutdown' }),
  admin('line', { line: hex('00') }),
  admin('error', { code: 'TWO WORDS' }),
  admin('error'),
])('refuses to encode %o', (packet) => {
  expect(() => codec.encode(packet)).toThrow(TypeError);
});

test('bounds arguments at 64 KiB in all, in both directions, without waiting for the packet', () => {
  const packetOf = (size) => request('SUBMIT_JOB', { function: 'f'.repeat(size - 1), uniqueid: 'u' });
  expect(codec.decodeAll(codec.encode(packetOf(65_536)))[0].args).toEqual(packetOf(65_536).args);
  expect(thrownBy(() => codec.encode(packetOf(65_537))).code).toBe('FRAME_TOO_LARGE');
  for (const start of [
    raw(7, 'f'.repeat(99_999)).subarray(0, 12 + 65_537),
    raw(1, 'f'.repeat(65_537)).subarray(0, 12),
  ]) {
    expect(thrownBy(() => codec.decodeAll(start)).code).toBe('FRAME_TOO_LARGE');
  }
});

test('bounds an admin line at 1 MiB, in both directions', () => {
  const lineOf = (size) => admin('line', { line: 'x'.repeat(size) });
  expect(codec.decodeAll(codec.encode(lineOf(2 ** 20)))[0].args.line).toHaveLength(2 ** 20);
  expect(thrownBy(() => codec.encode(lineOf(2 ** 20 + 1))).code).toBe('FRAME_TOO_LARGE');
  expect(thrownBy(() => codec.decodeAll(Buffer.alloc(2 ** 20 + 1, 'x'))).code).toBe('FRAME_TOO_LARGE');
});
