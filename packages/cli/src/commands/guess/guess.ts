import { flagWords } from '../../formats/flags.js';
import { SNIFF_SIZE, wrappingOf } from '../../formats/sniff.js';
import { quoted } from '../../io/escape.js';
import { Failure, type Io, write } from '../../io/io.js';
import { type CaptureFlags, readCapture } from '../../io/read-capture.js';
import { BOLD, DIM, screenOf } from '../../io/table.js';
import { findFits } from './find-fits.js';
import { prefaceOf } from './preface.js';
import { framedSize, type Reading, read, type Sample } from './reading.js';
import { strictCandidates, strictFits } from './strict-fits.js';

const SAMPLE_SIZE = 4 * 1024 * 1024;

export async function guess(file: string, flags: CaptureFlags, io: Io): Promise<void> {
  const { bytes, isWhole } = await readSample(readCapture(file, flags, io));
  if (bytes.length === 0) throw new Failure('nothing fits: the input is empty');
  const preface = prefaceOf(bytes);
  const sample = { bytes: bytes.subarray(preface), isWhole };
  const skip = (flags.skip ?? 0) + preface;

  const wrapping = wrappingOf(bytes.subarray(0, SNIFF_SIZE), file, flags);
  const fits = wrapping ? strictFits(strictCandidates, sample) : findFits(sample);
  if (wrapping && fits.length === 0) throw new Failure(`the input looks like ${wrapping}`);
  if (fits.length === 0) {
    throw new Failure(
      `nothing fits these ${bytes.length} bytes. They may be too few, encrypted, or both directions mixed.\n` +
        'If they start with a long preface or deep inside a frame, try --skip <bytes>.',
    );
  }

  const { paint } = screenOf(io.stdout, io.env);
  const lines = fits.map((fit) => {
    const start = skip + (fit.reading.candidate.skip ?? 0);
    const input = [
      ...(flags.hex ? ['--hex'] : []),
      ...(flags.peer ? ['--peer', flags.peer] : []),
      ...(start ? ['--skip', `${start}`] : []),
      ...fileWords(file),
    ];
    const reading = read(fit.reading.candidate, sample);
    const command = ['frames', 'decode', ...formatWords(reading), ...input].map(quoted).join(' ');
    return `${paint(BOLD, command)}\n${paint(DIM, `  # ${describe(reading, sample, skip)}`)}\n`;
  });
  await write(io.stdout, lines.join(''));
}

async function readSample(chunks: AsyncIterable<Buffer>): Promise<Sample> {
  const parts: Buffer[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    parts.push(chunk);
    size += chunk.length;
    if (size > SAMPLE_SIZE) return { bytes: Buffer.concat(parts, SAMPLE_SIZE), isWhole: false };
  }
  return { bytes: Buffer.concat(parts), isWhole: true };
}

function fileWords(file: string): string[] {
  if (file === '-') return [];
  return [file.startsWith('-') ? `./${file}` : file];
}

function formatWords({ candidate: { name, flags }, frames }: Reading): string[] {
  if (!flags.channels) return [name, ...flagWords(flags)];
  // Any count with the same bit length decodes alike, so the smallest that holds these frames is given.
  const channels = frames.reduce(
    (count, { shown }) => Math.max(count, Number(shown.fields?.channel) + 1),
    flags.channels / 2 + 1,
  );
  return [name, ...flagWords({ channels })];
}

function describe(
  { candidate, frames, covered, ending }: Reading,
  { bytes, isWhole }: Sample,
  skip: number,
): string {
  const sizes = Float64Array.from(frames, ({ shown }) => shown.size).sort();
  const [least, median, most] = [sizes[0], sizes[sizes.length >> 1], sizes.at(-1)];
  const noise = candidate.flags.marker ? covered - framedSize(frames) : 0;
  const [used, size] = [covered - noise, bytes.length].map((end) => end - (candidate.skip ?? 0)) as [
    number,
    number,
  ];
  const facts = [
    `${frames.length} ${frames.length === 1 ? 'frame' : 'frames'}`,
    `${used} of ${isWhole ? '' : 'the first '}${size} bytes (${Math.floor((100 * used) / size)}%)`,
    least === most ? `size ${least}` : `sizes ${least} to ${most} (median ${median})`,
  ];
  const notes = [
    noise > 0 && `${noise} ${noise === 1 ? 'byte is' : 'bytes are'} outside any frame`,
    ending === 'cut' && 'the next frame is cut off',
    ending === 'fault' && `bad input at offset ${skip + covered}`,
    candidate.protocol && `the layout of ${candidate.protocol}`,
  ].filter(Boolean);
  return [facts.join(', '), ...notes].join('; ');
}
