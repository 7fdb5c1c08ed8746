import { Readable } from 'node:stream';
import { createDecodeStream, framed, lines, ndjson } from '@frames/lines';
import { JSONRPCMessageSchema, LATEST_PROTOCOL_VERSION } from '@modelcontextprotocol/sdk/types.js';
import fc from 'fast-check';
import split2 from 'split2';
import { expect, test } from 'vitest';
import { cutUp, SEEDED } from '../contract/helpers.js';
import { here, start } from './peers.js';

const through = (stream, chunks) => Readable.from(chunks).pipe(stream).toArray();

test('gives the lines that split2 gives, for any text in any chunks, and if lossy for any bytes', async () => {
  const good = [...'ab \0\n\n\r\réж😀\u2028\u2029\x85\ufffd', '\r\n', 'a\ufeff', 'x'.repeat(5000)].map(
    (each) => Buffer.from(each),
  );
  const bad = [[0xff], [0x80], [0xe2, 0x82], [0xf0, 0x9f]].map((each) => Buffer.from(each));
  const inputOf = (pieces, lossy) =>
    fc.tuple(fc.array(fc.constantFrom(...pieces), { maxLength: 60, size: 'max' }), fc.constant(lossy));
  const property = fc.asyncProperty(
    fc.oneof(inputOf(good, false), inputOf([...good, ...bad], true)),
    fc.array(fc.integer({ min: 1, max: 9 }), { maxLength: 9 }),
    fc.integer({ min: 50, max: 40_000 }),
    async ([pieces, lossy], small, large) => {
      const chunks = cutUp(Buffer.concat(pieces), [...small, large]);
      expect(await through(createDecodeStream({ lossy }), chunks)).toEqual(await through(split2(), chunks));
    },
  );
  await fc.assert(property, SEEDED);
});

test.each([false, true])('split2 reads what is written with crlf: %s', async (crlf) => {
  const sent = ['café', '', 'a\rb\u2028', ''];
  expect(await through(split2(), [lines({ crlf }).encodeAll(sent)])).toEqual(sent);
});

async function connectToMcp(options, ...flags) {
  const child = start(process.execPath, [here('peers/mcp-server.js'), ...flags]);
  const server = framed({ readable: child.stdout, writable: child.stdin }, ndjson(options));
  let id = 0;
  async function call(method, params) {
    await server.send({ jsonrpc: '2.0', id: ++id, method, params });
    const reply = await server.receive();
    expect(reply.id).toBe(id);
    return reply.result;
  }
  const clientInfo = { name: 'frames', version: '1.0.0' };
  const greeting = await call('initialize', {
    protocolVersion: LATEST_PROTOCOL_VERSION,
    capabilities: {},
    clientInfo,
  });
  expect(greeting.serverInfo.name).toBe('echo');
  await server.send({ jsonrpc: '2.0', method: 'notifications/initialized' });
  const echo = async (text) =>
    (await call('tools/call', { name: 'echo', arguments: { text } })).content[0].text;
  return { server, call, echo };
}

test("talks to an MCP server over stdio, checked by the SDK's own schema", async () => {
  const { server, call, echo } = await connectToMcp({ schema: JSONRPCMessageSchema });
  expect((await call('tools/list')).tools).toMatchObject([{ name: 'echo' }]);
  for (const text of ['café\r\n\u2028😀', '☃'.repeat(300_000)]) expect(await echo(text)).toBe(text);
  await server.end();
  expect(await server.receive()).toBeUndefined();
});

test("an MCP server's stray log line is an error, or with onSkip costs only itself", async () => {
  const fault = { code: 'FRAME_MALFORMED', line: 2 };
  await expect((await connectToMcp({}, '--chatty')).echo('hi')).rejects.toMatchObject(fault);
  const skipped = [];
  const { echo } = await connectToMcp({ onSkip: (error) => skipped.push(error) }, '--chatty');
  expect([await echo('one'), await echo('two')]).toEqual(['one', 'two']);
  expect(skipped).toMatchObject([fault, { line: 4 }]);
});
