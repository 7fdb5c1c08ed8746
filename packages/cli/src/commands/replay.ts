import { stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { StringDecoder } from 'node:string_decoder';
import type { Row } from '@frames/compact-mix/codec';
import { hexRows } from '../formats/explain.js';
import { cutRow, isLog, logCodec } from '../formats/log.js';
import { Failure, type Io, readInput, write } from '../io/io.js';
import { colour, html, type Style } from '../io/merged-styles.js';
import { BadInput, readFrames } from '../io/read-frames.js';

const MOST_HELD = 16 * 1024 * 1024;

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
    for await (const rows of readFrames(logCodec, readIfLog(file, io))) yield rows.map(({ frame }) => frame);
  } catch (error) {
    if (!(error instanceof BadInput)) throw error;
    const { code, offset } = error.cause;
    const isCut = code === 'FRAME_TRUNCATED';
    const row = isCut && cutRow(error.rest);
    if (row) yield [row];
    const problem = isCut
      ? `the log is cut off at offset ${offset + error.rest.length} (or is not from \`frames record\`); everything before that was replayed`
      : `${file} is damaged, or is not from \`frames record\`: ${error.message}`;
    throw new Failure([problem, ...hexRows(error)].join('\n'));
  }
}

/** Gives nothing until the input is known to be a log. A file is read twice, and a pipe is buffered up to MOST_HELD. */
async function* readIfLog(file: string, io: Io): AsyncGenerator<Buffer> {
  const input = readInput(file, io);
  const held: Buffer[] = [];
  let heldSize = 0;
  async function* hold(): AsyncGenerator<Buffer> {
    for (let next = await input.next(); !next.done; next = await input.next()) {
      held.push(next.value);
      heldSize += next.value.length;
      if (heldSize > MOST_HELD) return;
      yield next.value;
    }
  }
  const isFile = file !== '-' && (await stat(file).catch(() => undefined))?.isFile();
  try {
    if (!(await isLog(isFile ? readInput(file, io) : hold())) && heldSize <= MOST_HELD) {
      const name = file === '-' ? 'the input' : file;
      throw new Failure(
        `${name} is not a log from \`frames record\`, or is damaged; nothing was replayed.\n` +
          'To see it as rows all the same: frames decode compact-mix --channels 2',
      );
    }
    yield* held.splice(0);
    yield* input;
  } finally {
    await input.return(undefined);
  }
}
