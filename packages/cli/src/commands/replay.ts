import { basename } from 'node:path';
import { StringDecoder } from 'node:string_decoder';
import type { Row } from '@frames/compact-mix/codec';
import { hexRows } from '../formats/explain.js';
import { Failure, type Io, readInput, write } from '../io/io.js';
import { colour, html, type Style } from '../io/merged-styles.js';
import { BadInput, readFrames } from '../io/read-frames.js';
import { logCodec } from './record.js';

export async function replay(file: string, flags: { color?: true; html?: true }, io: Io): Promise<void> {
  const log = readLog(file, io);
  if (flags.html) return merge(log, html(basename(file)), io);
  if (flags.color) return merge(log, colour, io);
  for await (const rows of log) {
    for (const { channel, data } of rows) await write(channel === 0 ? io.stdout : io.stderr, data);
  }
}

async function merge(log: AsyncIterable<Row[]>, style: Style, io: Io): Promise<void> {
  // One decoder for each channel, as a character may be split between its rows.
  const decoders = [new StringDecoder(), new StringDecoder()];
  const mark = (text: string, channel: number): string => text && style.mark(text, channel === 1);
  let hasStarted = false;
  function show(texts: string[]): Promise<void> {
    const start = hasStarted ? '' : style.start;
    hasStarted = true;
    return write(io.stdout, start + texts.join(''));
  }
  const finish = (): Promise<void> =>
    show([...decoders.map((decoder, channel) => mark(decoder.end(), channel)), style.end]);
  try {
    for await (const rows of log) {
      await show(
        rows.map(({ channel, data }) => mark((decoders[channel] as StringDecoder).write(data), channel)),
      );
    }
  } catch (error) {
    // A file that cannot be read gives no page at all.
    if (hasStarted && error instanceof Failure) await finish();
    throw error;
  }
  await finish();
}

async function* readLog(file: string, io: Io): AsyncGenerator<Row[]> {
  try {
    for await (const rows of readFrames(logCodec.decoder(), readInput(file, io)))
      yield rows.map(({ frame }) => frame);
  } catch (error) {
    if (!(error instanceof BadInput)) throw error;
    const { code, offset } = error.cause;
    const isCut = code === 'FRAME_TRUNCATED';
    if (isCut) yield startOfRow(error.rest);
    const problem = isCut
      ? `the log is cut off at offset ${offset + error.rest.length} (or is not from \`frames record\`); everything before that was replayed`
      : `${file} is damaged, or is not from \`frames record\`: ${error.message}`;
    throw new Failure([problem, ...hexRows(error)].join('\n'));
  }
}

/** What there is of a row that is cut off: it is padded until it decodes, and the padding is taken off again. */
function startOfRow(bytes: Buffer): Row[] {
  const isInsideHeader = bytes.every((byte) => byte >= 0x80);
  if (isInsideHeader) return [];
  const decoder = logCodec.decoder();
  decoder.push(bytes);
  let row: Row | undefined;
  for (; !row; row = decoder.read()) decoder.push(Buffer.alloc(65_536));
  return [{ channel: row.channel, data: row.data.subarray(0, bytes.length - decoder.offset) }];
}
