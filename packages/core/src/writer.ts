import { allocate, isBytes, measureText, type Payload, toBytes, viewOf, writeText } from './bytes.js';
import type { Writer } from './format.js';
import {
  type FrameError,
  type FrameErrorCode,
  frameError,
  overLimit,
  pastSafeIntegers,
} from './frame-error.js';
import { checkInteger } from './options.js';
import { measureVarint, writeVarint } from './varint.js';

// Past this size a copy costs more than the two extra chunks that spare it.
const LARGEST_COPY = 64 * 1024;

/** Counts bytes until `allocate` is called, and writes the same bytes after it. */
export class TwoPassWriter implements Writer {
  readonly maxFrameSize: number;
  offset = 0;
  position = 0;
  readonly #format: string;
  #target: Uint8Array | undefined;
  readonly #parts: Uint8Array[] | undefined;
  #partStart = 0;

  /** With `parts`, the output is appended to that list, and a large payload goes into it uncopied. */
  constructor(format: string, maxFrameSize: number, parts?: Uint8Array[]) {
    this.#format = format;
    this.#parts = parts;
    this.maxFrameSize = maxFrameSize;
  }

  allocate(): void {
    this.#target = allocate(this.position);
    this.position = 0;
  }

  finish(): Uint8Array {
    const target = this.#target as Uint8Array;
    // A shorter second pass would leave uninitialised bytes in the output.
    if (this.position !== target.length) {
      throw new TypeError(
        `${this.#format}: encode measured ${target.length} bytes but wrote ${this.position}`,
      );
    }
    if (this.#parts) this.#endPart(target, this.#parts);
    return target;
  }

  byte(value: number): void {
    if ((value & 0xff) !== value) this.#checkFits(value, 1);
    if (this.#target) this.#target[this.position] = value;
    this.position++;
  }

  uint(value: number, size: number, littleEndian = false): void {
    const target = this.#target;
    if (target) {
      const step = littleEndian ? 1 : -1;
      let position = littleEndian ? this.position : this.position + size - 1;
      for (let left = size, rest = value; left > 0; left--, position += step) {
        target[position] = rest;
        rest = rest > 0x7fffffff ? Math.floor(rest / 256) : rest >> 8;
      }
    } else if (value >>> 0 !== value || (size < 4 && value >>> (size * 8) !== 0)) {
      this.#checkFits(value, size);
    }
    this.position += size;
  }

  varint(value: number): void {
    if ((value & 0x7f) === value) {
      this.byte(value);
      return;
    }
    if (this.#target) writeVarint(this.#target, value, this.position);
    else this.#checkSafe(value);
    this.position += measureVarint(value);
  }

  bytes(payload: Payload): void {
    const target = this.#target;
    if (this.#parts && isBytes(payload) && payload.length > LARGEST_COPY) {
      if (!target) return;
      this.#endPart(target, this.#parts);
      this.#parts.push(viewOf(payload));
    } else if (!target) {
      this.position += this.sizeOf(payload);
    } else if (typeof payload === 'string') {
      this.position += writeText(target, payload, this.position);
    } else {
      target.set(payload, this.position);
      this.position += payload.length;
    }
  }

  sizeOf(payload: Payload): number {
    return typeof payload === 'string' ? measureText(payload) : toBytes(payload).length;
  }

  checkSize(size: number): void {
    if (size > this.maxFrameSize) throw overLimit(this, size);
  }

  error(code: FrameErrorCode, message: string): FrameError {
    return frameError(code, message, this.#format, this.offset);
  }

  #endPart(target: Uint8Array, parts: Uint8Array[]): void {
    const size = this.position - this.#partStart;
    if (size > 0)
      parts.push(size === target.length ? target : viewOf(target, this.#partStart, this.position));
    this.#partStart = this.position;
  }

  #checkSafe(value: number): void {
    if (checkInteger('an unsigned integer', value, 0, Infinity) > Number.MAX_SAFE_INTEGER) {
      throw pastSafeIntegers(this);
    }
  }

  #checkFits(value: number, size: number): void {
    this.#checkSafe(value);
    const max = 256 ** size - 1;
    if (value > max) {
      throw this.error('FRAME_TOO_LARGE', `found ${value}, expected at most ${max} in a ${size}-byte field`);
    }
  }
}
