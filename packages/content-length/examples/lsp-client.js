// Asks a language server about a file, and prints its symbols, its folds and its problems.
//   node lsp-client.js settings.json json vscode-json-languageserver --stdio

import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { contentLength, framed, json, requests } from '@frames/content-length/codec';

const [file, languageId, command, ...args] = process.argv.slice(2);
const child = spawn(command, args, { stdio: ['pipe', 'pipe', 'inherit'] });
const connection = framed({ readable: child.stdout, writable: child.stdin }, json(contentLength()));
const send = (message) => connection.send({ jsonrpc: '2.0', ...message });

const server = requests(connection, {
  // The server numbers its own requests too, and those have a method. A stray message may be any JSON value.
  idOf: (message) => (message?.method ? undefined : message?.id),
  async onMessage(message) {
    const { id, method, params } = message ?? {};
    if (method && id !== undefined) send({ id, error: { code: -32_601, message: 'Method not found' } });
    if (method !== 'textDocument/publishDiagnostics') return;
    for (const { message } of params.diagnostics) console.log(`problem: ${message}`);
    await call('shutdown');
    send({ method: 'exit' });
  },
});

let lastId = 0;
async function call(method, params) {
  const id = ++lastId;
  const { result, error } = await server.request(
    { jsonrpc: '2.0', id, method, params },
    { id, timeout: 30_000 },
  );
  if (error) throw new Error(`${method}: ${error.message}`);
  return result;
}

await call('initialize', { processId: process.pid, rootUri: null, capabilities: {} });
send({ method: 'initialized', params: {} });

const textDocument = { uri: pathToFileURL(file).href };
const opened = { ...textDocument, languageId, version: 1, text: readFileSync(file, 'utf8') };
send({ method: 'textDocument/didOpen', params: { textDocument: opened } });

const [symbols, folds] = await Promise.all([
  call('textDocument/documentSymbol', { textDocument }),
  call('textDocument/foldingRange', { textDocument }),
]);
for (const { name } of symbols) console.log(`symbol: ${name}`);
for (const { startLine, endLine } of folds) console.log(`fold: lines ${startLine + 1} to ${endLine + 1}`);
await server.done;
