import { packagingOf } from '../formats/sniff.js';
import type { Peer } from './hex/peers.js';
import { readHex } from './hex/read-hex.js';
import { CommandError, type Io, readInput, warn } from './io.js';

export interface CaptureFlags {
  hex?: true;
  peer?: Peer;
  skip?: number;
}

/** The bytes to decode, after `--hex` and `--skip` have been applied to the file. */
export async function* readCapture(
  file: string,
  { hex, peer, skip = 0 }: CaptureFlags,
  io: Io,
): AsyncGenerator<Buffer> {
  const input = readInput(file, io);
  let size = 0;
  for await (const chunk of hex
    ? readHex(refusePackaging(input, file), peer, (text) => warn(text, io))
    : input) {
    if (size + chunk.length > skip) yield chunk.subarray(Math.max(skip - size, 0));
    size += chunk.length;
  }
  if (size < skip) throw new CommandError(`cannot --skip ${skip} bytes: the input has ${size}`);
}

async function* refusePackaging(chunks: AsyncIterable<Buffer>, file: string): AsyncGenerator<Buffer> {
  let isFirst = true;
  for await (const chunk of chunks) {
    const packaging = isFirst && packagingOf(chunk, file);
    if (packaging) throw new CommandError(`the input is not hex: it looks like ${packaging}`);
    isFirst = false;
    yield chunk;
  }
}
