import { readFileSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import * as main from '@frames/gearman';
import { gearman, request, response, types } from '@frames/gearman/codec';
import { expect, test } from 'vitest';
import { hex } from '../../../tooling/contract/helpers.js';

const codec = gearman();
const PING = { id: 100, args: ['from'], body: true };

test.each([
  [request('GRAB_JOB'), '00524551 00000009 00000000'],
  [
    request('SUBMIT_JOB', { function: 'f', uniqueid: 'u' }, 'hi'),
    '00524551 00000007 00000006 6600 7500 6869',
  ],
  [request('SUBMIT_JOB', { function: 'f' }), '00524551 00000007 00000003 6600 00'],
  [request(types.WORK_FAIL, { job: hex('ff') }, null), '00524551 0000000e 00000001 ff'],
  [response('WORK_STATUS', { job: 'H', complete: 0, total: 1 }), '00524553 0000000c 00000005 4800 3000 31'],
  [request('ECHO_REQ', {}, Uint8Array.of(1, 2).buffer), '00524551 00000010 00000002 0102'],
  [response(PING, { from: 'a' }, hex('00')), '00524553 00000064 00000003 6100 00'],
])('%o has exact bytes, from the codec and from the Emitter', async (packet, wire) => {
  expect(codec.encode(packet)).toEqual(hex(wire));
  expect(await buffer(new main.Emitter().end(packet))).toEqual(hex(wire));
});

test('makes what the decoder gives, for every type', () => {
  for (const type of Object.values(types)) {
    const args = Object.fromEntries(type.args.map((name) => [name, `the ${name}`]));
    const packet = main.response(type.name, args, type.body && hex('0001'));
    expect(codec.decodeAll(codec.encode(packet))).toStrictEqual([packet]);
  }
});

const NOT_A_TYPE = "expected a standard type's name, or a definition with an id and args";
const NOT_ARGS = 'the arguments of ECHO_REQ must be an object of names; a body comes after it';

test.each([
  [
    ['SUBMIT_JOB', { function: 'mail', unique: 'u1' }],
    "SUBMIT_JOB has no argument 'unique', expected function, uniqueid",
  ],
  [['WORK_FAIL', { handle: undefined }], "WORK_FAIL has no argument 'handle', expected job"],
  [['GRAB_JOB', { job: 'H' }], "GRAB_JOB has no argument 'job', expected none"],
  [[PING, { to: 'a' }], "type 100 has no argument 'to', expected from"],
  [[{ ...PING, name: 'PING' }, { to: 'a' }], "PING has no argument 'to', expected from"],
  [['WORK_FAIL', { job: 'H' }, 'why'], 'WORK_FAIL has no body'],
  [['ECHO_REQ', 'hi'], NOT_ARGS],
  [['ECHO_REQ', new ArrayBuffer(2)], NOT_ARGS],
  [['PING'], `unknown packet type "PING", ${NOT_A_TYPE}`],
  [['line'], `unknown packet type "line", ${NOT_A_TYPE}`],
  [['constructor'], `unknown packet type "constructor", ${NOT_A_TYPE}`],
  [[], `unknown packet type undefined, ${NOT_A_TYPE}`],
])('refuses %o', (given, message) => {
  for (const make of [request, main.request, response]) {
    expect(() => make(...given)).toThrow(new TypeError(message));
  }
});

test('the table in the docs has every type as the code does', () => {
  const page = readFileSync(new URL('../../../docs/gearman-packets.md', import.meta.url), 'utf8');
  const quoted = (names) => names.map((name) => `\`${name}\``).join(', ');
  const rows = [...page.matchAll(/^\| \d+ \|.*/gm)].map(([row]) => row.split(/ *\| */).slice(1, -1));
  expect(rows).toEqual(
    Object.values(types).map(({ id, name, args, body }) => [
      `${id}`,
      quoted([name]),
      quoted(args),
      body ? 'yes' : '',
    ]),
  );
});
