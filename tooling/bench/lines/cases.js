// The inputs and the readers for lines and Content-Length. A reader passes each frame of a Node stream to `take`.

import { createInterface } from 'node:readline';
import * as headed from '@frames/content-length';
import { createDecodeStream, ndjson } from '@frames/lines';
import split2 from 'split2';
import { StreamMessageReader } from 'vscode-jsonrpc/node';

const WORDS = 'the quick brown fox jumps over the lazy dog ';

function linesOf(size, count, start = '') {
  const frame = (index) =>
    `${start}${index} `.padEnd(size - (Buffer.byteLength(start) - start.length), WORDS);
  return { count, frame, wire: (line) => `${line}\n` };
}

function messagesOf(size, count, wrap) {
  const message = (id, text) => ({
    jsonrpc: '2.0',
    id,
    method: 'window/logMessage',
    params: { type: 3, text },
  });
  const frame = (id) => message(id, ''.padEnd(size - JSON.stringify(message(id, '')).length, WORDS));
  return { count, frame, wire: (value) => wrap(JSON.stringify(value)) };
}

export const inputs = {
  '32 B': linesOf(32, 50_000),
  '32 B, not ASCII': linesOf(32, 50_000, 'é'),
  '1 KiB': linesOf(1024, 5000),
  '8 MiB': linesOf(8 * 2 ** 20, 1),
  '200 B JSON lines': messagesOf(200, 10_000, (text) => `${text}\n`),
  '200 B JSON': messagesOf(200, 10_000, (text) => `Content-Length: ${text.length}\r\n\r\n${text}`),
};

const AS_BYTES = { name: 'application/json', decode: async (bytes) => bytes };
const piped = (create) => (source, take) => source.pipe(create()).on('data', take);

export const readers = {
  'lines createDecodeStream': piped(createDecodeStream),
  'ndjson, in a Node stream': piped(() => createDecodeStream(ndjson())),
  'json(contentLength()), in a Node stream': piped(() =>
    headed.createDecodeStream(headed.json(headed.contentLength())),
  ),
  'content-length createDecodeStream': piped(headed.createDecodeStream),
  split2: piped(split2),
  'split2(JSON.parse)': piped(() => split2(JSON.parse)),
  readline: (input, take) => createInterface({ input, crlfDelay: Infinity }).on('line', take),
  'vscode-jsonrpc reader': (source, take) => new StreamMessageReader(source).listen(take),
  'vscode-jsonrpc reader, not parsing': (source, take) =>
    new StreamMessageReader(source, { contentTypeDecoder: AS_BYTES }).listen(take),
};

/** Ours, theirs, the input, and the least that their time over ours may be. */
export const rows = [
  ...[['32 B', 1], ['32 B, not ASCII'], ['1 KiB', 2], ['8 MiB', 20]].flatMap(([input, target]) => [
    ['lines createDecodeStream', 'split2', input, target],
    ['lines createDecodeStream', 'readline', input],
  ]),
  ['ndjson, in a Node stream', 'split2(JSON.parse)', '200 B JSON lines'],
  ['json(contentLength()), in a Node stream', 'vscode-jsonrpc reader', '200 B JSON', 2.2],
  ['content-length createDecodeStream', 'vscode-jsonrpc reader, not parsing', '200 B JSON', 3],
];
