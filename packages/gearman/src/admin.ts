import {
  type Cursor,
  type FrameContext,
  type FrameError,
  type Payload,
  toBytes,
  toText,
  type Writer,
} from '@frames/core';
import { fromArg, holds, toArg } from './arg.js';
import type { Arg, Packet, PacketInput } from './packet.js';
import { type AdminType, adminTypes } from './types.js';

export const NEWLINE = 0x0a;

/** A `workers` line lists every function of a worker, so it can be long. */
export const MAX_LINE_SIZE = 1024 * 1024;

// A row of `status` is a function's name, which may well start with OK or ERR, and then its counts.
const STATUS_ROW = /\t\d+\t\d+\t\d+$/;

export function readLine(
  cursor: Cursor,
  known: Record<keyof typeof adminTypes, AdminType>,
): Packet | undefined {
  const length = cursor.find(NEWLINE, MAX_LINE_SIZE + 1);
  if (length === undefined) return undefined;
  if (length < 0) throw lineTooLarge(cursor);
  const line = trim(cursor.take(length) as Uint8Array);
  cursor.byte();

  const [word, rest] = splitWord(line);
  const isReply =
    (word === 'OK' || (word === 'ERR' && rest.length > 0)) && !STATUS_ROW.test(toText(line, true));
  if (isReply && word === 'OK') {
    return { kind: 'admin', type: known.ok, args: { line: rest.length > 0 ? toArg(rest) : undefined } };
  }
  if (isReply) {
    const [code, message] = splitWord(rest);
    return { kind: 'admin', type: known.error, args: { code, message: toArg(message) } };
  }
  if (word === '.' && rest.length === 0) return { kind: 'admin', type: known['block-complete'], args: {} };
  return { kind: 'admin', type: known.line, args: { line: toArg(line) } };
}

export function writeLine({ type, args }: PacketInput<unknown>, writer: Writer): void {
  const words = wordsOf(typeof type === 'string' ? type : type?.name, args ?? {});
  let size = words.length - 1;
  for (const [index, word] of words.entries()) {
    if (holds(word, '\n'))
      throw new TypeError('an admin line must not hold a newline, which would start another');
    if (index > 0) writer.bytes(' ');
    writer.bytes(word);
    size += writer.sizeOf(word);
  }
  if (size > MAX_LINE_SIZE) throw lineTooLarge(writer);
  writer.byte(NEWLINE);
}

function wordsOf(name: string, args: NonNullable<PacketInput['args']>): Payload[] {
  const isPresent = (word: Payload): boolean => word.length > 0;
  switch (name) {
    case adminTypes.ok.name:
      return ['OK', fromArg(args.line)].filter(isPresent);
    case adminTypes.error.name: {
      const code = toBytes(fromArg(args.code));
      if (code.length === 0 || code.some(isSpace))
        throw new TypeError('the code of an admin error must be one word');
      return ['ERR', code, fromArg(args.message)].filter(isPresent);
    }
    case adminTypes.line.name: {
      const line = fromArg(args.line);
      if (line[0] === '\0' || line[0] === 0) {
        throw new TypeError('an admin line must not start with a NUL, as a binary packet does');
      }
      return [line];
    }
    case adminTypes['block-complete'].name:
      return ['.'];
    default:
      throw new TypeError(`Received unknown type of admin packet ${name}`);
  }
}

function lineTooLarge(context: FrameContext): FrameError {
  const message = `found an admin line of more than ${MAX_LINE_SIZE} bytes, expected a newline by then`;
  return context.error('FRAME_TOO_LARGE', message);
}

function isSpace(byte: number | undefined): boolean {
  return byte === 0x20 || (byte !== undefined && byte >= 0x09 && byte <= 0x0d);
}

function trim(bytes: Uint8Array): Uint8Array {
  let start = 0;
  let end = bytes.length;
  while (isSpace(bytes[start])) start++;
  while (end > start && isSpace(bytes[end - 1])) end--;
  return bytes.subarray(start, end);
}

function splitWord(line: Uint8Array): [word: Arg, rest: Uint8Array] {
  const space = line.findIndex(isSpace);
  const end = space < 0 ? line.length : space;
  return [toArg(line.subarray(0, end)), trim(line.subarray(end))];
}
