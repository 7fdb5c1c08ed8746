import { isAscii, isUtf8 } from 'node:buffer';
import type { FrameError } from '@frames/netstring/codec';
import type { CaptureFlags } from '../io/read-capture.js';
import type { BadInput } from '../io/read-frames.js';
import { withFlagNames } from './flags.js';
import type { Flags } from './format.js';
import { type FormatName, formats } from './formats.js';

const ROW_SIZE = 16;

/** The fault, the bytes around it, and a likely cause if there is one. */
export function explain(
  bad: BadInput,
  name: FormatName,
  flags: Flags & CaptureFlags,
  wrapping?: string,
): string {
  const { skip = 0 } = flags;
  const cause = wrapping ? `the input looks like ${wrapping}` : likelyCause(bad, name, flags);
  const lines = [messageOf(bad.cause, name, skip), ...hexRows(bad, skip)];
  return [...lines, ...(cause ? [`Likely cause: ${cause}`] : [])].join('\n');
}

/** The codec counts from the first byte that it was given, and the user from the first of the input. */
export function messageOf({ message, offset }: FrameError, name: string, skipped: number): string {
  return withFlagNames(
    message.replace(/^\S+/, name).replace(`offset ${offset}`, `offset ${offset + skipped}`),
  );
}

/** The bytes ahead of the bad frame, and then its first bytes, with a mark where it starts. */
export function hexRows({ cause, before, rest }: BadInput, skipped = 0): string[] {
  const offset = cause.offset + skipped;
  const rows: [mark: string, offset: number, bytes: Buffer][] = [
    [' ', offset - before.length, before],
    ['>', offset, rest.subarray(0, ROW_SIZE)],
    [' ', offset + ROW_SIZE, rest.subarray(ROW_SIZE, 2 * ROW_SIZE)],
  ];
  return rows
    .filter(([, , bytes]) => bytes.length > 0)
    .map(([mark, start, bytes]) => {
      const hex = bytes.toString('hex').replace(/../g, '$& ');
      const text = bytes.toString('latin1').replace(/[^ -~]/g, '.');
      return `${mark} ${`${start}`.padStart(8)}  ${hex.padEnd(3 * ROW_SIZE)} ${text}`;
    });
}

function likelyCause(bad: BadInput, name: FormatName, flags: Flags): string | undefined {
  if (bad.rest.length <= 2 && /^\r?\n$/.test(bad.rest.toString())) {
    return 'a trailing newline, as `echo` adds. Use `printf` instead.';
  }
  const lacksComma = bad.message.endsWith('expected a comma') && !isAscii(bad.rest) && isUtf8(bad.rest);
  // The end of the last body is left over, ahead of the next header.
  const hasLeftover =
    name === 'content-length' &&
    !isAscii(bad.sample) &&
    /^[^\n]*[}\]](content-length:|$)/i.test(bad.rest.toString('latin1', 0, 1024));
  if (lacksComma || hasLeftover) {
    return 'a length that counts characters. It must count bytes.';
  }
  if (name === 'binary-message') {
    const { littleEndian, lengthOffset = 0, lengthSize, lengthAdjustment } = flags;
    if (readsBetter(bad, { ...flags, littleEndian: !littleEndian })) {
      return `the wrong byte order. Try ${littleEndian ? 'without' : 'with'} --little-endian.`;
    }
    const adjustment = -(lengthOffset + lengthSize);
    if (!lengthAdjustment && readsBetter(bad, { ...flags, lengthAdjustment: adjustment })) {
      return `a length that counts its own header. Try --length-adjustment ${adjustment}.`;
    }
  }
  if (bad.cause.offset === 0 && /^(fffe|feff|efbbbf)/.test(bad.sample.toString('hex', 0, 3))) {
    return "a byte-order mark. The bytes were saved as text, as by PowerShell's `>`.";
  }
  return undefined;
}

/** Whether other flags read the sample past the fault, and to a clean end if the input is known to end there. */
function readsBetter({ sample, cause, rest }: BadInput, flags: Flags): boolean {
  const decoder = formats['binary-message'](flags).codec.decoder();
  decoder.push(sample);
  try {
    while (decoder.read() !== undefined);
    if (cause.code === 'FRAME_TRUNCATED' && cause.offset + rest.length === sample.length) decoder.end();
  } catch {
    return false;
  }
  return decoder.offset > cause.offset;
}
