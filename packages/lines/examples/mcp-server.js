// An MCP server on stdio. Its `summarize` tool calls back, to ask the client's model. At most four calls run at once.
//   echo '{"jsonrpc":"2.0","id":1,"method":"tools/call","params":{"name":"wait","arguments":{"ms":500}}}' | node mcp-server.js

import { setTimeout as sleep } from 'node:timers/promises';
import { framed, ndjson, requests } from '@frames/lines/codec';

const stdio = { readable: process.stdin, writable: process.stdout };
const connection = framed(stdio, ndjson({ onSkip: (error) => console.error(error.message) }));

const client = requests(connection, {
  // The client numbers its own requests too, and those have a method. A stray line may be any JSON value.
  idOf: (message) => (message?.method ? undefined : message?.id),
  concurrency: 4,
  async onMessage(message) {
    const { id, method, params } = message ?? {};
    if (!method || id === undefined) return;
    await connection.send({ jsonrpc: '2.0', id, ...(await answer(method, params)) });
  },
});

let lastId = 0;
async function call(method, params) {
  const id = ++lastId;
  const { result, error } = await client.request(
    { jsonrpc: '2.0', id, method, params },
    { id, timeout: 60_000 },
  );
  if (error) throw new Error(error.message);
  return result;
}

const tools = new Map([
  ['wait', ({ ms }) => sleep(ms, { type: 'text', text: `waited ${ms} ms` })],
  [
    'summarize',
    async ({ text }) => {
      const messages = [{ role: 'user', content: { type: 'text', text: `Summarize: ${text}` } }];
      return (await call('sampling/createMessage', { messages, maxTokens: 100 })).content;
    },
  ],
]);

const serverInfo = { name: 'example', version: '1.0.0' };
const methods = new Map([
  ['initialize', () => ({ protocolVersion: '2025-06-18', capabilities: { tools: {} }, serverInfo })],
  ['ping', () => ({})],
  [
    'tools/list',
    () => ({ tools: [...tools.keys()].map((name) => ({ name, inputSchema: { type: 'object' } })) }),
  ],
  [
    'tools/call',
    async ({ name, arguments: args }) => {
      if (!tools.has(name)) throw new Error(`there is no tool "${name}"`);
      return { content: [await tools.get(name)(args)] };
    },
  ],
]);

async function answer(method, params) {
  if (!methods.has(method)) return { error: { code: -32_601, message: 'Method not found' } };
  try {
    return { result: await methods.get(method)(params) };
  } catch ({ message }) {
    return { error: { code: -32_603, message } };
  }
}

await client.handled;
await connection.close();
