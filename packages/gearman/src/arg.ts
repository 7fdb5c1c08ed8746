import { type Payload, toBytes } from '@frames/core';
import type { Arg } from './packet.js';

const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });
const strictUtf8 = new TextDecoder('utf-8', { ignoreBOM: true, fatal: true });

/** Text if the bytes are UTF-8, and otherwise the bytes themselves, so that nothing is lost. */
export function toArg(bytes: Uint8Array): Arg {
  const text = utf8.decode(bytes);
  if (!text.includes('\ufffd')) return text;
  try {
    return strictUtf8.decode(bytes);
  } catch {
    return bytes;
  }
}

export function fromArg(value: Arg | number | null | undefined): Payload {
  if (typeof value === 'string') return value;
  return typeof value === 'number' ? String(value) : toBytes(value ?? '');
}

/** Whether a payload holds this ASCII character. */
export function holds(payload: Payload, character: string): boolean {
  return typeof payload === 'string'
    ? payload.includes(character)
    : payload.includes(character.charCodeAt(0));
}
