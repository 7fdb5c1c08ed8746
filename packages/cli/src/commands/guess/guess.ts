import { withoutStack } from '@frames/core';
import { flagWords } from '../../formats/flags.js';
import { SNIFF_SIZE, wrappingOf } from '../../formats/sniff.js';
import { quoted } from '../../io/escape.js';
import { CommandError, type Io, write } from '../../io/io.js';
import { Progress } from '../../io/progress.js';
import { type CaptureFlags, readCapture } from '../../io/read-capture.js';
import { BOLD, DIM, screenOf } from '../../io/table.js';
import { findFits } from './find-fits.js';
import { prefaceOf } from './preface.js';
import type { Sample } from './reading.js';
import { shareOf, type Trial } from './trial.js';

const SAMPLE_SIZE = 4 * 1024 * 1024;
/** A hex dump is slow to read. Its sample ends sooner, once it has this many bytes and has taken this much CPU time. */
const [ENOUGH_HEX, LONGEST_HEX_MS] = [256 * 1024, 700];

export async function guess(file: string, flags: CaptureFlags, io: Io): Promise<void> {
  const { bytes, isWhole } = await readSample(file, flags, io);
  if (bytes.length === 0) throw new CommandError('nothing fits: the input is empty');
  const preface = prefaceOf(bytes);
  const skip = (flags.skip ?? 0) + preface;
  const wrapping = wrappingOf(bytes.subarray(0, SNIFF_SIZE), file, flags);

  const progress = new Progress(io);
  let steps = 0;
  const onStep = (): void => progress.show(`guessing, at try ${++steps}`);
  const sample = { bytes: bytes.subarray(preface), isWhole, onStep };
  // This may meet thousands of errors, and the command never prints a stack trace.
  const trials = withoutStack(() => findFits(sample, { onlyStrict: Boolean(wrapping) }));
  progress.erase();
  if (wrapping && trials.length === 0) throw new CommandError(`the input looks like ${wrapping}`);
  if (trials.length === 0) {
    throw new CommandError(
      `nothing fits these ${bytes.length} bytes. They may be too few, encrypted, or both directions mixed.\n` +
        'If they start with a long preface or deep inside a frame, try --skip <bytes>.',
    );
  }

  const { paint } = screenOf(io.stdout, io.env);
  const lines = trials.map((trial) => {
    const { candidate } = trial;
    const start = skip + (candidate.skip ?? 0);
    const words = [
      ...['frames', 'decode', candidate.name, ...flagWords(candidate.flags)],
      ...(flags.hex ? ['--hex'] : []),
      ...(flags.peer ? ['--peer', flags.peer] : []),
      ...(start ? ['--skip', `${start}`] : []),
      ...fileWords(file),
    ];
    return `${paint(BOLD, words.map(quoted).join(' '))}\n${paint(DIM, `  # ${describe(trial, sample, skip)}`)}\n`;
  });
  await write(io.stdout, lines.join(''));
}

async function readSample(file: string, flags: CaptureFlags, io: Io): Promise<Omit<Sample, 'onStep'>> {
  const parts: Buffer[] = [];
  let size = 0;
  const start = process.cpuUsage();
  const progress = new Progress(io);
  const showSize = (): void => progress.show(`read ${size} bytes; waiting for the end, or for 4 MiB`);
  // The line would get in the way of someone who is pasting the input.
  const timer = file === '-' && io.stdin.isTTY ? undefined : setInterval(showSize, 100);
  try {
    for await (const chunk of readCapture(file, flags, io)) {
      parts.push(chunk);
      size += chunk.length;
      const isSlow = flags.hex && size > ENOUGH_HEX && process.cpuUsage(start).user > 1000 * LONGEST_HEX_MS;
      if (size > SAMPLE_SIZE || isSlow)
        return { bytes: Buffer.concat(parts, Math.min(size, SAMPLE_SIZE)), isWhole: false };
    }
    return { bytes: Buffer.concat(parts), isWhole: true };
  } finally {
    clearInterval(timer);
    progress.erase();
  }
}

function fileWords(file: string): string[] {
  if (file === '-') return [];
  return [file.startsWith('-') ? `./${file}` : file];
}

function describe(trial: Trial, { bytes, isWhole }: Sample, skip: number): string {
  const { candidate, sizes, given, covered, dropped, ending } = trial;
  const [least, median, most] = [sizes[0], sizes[sizes.length >> 1], sizes.at(-1)];
  const start = candidate.skip ?? 0;
  const first = isWhole && given === bytes.length ? '' : 'the first ';
  const facts = [
    `${sizes.length} ${sizes.length === 1 ? 'frame' : 'frames'}`,
    `${covered - dropped - start} of ${first}${given - start} bytes (${Math.floor(100 * shareOf(trial) + 1e-9)}%)`,
    least === most ? `size ${least}` : `sizes ${least} to ${most} (median ${median})`,
  ];
  const notes = [
    dropped > 0 && `${dropped} ${dropped === 1 ? 'byte is' : 'bytes are'} outside any frame`,
    ending === 'cut' && 'the next frame is cut off',
    ending === 'fault' && `bad input at offset ${skip + covered}`,
    candidate.protocol && `the layout of ${candidate.protocol}`,
  ].filter(Boolean);
  return [facts.join(', '), ...notes].join('; ');
}
