import { binaryMessage, fixedSize } from '@frames/binary-message/codec';
import { cobs } from '@frames/cobs/codec';
import { compactMix, type Row } from '@frames/compact-mix/codec';
import { multibuffer } from '@frames/multibuffer/codec';
import { netstring, type Payload } from '@frames/netstring/codec';
import { slip } from '@frames/slip/codec';
import { type BytesFormat, bytesFormat } from './bytes-format.js';
import { deviceFormats } from './device-formats.js';
import { after, type Flags, type Format } from './format.js';
import { gearmanFormat } from './gearman-format.js';
import { bytesFromJson } from './json-bytes.js';
import { contentLengthFormat, delimitedFormat, linesFormat, ndjsonFormat } from './text-formats.js';

function compactMixFormat(flags: Flags): Format<Row, Row<Payload>> {
  return {
    codec: compactMix(flags),
    column: ['channel', 7],
    keys: ['channel'],
    show: ({ channel, data }) => ({
      size: data.length,
      fields: { channel },
      payload: data as Buffer,
      label: `${channel}`,
    }),
    fromJson: (line) => ({ channel: line.channel as number, data: bytesFromJson(line) }),
    fromText: (data) => ({ channel: 0, data }),
  };
}

function binaryMessageFormat(flags: Flags): BytesFormat {
  const codec = binaryMessage(flags);
  const { lengthOffset, lengthSize, keepHeader } = flags;
  if (!lengthOffset || keepHeader) return bytesFormat(codec);

  // The codec would drop the bytes ahead of the length, so they are kept beside the payload, in hex.
  const headerSize = lengthOffset + lengthSize;
  function message(payload: Buffer, prefix: unknown = '00'.repeat(lengthOffset as number)): Buffer {
    if (typeof prefix !== 'string' || prefix.length / 2 !== lengthOffset || /[^\da-f]/i.test(prefix)) {
      throw new TypeError(`"prefix" must be ${lengthOffset} bytes in hex (lengthOffset)`);
    }
    return Buffer.concat([Buffer.from(prefix, 'hex'), Buffer.alloc(lengthSize), payload]);
  }
  return {
    codec: binaryMessage({ ...flags, keepHeader: true }),
    column: ['prefix', Math.max(lengthOffset * 2, 6)],
    keys: ['prefix'],
    show(frame: Buffer) {
      const prefix = frame.toString('hex', 0, lengthOffset);
      return {
        size: frame.length - headerSize,
        fields: { prefix },
        payload: frame.subarray(headerSize),
        label: prefix,
      };
    },
    fromJson: (line) => message(bytesFromJson(line), line.prefix),
    fromText: (line) => message(Buffer.from(line)),
  };
}

/** SLIP and COBS. They are not given all the flags, because `--checksum` belongs to `--marker`. */
function stuffedFormat(codecOf: typeof slip, end: number, { maxFrameSize, keepGoing }: Flags): BytesFormat {
  const format = { ...bytesFormat(codecOf({ maxFrameSize })), findStart: after(Buffer.of(end)) };
  return keepGoing ? { ...format, reporting: (onSkip) => codecOf({ maxFrameSize, onSkip }) } : format;
}

export const formats = {
  netstring: (flags: Flags): Format => ({ ...bytesFormat(netstring(flags)), isStrict: true }) as Format,
  multibuffer: (flags: Flags): Format => bytesFormat(multibuffer(flags)) as Format,
  'compact-mix': (flags: Flags): Format => compactMixFormat(flags) as Format,
  'binary-message': (flags: Flags): Format => binaryMessageFormat(flags) as Format,
  'fixed-size': (flags: Flags): Format => bytesFormat(fixedSize(flags)) as Format,
  gearman: (flags: Flags): Format => gearmanFormat(flags) as Format,
  lines: (flags: Flags): Format => linesFormat(flags) as Format,
  ndjson: (flags: Flags): Format => ndjsonFormat(flags) as Format,
  delimited: (flags: Flags): Format => delimitedFormat(flags) as Format,
  'content-length': (flags: Flags): Format => contentLengthFormat(flags) as Format,
  slip: (flags: Flags): Format => stuffedFormat(slip, 0xc0, flags) as Format,
  cobs: (flags: Flags): Format => stuffedFormat(cobs, 0x00, flags) as Format,
  ...deviceFormats,
};

export type FormatName = keyof typeof formats;
