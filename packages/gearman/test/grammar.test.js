// What the codec and the Parser must both make of the same bytes.

import { readdirSync, readFileSync } from 'node:fs';
import { adminTypes, Emitter, gearman, Parser, types } from '@frames/gearman';
import { describe, expect, test } from 'vitest';
import { decodeWith } from '../../../tooling/contract/adapters.js';
import { chunksOf, everySplit, hex, text } from '../../../tooling/contract/helpers.js';
import { emit, parse, raw } from './support.js';

const captures = new URL('captures/', import.meta.url);
const captureNames = readdirSync(captures).filter((name) => name.endsWith('.bin'));
const readCapture = (name) => readFileSync(new URL(name, captures));

describe.each([
  [
    'the codec',
    (chunks) => decodeWith(gearman().decoder(), chunks).outputs,
    (packets) => gearman().encodeAll(packets),
  ],
  [
    'the drop-in',
    (chunks) => parse(new Parser(), chunks),
    async (packets) => (await emit(new Emitter(), packets)).bytes,
  ],
])('%s', (_, decode, encode) => {
  async function expectPacket(wire, type, args, body) {
    for (const chunks of everySplit(Buffer.concat([wire, raw(6)]))) {
      const [packet, ...rest] = await decode(chunks);
      expect(packet.type).toBe(type);
      expect(packet.args).toStrictEqual(args);
      // The drop-in's admin error has a body for abraxas's sake, which parser.test.js checks.
      if (type !== adminTypes.error) expect(packet.body).toStrictEqual(body);
      expect(rest).toStrictEqual([{ kind: 'request', type: types.NOOP, args: {} }]);
    }
  }

  test.each([
    [
      'a long argument',
      'SUBMIT_JOB',
      `${'f'.repeat(512)}\0u\0b`,
      { function: 'f'.repeat(512), uniqueid: 'u' },
      'b',
    ],
    [
      'an argument that is not UTF-8',
      'SUBMIT_JOB',
      'f\0\xff\xfe\0',
      { function: 'f', uniqueid: hex('fffe') },
      '',
    ],
    ['a byte-order mark and U+FFFD', 'CAN_DO', '\xef\xbb\xbf\xef\xbf\xbd', { function: '\ufeff\ufffd' }],
    ['an empty last argument', 'WORK_STATUS', 'H\x001\0', { job: 'H', complete: '1', total: '' }],
    ['an empty only argument', 'CAN_DO', '', { function: '' }],
    ['NULs in the last field', 'SET_CLIENT_ID', 'a\0b\0', { workerid: 'a\0b\0' }],
  ])('reads and writes %s', async (_, name, fields, args, body) => {
    const wire = raw(types[name].id, fields);
    await expectPacket(wire, types[name], args, body === undefined ? undefined : text(body));
    expect(await encode([{ kind: 'request', type: name, args, body }])).toEqual(wire);
  });

  test('reads a handle with a NUL after it', () =>
    expectPacket(raw(14, 'H:1\0'), types.WORK_FAIL, { job: 'H:1' }));

  test('reads a handle that is not UTF-8, with or without that NUL', async () => {
    for (const fields of ['\xff\0', '\xff'])
      await expectPacket(raw(14, fields), types.WORK_FAIL, { job: hex('ff') });
  });

  test('reads an empty body with no separator ahead of it', () =>
    expectPacket(raw(13, 'H:1'), types.WORK_COMPLETE, { job: 'H:1' }, text('')));

  test.each([
    ['OK', 'ok', { line: undefined }],
    ['OK 1.1.20 x', 'ok', { line: '1.1.20 x' }],
    [
      'ERR UNKNOWN_COMMAND Unknown+server+command',
      'error',
      { code: 'UNKNOWN_COMMAND', message: 'Unknown+server+command' },
    ],
    ['ERR function not found', 'error', { code: 'function', message: 'not found' }],
    ['ERR UNKNOWN_JOB', 'error', { code: 'UNKNOWN_JOB', message: '' }],
    ['.', 'block-complete', {}],
    ['id-\xff', 'line', { line: hex('69642dff') }],
    ...['OK go\t0\t0\t1', 'ERR\t0\t1\t0\t1', 'OKAY', 'ERR', '. .'].map((line) => [line, 'line', { line }]),
  ])('reads and writes the admin line %j', async (line, name, args) => {
    await expectPacket(Buffer.from(` ${line}\r\n`, 'latin1'), adminTypes[name], args);
    expect(await encode([{ kind: 'admin', type: adminTypes[name], args }])).toEqual(
      Buffer.from(`${line}\n`, 'latin1'),
    );
  });

  test('has captures to read', () => expect(captureNames).toHaveLength(14));

  test.each(captureNames)('reads %s, recorded from gearmand, in several chunkings', async (name) => {
    const wire = readCapture(name);
    const expected = JSON.parse(readCapture(name.replace('.bin', '.json'))).map((packet) =>
      packet.name === 'WORK_FAIL' ? { ...packet, fields: [packet.fields[0].replace(/00$/, '')] } : packet,
    );
    for (const size of [1, 2, 7, 13, 100, wire.length]) {
      expect((await decode(chunksOf(wire, size))).map(asCaptured)).toEqual(expected);
    }
  });
});

function asCaptured(packet) {
  const { kind, type, args, body } = packet;
  if (kind === 'admin') return { kind, line: gearman().encode(packet).toString().slice(0, -1) };
  const fields = [...type.args.map((name) => args[name]), ...(body ? [body] : [])];
  return {
    kind,
    id: type.id,
    name: type.name,
    fields: fields.map((field) => Buffer.from(field).toString('hex')),
  };
}
