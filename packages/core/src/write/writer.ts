import { allocate, measureText, type Payload, toBytes, writeText } from '../bytes.js';
import type { Writer } from '../format.js';
import {
  type FrameError,
  type FrameErrorCode,
  frameError,
  overLimit,
  pastSafeIntegers,
} from '../frame-error.js';
import { measureVarint, writeVarint } from '../integers.js';
import { checkInteger } from '../options.js';

// Past this size a copy costs more than the extra chunks that spare it.
const LARGEST_COPY = 64 * 1024;

/** A payload that stays where it is, and belongs at `position` in the output. */
export interface Loan {
  position: number;
  payload: Uint8Array;
}

/** Counts bytes until `allocate` is called, and writes the same bytes after it. */
export class TwoPassWriter implements Writer {
  readonly maxFrameSize: number;
  offset = 0;
  position = 0;
  /** If it is set, a large payload is listed here and left out of the output. */
  loans: Loan[] | undefined = undefined;
  private readonly format: string;
  private target: Uint8Array | undefined = undefined;

  constructor(format: string, maxFrameSize: number) {
    this.format = format;
    this.maxFrameSize = maxFrameSize;
  }

  allocate(): void {
    this.target = allocate(this.position);
    this.position = 0;
  }

  /** Gives the output, and leaves the writer ready for another frame. */
  finish(): Uint8Array {
    const target = this.target as Uint8Array;
    // A shorter second pass would leave uninitialised bytes in the output.
    if (this.position !== target.length) throw this.mismatch(target);
    this.target = this.loans = undefined;
    this.position = 0;
    return target;
  }

  byte(value: number): void {
    if ((value & 0xff) !== value) this.checkFits(value, 1);
    if (this.target) this.target[this.position] = value;
    this.position++;
  }

  uint(value: number, size: number, littleEndian = false): void {
    const { target, position } = this;
    this.position = position + size;
    if (!target) {
      if (value >>> 0 !== value || (size < 4 && value >>> (size * 8) !== 0)) this.checkFits(value, size);
      return;
    }
    for (let index = 0; index < size; index++) {
      const byte = index < 4 ? value >>> (index * 8) : value / 256 ** index;
      target[littleEndian ? position + index : position + size - 1 - index] = byte;
    }
  }

  varint(value: number): void {
    if ((value & 0x7f) === value) {
      this.byte(value);
      return;
    }
    if (this.target) writeVarint(this.target, value, this.position);
    else this.checkSafe(value);
    this.position += measureVarint(value);
  }

  bytes(payload: Payload): void {
    const { target, position } = this;
    if (typeof payload === 'string') {
      this.position += target ? writeText(target, payload, position) : measureText(payload);
      return;
    }
    const size = target ? payload.length : toBytes(payload).length;
    if (size <= LARGEST_COPY || !this.loans) {
      target?.set(payload, position);
      this.position = position + size;
    } else if (target) {
      this.loans.push({ position, payload });
    }
  }

  sizeOf(payload: Payload): number {
    return typeof payload === 'string' ? measureText(payload) : toBytes(payload).length;
  }

  checkSize(size: number): void {
    if (size > this.maxFrameSize) throw overLimit(this, size);
  }

  error(code: FrameErrorCode, message: string): FrameError {
    return frameError(code, message, this.format, this.offset);
  }

  private mismatch(target: Uint8Array): TypeError {
    return new TypeError(`${this.format}: encode measured ${target.length} bytes but wrote ${this.position}`);
  }

  private checkSafe(value: number): void {
    if (checkInteger('an unsigned integer', value, 0, Infinity) > Number.MAX_SAFE_INTEGER) {
      throw pastSafeIntegers(this);
    }
  }

  private checkFits(value: number, size: number): void {
    this.checkSafe(value);
    const max = 256 ** size - 1;
    if (value > max) {
      throw this.error('FRAME_TOO_LARGE', `found ${value}, expected at most ${max} in a ${size}-byte field`);
    }
  }
}
