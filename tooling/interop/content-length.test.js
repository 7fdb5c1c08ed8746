import { once } from 'node:events';
import { createServer } from 'node:net';
import { contentLength, framed, json } from '@frames/content-length';
import { expect, onTestFinished, test } from 'vitest';
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from 'vscode-jsonrpc/node';
import { dial, here, listen, start } from './peers.js';

const texts = ['café 😀', '', '\r\n\r\nContent-Length: 1\r\n\r\n', '☃'.repeat(100_000)];
const codec = json(contentLength());

async function connectToJsonRpc() {
  const server = createServer();
  const accepted = once(server, 'connection');
  const ours = framed(dial(await listen(server)), codec);
  const [socket] = await accepted;
  const theirs = createMessageConnection(new StreamMessageReader(socket), new StreamMessageWriter(socket));
  theirs.onRequest('echo', (params) => params);
  theirs.listen();
  onTestFinished(() => {
    theirs.dispose();
    socket.destroy();
  });
  return { ours, theirs };
}

test('vscode-jsonrpc answers our requests', async () => {
  const { ours } = await connectToJsonRpc();
  for (const [id, text] of texts.entries())
    ours.send({ jsonrpc: '2.0', id, method: 'echo', params: { text } });
  for (const [id, text] of texts.entries()) {
    expect(await ours.receive()).toEqual({ jsonrpc: '2.0', id, result: { text } });
  }
});

test("we answer vscode-jsonrpc's requests", async () => {
  const { ours, theirs } = await connectToJsonRpc();
  const replies = Promise.all(texts.map((text) => theirs.sendRequest('echo', { text })));
  for (const _ of texts) {
    const { id, params } = await ours.receive();
    await ours.send({ jsonrpc: '2.0', id, result: params.text });
  }
  expect(await replies).toEqual(texts);
});

test('initializes the JSON language server, and has it read a document', async () => {
  const bin = here('node_modules/vscode-json-languageserver/bin/vscode-json-languageserver');
  const child = start(process.execPath, [bin, '--stdio']);
  const server = framed({ readable: child.stdout, writable: child.stdin }, codec);
  const notify = (method, params) => server.send({ jsonrpc: '2.0', method, params });
  async function call(method, params) {
    await server.send({ jsonrpc: '2.0', id: method, method, params });
    for await (const message of server) if (message.id === method) return message.result;
  }

  const { capabilities } = await call('initialize', { processId: null, rootUri: null, capabilities: {} });
  expect(capabilities.documentSymbolProvider).toBe(true);
  await notify('initialized', {});
  const uri = 'untitled:menu.json';
  await notify('textDocument/didOpen', {
    textDocument: { uri, languageId: 'json', version: 1, text: '{"café 😀": 1}' },
  });
  expect(await call('textDocument/documentSymbol', { textDocument: { uri } })).toMatchObject([
    { name: 'café 😀' },
  ]);
  expect(await call('shutdown')).toBeNull();
  await notify('exit');
  expect(await server.receive()).toBeUndefined();
});
