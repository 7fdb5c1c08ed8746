import { type CodecOptions, checkInteger, createEncoder, type Payload, type Writer } from '@frames/core';

export const NAME = 'sequencer';
export const HEADER_SIZE = 8;
export const DEFAULT_INSTANCE_ID = 0xbabebabe;

export function checkUint32(name: string, value: unknown): number {
  return checkInteger(name, value, 0, 0xffffffff);
}

/** The number after `sequence`, which wraps at 2^32. */
export function following(sequence: number): number {
  return (sequence + 1) >>> 0;
}

export function instanceOf(message: Uint8Array): number {
  return uint32At(message, 0);
}

export function sequenceOf(message: Uint8Array): number {
  return uint32At(message, 4);
}

function uint32At(bytes: Uint8Array, start: number): number {
  let value = 0;
  for (let index = start; index < start + 4; index++) value = (value << 8) | (bytes[index] as number);
  return value >>> 0;
}

/** Makes the function that puts a header ahead of a payload. */
export function createNumberer(
  instanceID: number,
  limits: CodecOptions,
): (sequence: number, payload: Payload) => Uint8Array {
  let current = 0;
  const { encode } = createEncoder(
    {
      name: NAME,
      encode(payload: Payload, writer: Writer): void {
        writer.checkSize(writer.sizeOf(payload));
        writer.uint(instanceID, 4);
        writer.uint(current, 4);
        writer.bytes(payload);
      },
    },
    limits,
  );
  return (sequence, payload) => {
    current = sequence;
    return encode(payload);
  };
}
