// Whatever a peer sends to `marked`, a byte must cost about the same in a long stream as in a short one.

import { crc32 } from 'node:zlib';
import { binaryMessage, marked } from '@frames/binary-message/codec';
import { delimited, ndjson } from '@frames/lines/codec';
import { chunksOf } from '../contract/chunks.js';
import { show } from './figures.js';

const TITLE = 'marked, on the worst input';
const TARGET = 1.5;
const marker = '~';
const checksum = { size: 4, compute: (bytes) => crc32(bytes) };

/** Each is a codec, and the byte that follows the first marker again and again. */
const cases = {
  'only markers, with a delimiter': [marked(delimited({ delimiter: '\x1c\r' }), { marker }), marker],
  'only markers, with a length and a CRC': [
    marked(binaryMessage({ lengthSize: 2 }), { marker, checksum }),
    marker,
  ],
  'blank lines behind one marker': [marked(ndjson(), { marker }), '\n'],
};

function nanosecondsPerByte([codec, filler], size) {
  const chunks = chunksOf(Buffer.alloc(size, filler).fill(marker, 0, 1), 1024);
  const [decoder, start] = [codec.decoder(), performance.now()];
  for (const chunk of chunks) {
    decoder.push(chunk);
    decoder.read();
  }
  decoder.pushEnd();
  decoder.read();
  decoder.end();
  return ((performance.now() - start) * 1e6) / size;
}

/** Prints a table, and returns how many targets were missed. */
export function measureMarkers(filter) {
  if (!filter.test(TITLE)) return 0;
  console.log(`\n| ${TITLE} | a byte of 256 KiB | of 2 MiB | ratio | target |\n|---|--:|--:|--:|---|`);
  let missed = 0;
  for (const [name, each] of Object.entries(cases)) {
    // The first run warms the compiler up.
    const [, short, long] = [2 ** 16, 2 ** 18, 2 ** 21].map((size) => nanosecondsPerByte(each, size));
    const isMissed = long / short > TARGET;
    missed += isMissed;
    const target = `≤ ${TARGET}×${isMissed ? ', **missed**' : ''}`;
    console.log(`| ${name} | ${show(short)} ns | ${show(long)} ns | ${show(long / short)}× | ${target} |`);
  }
  return missed;
}
