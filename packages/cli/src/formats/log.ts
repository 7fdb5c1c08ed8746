// The log of `frames record`. It has no signature, and most text decodes as rows until its last few bytes.
// So a file that does not decode whole is judged by whether its rows look like a program's writes.

import { compactMix, type Row } from '@frames/compact-mix/codec';
import type { Placed } from '../io/frame-reader.js';
import { BadInput, readFrames } from '../io/read-frames.js';
import { isPlainText, isText } from './plain-text.js';
import { packagingOf } from './sniff.js';

/** Channel 0 is stdout, and channel 1 is stderr. */
export const logCodec = compactMix({ channels: 2 });

/** More than `record` ever reads from a pipe at once. */
export const LARGEST_ROW = 256 * 1024;
const BLOCK_SIZE = 512;

/** Whether the input is a log. It stops reading as soon as it knows. Any input that decodes to its end counts. */
export async function isLog(chunks: AsyncIterable<Buffer>): Promise<boolean> {
  let [rows, likely] = [0, 0];
  try {
    for await (const placed of readFrames(logCodec, chunks)) {
      rows += placed.length;
      likely += placed.filter(looksWritten).length;
      if (2 * likely > rows) return true;
    }
    return true;
  } catch (error) {
    if (!(error instanceof BadInput)) throw error;
    if (likely > 0 && 2 * likely >= rows) return true;
    const { cause, sample, rest } = error;
    if (cause.code !== 'FRAME_TRUNCATED' || packagingOf(sample)) return false;
    // Binary output that is cut off gives no evidence either way, so it is accepted.
    return !isText(sample) && (cutRow(rest)?.size ?? 0) <= LARGEST_ROW;
  }
}

/** Programs write whole lines or blocks. Other text counts only if the row's header could not itself be text. */
function looksWritten({ frame: { data } }: Placed<Row>): boolean {
  if (data.length % BLOCK_SIZE === 0) return true;
  const hasTextHeader = data.length < 64 && (data.length >= 16 || (data.length >= 4 && data.length <= 6));
  return (data.at(-1) === 0x0a || !hasTextHeader) && isPlainText(data);
}

/** The part of a cut-off row that did arrive. The row is padded until it decodes, and the padding is then removed. */
export function cutRow(bytes: Buffer): (Row & { size: number }) | undefined {
  const isInsideHeader = bytes.every((byte) => byte >= 0x80);
  if (isInsideHeader) return undefined;
  const decoder = logCodec.decoder();
  decoder.push(bytes);
  let row: Row | undefined;
  for (; !row; row = decoder.read()) decoder.push(Buffer.alloc(65_536));
  const { channel, data } = row;
  return { channel, data: data.subarray(0, bytes.length - decoder.offset), size: data.length };
}
