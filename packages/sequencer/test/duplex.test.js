import { Duplex, PassThrough } from 'node:stream';
import { DuplexSequencer, sequencer } from '@frames/sequencer';
import original from 'original';
import { expect, test, vi } from 'vitest';
import { next, record, recordWarnings, settle } from '../../../tooling/contract/helpers.js';

const message = (sequence) => [0xbabebabe, sequence, sequence];

function setUp(options) {
  const sent = [];
  const write = (value, _encoding, done) => done(null, sent.push(value));
  const parent = new Duplex({ objectMode: true, read() {}, write });
  return { parent, sent, stream: new DuplexSequencer(parent, { objectMode: true, ...options }) };
}

test.each([
  ['bytes', {}, [Buffer.from('Hi!'), Buffer.from('there')]],
  ['strings', { encoding: 'utf8', decodeStrings: false }, ['Hi!', 'thére']],
  ['objects', { objectMode: true }, [{ a: 1 }, 'text', false]],
])('carries %s there and back, as the original does', async (_, options, payloads) => {
  for (const Class of [DuplexSequencer, original.DuplexSequencer]) {
    const parent = new PassThrough(options);
    const stream = new Class(parent, options);
    const received = record(stream, 'data');
    for (const payload of payloads) stream.write(payload, 'utf8');
    stream.end();
    await next(stream, 'end');
    const last = payloads.length - 1;
    expect(received).toEqual(payloads);
    expect([stream.lastSentSequenceID, stream.lastReceivedSequenceID]).toEqual([last, last]);
    expect(stream.parentStream).toBe(parent);
  }
});

test('needs a stream, and is in object mode on both sides', () => {
  expect(() => new DuplexSequencer()).toThrow('Missing argument stream');
  const stream = new DuplexSequencer(new PassThrough());
  expect([stream.readableObjectMode, stream.writableObjectMode]).toEqual([true, true]);
});

test('sets maxListeners on its inner streams but not on the parent', () => {
  const { stream, parent } = setUp({ maxListeners: 40 });
  const limits = () =>
    [stream, stream.rearranger, stream.sequencify, parent].map((each) => each.getMaxListeners());
  expect(limits()).toEqual([40, 40, 40, 10]);
  stream.setMaxListeners(22);
  expect(limits()).toEqual([22, 22, 22, 10]);
});

test('passes errors up', async () => {
  const { stream, parent } = setUp({ queueMax: 1 });
  const errors = record(stream, 'error');
  parent.push(message(1));
  parent.push(message(2));
  await settle();
  stream.sequencify.emit('error', new Error('inner'));
  parent.destroy(new Error('boom'));
  await settle();
  expect(errors.map((error) => error.message)).toEqual(['Queue contains too many items', 'inner', 'boom']);
});

test('holds the parent back for a slow reader, and can still write after its end', async () => {
  const { stream, parent, sent } = setUp();
  for (let sequence = 0; sequence < 200; sequence++) parent.push(message(sequence));
  parent.push(null);
  await settle();
  expect(parent.readableLength).toBeGreaterThan(100);
  const received = record(stream, 'data');
  await next(stream, 'end');
  await next(stream.end(0), 'close');
  expect([received.length, sent]).toEqual([200, [message(0)]]);
});

test('with no listener, only warns of a parent that fails with a gap', async () => {
  const warnings = recordWarnings();
  const { stream, parent } = setUp();
  parent.push(message(0));
  parent.push(message(2));
  parent.destroy(new Error('boom'));
  const received = record(stream, 'data');
  await next(stream, 'end');
  expect(received).toEqual([0]);
  expect(warnings).toMatchObject([{ message: 'boom' }, { code: 'FRAME_TRUNCATED' }]);
});

test('reports writes after the parent has closed, and does not hang on them', async () => {
  const { stream, parent } = setUp();
  const errors = record(stream, 'error');
  await next(parent.destroy(), 'close');
  for (let count = 0; count < 100; count++) stream.write(count);
  await next(stream.end(), 'finish');
  expect(errors).toMatchObject([{ message: expect.stringContaining('not sent') }]);
});

test('destroying it releases the parent and calls back every write', async () => {
  const parent = new Duplex({ objectMode: true, read() {}, write() {} });
  const stream = new DuplexSequencer(parent, { objectMode: true });
  const callback = vi.fn();
  for (let count = 0; count < 100; count++) stream.write(count, callback);
  await settle();
  stream.destroy();
  await settle();
  expect(parent.destroyed).toBe(true);
  expect(callback).toHaveBeenCalledTimes(100);
});

test("keeps messages apart in a byte parent's backlog when it is destroyed", async () => {
  const parent = new Duplex({ read() {}, write() {} });
  const stream = new DuplexSequencer(parent);
  const payloads = Array.from({ length: 200 }, (_, index) => Buffer.alloc(1024, index));
  for (const each of payloads.map(sequencer().encode)) parent.push(each);
  await settle();
  parent.destroy();
  await settle();
  expect(await stream.toArray()).toEqual(payloads);
});

test("reports no gap that a destroyed parent's backlog fills", async () => {
  const { stream, parent } = setUp();
  const errors = record(stream, 'error');
  parent.push(message(1));
  await settle();
  parent.pause().push(message(0));
  parent.destroy();
  await settle();
  const received = record(stream, 'data');
  await next(stream, 'end');
  expect([received, errors]).toEqual([[0, 1], []]);
});
