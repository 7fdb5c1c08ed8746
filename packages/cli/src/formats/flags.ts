import { InvalidArgumentError, Option } from 'commander';
import { Failure, USAGE } from '../io/io.js';
import type { Flags, Format } from './format.js';
import { type FormatName, formats } from './formats.js';
import { isObject } from './json-bytes.js';

function integer(text: string): number {
  if (!/^(-?\d+|Infinity)$/.test(text)) throw new InvalidArgumentError('Expected a whole number.');
  return Number(text);
}

/** Dumps count in hex, so that is taken too. */
export function byteCount(text: string): number {
  if (!/^(\d+|0x[\da-f]+)$/i.test(text))
    throw new InvalidArgumentError('Expected a number such as 24 or 0x18.');
  return Number(text);
}

function jsonObject(text: string): object {
  try {
    const value: unknown = JSON.parse(text);
    if (isObject(value)) return value;
  } catch {
    // The message below serves for this too.
  }
  throw new InvalidArgumentError('Expected JSON such as {"PING":{"id":100,"args":["from"]}}.');
}

interface Flag {
  syntax: string;
  help: string;
  parse?: (text: string) => unknown;
  /** The formats that take it. */
  only?: FormatName[];
  isRequired?: true;
}

const BINARY: FormatName[] = ['binary-message'];
const LINES: FormatName[] = ['lines', 'ndjson'];

const FLAGS: Record<keyof Flags, Flag> = {
  maxFrameSize: {
    syntax: '--max-frame-size <bytes>',
    help: 'the largest payload (default: 16777216)',
    parse: integer,
  },
  channels: {
    syntax: '--channels <count>',
    help: 'how many there are',
    parse: integer,
    only: ['compact-mix'],
    isRequired: true,
  },
  lengthSize: {
    syntax: '--length-size <bytes>',
    help: '1, 2, 3, 4 or 8',
    parse: integer,
    only: BINARY,
    isRequired: true,
  },
  littleEndian: { syntax: '--little-endian', help: "the length's byte order", only: BINARY },
  lengthOffset: {
    syntax: '--length-offset <bytes>',
    help: 'bytes ahead of the length',
    parse: integer,
    only: BINARY,
  },
  lengthAdjustment: {
    syntax: '--length-adjustment <n>',
    help: 'added to the length',
    parse: integer,
    only: BINARY,
  },
  keepHeader: { syntax: '--keep-header', help: 'a frame is the whole message', only: BINARY },
  types: { syntax: '--types <json>', help: 'extra packet types', parse: jsonObject, only: ['gearman'] },
  crlf: { syntax: '--crlf', help: 'write CRLF; both ends are always read', only: LINES },
  lossy: { syntax: '--lossy', help: 'read bad UTF-8 as U+FFFD', only: LINES },
  delimiter: {
    syntax: '--delimiter <bytes>',
    help: "such as '\\0', '\\r\\n' or '\\x1e'",
    only: ['delimited'],
    isRequired: true,
  },
};

const nameOf = (flag: Flag): string => flag.syntax.split(' ')[0] as string;

export function codecOptions(): Option[] {
  return Object.values(FLAGS).map(({ syntax, help, parse, only, isRequired }) => {
    const option = new Option(
      syntax,
      only ? `${only.join(', ')}: ${help}${isRequired ? ' (required)' : ''}` : help,
    );
    return parse ? option.argParser(parse) : option;
  });
}

export function openFormat(name: FormatName, flags: Flags): Format {
  for (const [key, flag] of Object.entries(FLAGS)) {
    const isGiven = key in flags;
    if (flag.only?.includes(name) && flag.isRequired && !isGiven)
      throw new Failure(`${name} needs ${flag.syntax}`, USAGE);
    if (flag.only && !flag.only.includes(name) && isGiven) {
      throw new Failure(`${nameOf(flag)} is for ${flag.only.join(' and ')}, not ${name}`, USAGE);
    }
  }
  try {
    return formats[name](flags);
  } catch (error) {
    throw new Failure(withFlagNames((error as Error).message), USAGE);
  }
}

/** The codecs name an option at the start of a message or in brackets. Here it is a flag. */
export function withFlagNames(message: string): string {
  return message.replace(/^\w+(?= must)|(?<=\()\w+(?=\))/g, (word) =>
    Object.hasOwn(FLAGS, word) ? nameOf(FLAGS[word as keyof Flags]) : word,
  );
}

/** The command-line words for these options, less those that are 0 or false. */
export function flagWords(flags: Partial<Flags>): string[] {
  return Object.entries(flags).flatMap(([key, value]) => {
    const name = nameOf(FLAGS[key as keyof Flags]);
    if (!value) return [];
    return value === true ? [name] : [name, `${value}`];
  });
}
