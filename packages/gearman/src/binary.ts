import type { Cursor, FrameContext, FrameError, Writer } from '@frames/core';
import { fromArg, holds, readArg } from './arg.js';
import type { Arg, Kind, Packet, PacketInput } from './packet.js';
import type { PacketType } from './types.js';

export const HEADER_SIZE = 12;
const REQUEST = 0x524551; // 'REQ'
const RESPONSE = 0x524553; // 'RES'
const NUL = 0;

/** For all of a packet's arguments together. libgearman allows 512-byte names, and gearmand about 8 KB. */
const MAX_ARGS_SIZE = 64 * 1024;

/** Reads the magic. If there is none, a line of text starts here, and the cursor stays put. */
export function readKind(cursor: Cursor): Kind | undefined {
  if (cursor.byte() !== NUL) {
    cursor.rewind();
    return 'admin';
  }
  const magic = cursor.uint(3);
  if (magic === undefined) return undefined;
  if (magic === REQUEST) return 'request';
  if (magic === RESPONSE) return 'response';
  const found = `0x${magic.toString(16).padStart(6, '0')}`;
  throw cursor.error('FRAME_MALFORMED', `found ${found} after a NUL, expected 'REQ' or 'RES'`);
}

/** Reads the arguments among a packet's `size` bytes into `args`, and returns how many bytes are left. */
export function readArgs(
  cursor: Cursor,
  type: PacketType,
  size: number,
  args: Packet['args'],
): number | undefined {
  let left = size;
  let allowed = MAX_ARGS_SIZE;
  for (let index = 0; index < type.args.length; index++) {
    const name = type.args[index] as string;
    const isLastArg = index === type.args.length - 1;
    const isLastField = isLastArg && !type.body;
    const separator = isLastField ? -1 : cursor.find(NUL, Math.min(left, allowed + 1));
    if (separator === undefined) return undefined;

    // With no separator the argument runs to the end. Perl's worker leaves it out ahead of an empty body.
    const length = separator < 0 ? left : separator;
    if (length > allowed) throw argsTooLarge(cursor, type);
    if (separator < 0 && !isLastArg) {
      const message = `found ${index + 1} of the fields of ${type.name}, expected ${type.args.join(', ')}`;
      throw cursor.error('FRAME_MALFORMED', message);
    }
    if (!cursor.has(length)) return undefined;
    const arg = readArg(cursor, length);
    args[name] = isLastField && name === 'job' ? withoutLastNul(arg) : arg;

    allowed -= length;
    left -= length;
    if (separator >= 0) {
      cursor.byte();
      left--;
    }
  }
  return left;
}

/** Writes all of a packet but its body. */
export function writeHead(
  packet: PacketInput<unknown>,
  type: PacketType,
  bodySize: number,
  writer: Writer,
): void {
  const { args } = packet;
  const separators = type.body ? type.args.length : Math.max(type.args.length - 1, 0);
  let argsSize = 0;
  for (const name of type.args) argsSize += writer.sizeOf(fromArg(args?.[name]));
  if (argsSize > MAX_ARGS_SIZE) throw argsTooLarge(writer, type);
  const size = argsSize + separators + bodySize;
  writer.checkSize(size);

  writer.uint(packet.kind === 'request' ? REQUEST : RESPONSE, 4);
  writer.uint(type.id, 4);
  writer.uint(size, 4);
  for (let index = 0; index < type.args.length; index++) {
    const name = type.args[index] as string;
    const value = fromArg(args?.[name]);
    writer.bytes(value);
    if (index === separators) break;
    if (holds(value, '\0'))
      throw new TypeError(`the ${name} of ${type.name} must not hold a NUL, which would end it`);
    writer.byte(NUL);
  }
}

/** gearmand puts a NUL after the handle in WORK_FAIL. */
function withoutLastNul(handle: Arg): Arg {
  if (typeof handle === 'string') return handle.endsWith('\0') ? handle.slice(0, -1) : handle;
  return handle.at(-1) === NUL ? handle.subarray(0, -1) : handle;
}

function argsTooLarge(context: FrameContext, type: PacketType): FrameError {
  const message = `found more than ${MAX_ARGS_SIZE} bytes of arguments in ${type.name}, expected at most that`;
  return context.error('FRAME_TOO_LARGE', message);
}
