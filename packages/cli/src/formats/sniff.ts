// Recognises input that has frames wrapped inside it: gzip, a pcap or hex text. Each result completes the sentence
// "the input looks like …", and says what to do.

import { quoted } from '../io/escape.js';
import { parseRow } from '../io/hex/dump-row.js';

const PCAP = /^(a1b2c3d4|d4c3b2a1|a1b23c4d|4d3cb2a1|0a0d0d0a.{8}(1a2b3c4d|4d3c2b1a))/;
export const SNIFF_SIZE = 4096;

export function wrappingOf(sample: Buffer, file: string, { hex }: { hex?: true }): string | undefined {
  if (hex) return packagingOf(sample);
  return packagingOf(sample, file) ?? (isHexText(sample) ? 'hex text. Try --hex.' : undefined);
}

export function packagingOf(sample: Buffer, file = '-'): string | undefined {
  const start = sample.toString('hex', 0, 12);
  const name = file === '-' ? 'FILE' : quoted(file);
  if (start.startsWith('1f8b08')) return `gzip. Unpack it first:\n  gzip -dc < ${name} | frames guess`;
  if (!PCAP.test(start)) return undefined;
  return [
    'a pcap. This takes out what the client sent on its first TCP stream:',
    `  tshark -r ${name} -qz follow,tcp,raw,0 | frames guess --hex --peer 0`,
    'For what the server sent, use --peer 1.',
  ].join('\n');
}

function isHexText(sample: Buffer): boolean {
  const start = sample.toString('latin1', 0, SNIFF_SIZE);
  // Hex is ASCII, so UTF-16 can be read by dropping its NULs.
  const text = (/^(\xff\xfe|\xfe\xff)/.test(start) ? start.slice(2).replaceAll('\0', '') : start)
    .replace(/^\xef\xbb\xbf/, '')
    .trim();
  const row = parseRow((text.split(/[\r\n]/)[0] as string).trim());
  if (row?.isMarked && row.groups.length > 0) return true;
  if (/^=+\s+Follow: \w+,(raw|hex)\s/.test(text)) return true;
  if (/^[ -~]*<Buffer [\da-f]{2}|^[ -~\s]{0,80}?(0x[\da-f]{2},\s*){2}|^b?['"]?(\\x[\da-f]{2}){2}/i.test(text))
    return true;
  // A column of decimal numbers is valid hex too, but is unlikely to be meant as hex.
  if (/^([1-9]\d{0,5}(\r?\n|$))+$/.test(text)) return false;
  return /^[\da-f]{2}([\s,:-]+[\da-f]{2}){2,}[\s,:-]*[\da-f]?$|^(0x)?[\da-f]{2}([\da-f\s*]|0x){2,}$/i.test(
    text,
  );
}
