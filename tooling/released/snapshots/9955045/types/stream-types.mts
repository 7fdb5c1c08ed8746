import * as compactMix from '@frames/compact-mix';
import { createDecodeStream, createEncodeStream, type LinesOptions, ndjson } from '@frames/lines';
import * as netstring from '@frames/netstring';
import * as sequencer from '@frames/sequencer';
import { is } from './exact.mjs';

// A codec in place of options gives the stream its type.
createDecodeStream(ndjson<number>(), { highWaterMark: 1 }).on('data', (value) => is<number>()(value));
for await (const { id } of createDecodeStream(ndjson<{ id: 1 }>())) is<1>()(id);
netstring
  .createDecodeStream(netstring.text(netstring.netstring()))
  .on('data', (frame) => is<string>()(frame));
createDecodeStream(netstring.netstring()).on('data', (frame) => frame.readUInt8());
createEncodeStream(ndjson<number>(), { highWaterMark: 1 }).on('data', (bytes) => bytes.readUInt8());
sequencer.createEncodeStream(sequencer.sequencer()).pipe(sequencer.createDecodeStream(sequencer.sequencer()));

declare const maybe: LinesOptions | undefined;
createDecodeStream(maybe).on('data', (line) => is<string>()(line));
createDecodeStream({ onSkip: (error) => is<number>()(error.offset) });
const options: Parameters<typeof createDecodeStream>[0] = { lossy: true, highWaterMark: 1 };
const stream: ReturnType<typeof createDecodeStream> = createDecodeStream(options);
stream.on('data', (line) => is<string>()(line));

// @ts-expect-error: the format's options belong to the codec
createDecodeStream(ndjson(), { lossy: true });
// @ts-expect-error: compact-mix needs its options
compactMix.createDecodeStream();
