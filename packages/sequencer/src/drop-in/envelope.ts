// The drop-in's three kinds of message: bytes behind the 8-byte header, a string behind that header in hex,
// and [instanceID, sequence, value].

import { isBytes, viewOf } from '@frames/core';
import { checkUint32, HEADER_SIZE, instanceOf, sequenceOf, withHeader } from '../header.js';
import { type Numbering, placeOf } from './numbering.js';

export type Message = Buffer | string | [instanceID: number, sequence: number, value: unknown];

export interface Envelope {
  sequence: number;
  payload: unknown;
}

const HEX_FIELD = /^[0-9a-f]{8}$/i;

export function wrap(instanceID: number, sequence: number, payload: unknown): Message {
  const isText = typeof payload === 'string';
  if (!isText && !(payload instanceof Buffer)) return [instanceID, sequence, payload];
  const id = toField('instanceID', instanceID);
  const number = toField('the sequence number', sequence);
  return isText ? toHex(id) + toHex(number) + payload : (withHeader(id, number, payload) as Buffer);
}

/** Only a header needs its numbers to fit in 32 bits. As in the original, it drops a fraction. */
function toField(name: string, value: number): number {
  return value >>> 0 === value ? value : checkUint32(name, Math.floor(value));
}

export function unwrap(message: unknown, numbering: Numbering): Envelope | 'foreign' | 'invalid' {
  const { instanceID } = numbering;
  if (isBytes(message)) {
    if (message.length < HEADER_SIZE) return 'invalid';
    if (instanceOf(message) !== instanceID) return 'foreign';
    return { sequence: sequenceOf(message), payload: viewOf(message, HEADER_SIZE) };
  }
  if (typeof message === 'string') {
    const id = fromHex(message.slice(0, 8));
    if (id !== instanceID) return id === undefined ? 'invalid' : 'foreign';
    const sequence = fromHex(message.slice(8, 16));
    return sequence === undefined ? 'invalid' : { sequence, payload: message.slice(16) };
  }
  if (!Array.isArray(message) || message.length !== 3) return 'invalid';
  const [id, sequence, payload] = message;
  if (id !== instanceID) return 'foreign';
  if (typeof sequence !== 'number' || Number.isNaN(sequence)) return 'invalid';
  // A number that does not fit in 32 bits is valid only if the expected number does not fit either.
  const isGood = placeOf(sequence) === sequence || placeOf(numbering.next) !== numbering.next;
  return isGood ? { sequence: placeOf(sequence), payload } : 'invalid';
}

/** About how many bytes a payload holds. An object's size is not known. */
export function sizeOf(payload: unknown): number {
  return typeof payload === 'string' || isBytes(payload) ? payload.length : 0;
}

function toHex(value: number): string {
  return value.toString(16).padStart(8, '0');
}

function fromHex(field: string): number | undefined {
  return HEX_FIELD.test(field) ? Number.parseInt(field, 16) : undefined;
}
