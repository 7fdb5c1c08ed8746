import type { Payload } from '@frames/core';
import type { Format } from './format.js';
import { bytesFromJson } from './json-bytes.js';

export type BytesFormat = Format<Uint8Array, Payload>;

export function bytesFormat(codec: BytesFormat['codec']): BytesFormat {
  return {
    codec,
    show: (frame) => ({ size: frame.length, payload: frame as Buffer }),
    fromJson: bytesFromJson,
    fromText: (line) => line,
  };
}
