import { type Bytes, isBytes, type PayloadLike } from '../bytes.js';
import type { Cursor } from '../format.js';
import { FrameError, type FrameErrorCode, frameError, withoutStack, withPayload } from '../frame-error.js';
import { overLimit } from '../sizes.js';
import { BLOCK } from './budget.js';
import { type Checksum, wrongChecksum } from './checksum.js';
import type { Layout, ToMessage } from './layout.js';

// How far a format may look past a reserved marker, to see that its own delimiter goes no further.
const LOOKAHEAD = 16;

/**
 * The frame that may lie behind one marker. It is the cursor that the inner format reads from, to which the frame
 * starts after the marker. The outer cursor holds every byte from the marker on, in case the marker is a false one,
 * and the positions below count from there.
 */
export class Candidate implements Cursor {
  readonly maxFrameSize: number;
  state: unknown;
  line = 0;
  owed = 0;
  /** Where the marker lies in the stream. Any copy of core knows a candidate by this member. */
  readonly markerAt: number;
  /** How far the inner format has looked. */
  reach = 0;
  /** Why this is no frame, once that is known. */
  fault: FrameError | undefined = undefined;

  private readonly outer: Cursor;
  private readonly layout: Layout;
  /** Whether the program may see this candidate's errors. */
  private isReported: boolean;
  private maxReach: number;
  /** Where the inner frame starts, and where the next try at it does. */
  private start: number;
  private resumeAt: number;
  /** Where a second marker ends, if the marker is reserved and one has arrived. */
  private nextMarkerEnd = Infinity;
  /** The inner format's frame, while the checksum is awaited. It ends at `resumeAt`. */
  private frame: unknown = undefined;
  private isPastMaxReach = false;
  /** Whether this try has searched all that has arrived, in vain. */
  private hasSearchedAll = false;
  private lastError: FrameError | undefined = undefined;

  constructor(outer: Cursor, layout: Layout, state: unknown, maxReach: number, isReported: boolean) {
    this.outer = outer;
    this.layout = layout;
    this.state = state;
    this.maxReach = maxReach;
    this.isReported = isReported;
    this.maxFrameSize = layout.maxFrameSize;
    this.markerAt = outer.offset;
    this.start = this.resumeAt = layout.marker.length;
  }

  /** One try at the frame. If it gives `undefined` and there is no `fault`, more input is needed. */
  read<Message>(toMessage: ToMessage<Message>): Message | undefined {
    const { checksum, reservedMarker } = this.layout;
    try {
      if (this.frame === undefined) this.frame = this.#readInner();
      else this.#moveTo(this.resumeAt);
      if (this.frame !== undefined && (!checksum || this.#readChecksum(checksum))) {
        // A typed codec has an `onSkip` of its own.
        this.isReported = true;
        const message = toMessage(this.layout.tag(this.frame), this);
        if (message !== undefined) return message;
      }
    } catch (error) {
      if (!(error instanceof FrameError)) throw error;
      this.fault = error;
      if (reservedMarker && this.frame === undefined && this.reach >= this.nextMarkerEnd)
        this.#failAtMarker();
    }
    if (!this.fault || this.hasSearchedAll) this.#waitOrCutOff();
    return undefined;
  }

  #readInner(): unknown {
    const { inner, reservedMarker } = this.layout;
    if (reservedMarker) this.#findNextMarker();
    // In a run of markers there is no room for a frame.
    if (this.nextMarkerEnd === this.start + 1) return this.#failAtMarker();
    this.#moveTo(this.resumeAt);
    this.hasSearchedAll = false;
    this.lastError = undefined;
    let frame: unknown;
    // As in a decoder, a format that has discarded something is called again.
    for (let start = -1; frame === undefined && start !== this.start && !this.isPastMaxReach; ) {
      if (start >= 0) this.rewind();
      if (this.consumed === 0 && !this.outer.has(1)) break;
      start = this.start;
      frame = inner.decode(this);
      if (this.owed > 0) throw new TypeError(`${inner.name}: a body in pieces cannot follow a marker`);
    }
    const isWhole = frame !== undefined && !this.isPastMaxReach;
    if (isWhole && this.outer.consumed < this.nextMarkerEnd) {
      this.checkpoint();
      return frame;
    }
    if (this.nextMarkerEnd < Infinity) this.#failAtMarker();
    else if (this.isPastMaxReach) {
      this.fault = this.error(
        'FRAME_TOO_LARGE',
        'found a long frame behind many false markers, expected fewer of them',
      );
    }
    return undefined;
  }

  #findNextMarker(): void {
    const { marker } = this.layout;
    this.#moveTo(this.#searchStart());
    const distance = this.outer.find(marker.length === 1 ? (marker[0] as number) : marker, Infinity);
    if (distance === undefined || distance < 0) return;
    this.nextMarkerEnd = this.outer.consumed + distance + marker.length;
    this.maxReach = this.nextMarkerEnd + LOOKAHEAD;
  }

  /** Earlier tries have searched up to the checkpoint, but a marker may lie across it. */
  #searchStart(): number {
    const { length } = this.layout.marker;
    return Math.max(this.resumeAt - length + 1, length);
  }

  /** Says whether the checksum is here and is right. */
  #readChecksum({ size, littleEndian, compute }: Checksum): boolean {
    const { outer, frame } = this;
    if (!outer.has(size)) return false;
    outer.rewind();
    const bytes = outer.take(this.resumeAt) as Bytes;
    const found = outer.uint(size, littleEndian) as number;
    const expected = compute(bytes);
    if (found === expected) return true;
    this.fault = this.error(
      'FRAME_MALFORMED',
      this.isReported ? wrongChecksum(found, expected) : 'found a wrong checksum',
    );
    if (this.isReported) {
      withPayload(
        this.fault,
        typeof frame === 'string' || isBytes(frame) ? frame : bytes.subarray(this.layout.marker.length),
      );
    }
    return false;
  }

  #waitOrCutOff(): void {
    const { outer } = this;
    const beforeEnd = outer.findEnd();
    const left = beforeEnd ?? outer.findTimeout();
    if (left === undefined) {
      this.#moveTo(this.#searchStart());
      outer.checkpoint();
      return;
    }
    const size = outer.consumed + left;
    if (this.hasSearchedAll) this.reach = size;
    if (this.fault) return;
    const expected = beforeEnd === undefined ? 'within frameTimeout' : 'before the end of the input';
    this.fault = this.error(
      'FRAME_TRUNCATED',
      `found only ${size} bytes of a frame, expected all of it ${expected}`,
    );
  }

  #failAtMarker(): undefined {
    const size = this.nextMarkerEnd - this.layout.marker.length;
    this.fault = this.error(
      'FRAME_TRUNCATED',
      `found a new marker after byte ${size} of a frame, expected the rest of it`,
    );
  }

  #moveTo(position: number): void {
    if (this.outer.consumed === position) return;
    this.outer.rewind();
    this.outer.skip(position);
  }

  /** Says whether the inner format may look at the next `size` bytes, and counts them if it may. */
  #looksAt(size: number): boolean {
    const reach = this.outer.consumed + size;
    if (reach > this.maxReach) this.isPastMaxReach = true;
    else if (reach > this.reach) this.reach = reach;
    return !this.isPastMaxReach;
  }

  get offset(): number {
    return this.markerAt + this.start;
  }

  get consumed(): number {
    return this.outer.consumed - this.start;
  }

  byte(): number | undefined {
    return this.#looksAt(1) ? this.outer.byte() : undefined;
  }

  uint(size: number, littleEndian?: boolean): number | undefined {
    return this.#looksAt(size) ? this.outer.uint(size, littleEndian) : undefined;
  }

  varint(): number | undefined {
    const value = this.outer.varint();
    return this.#looksAt(0) ? value : undefined;
  }

  take(size: number): Bytes | undefined {
    return this.outer.has(size) && this.#looksAt(size) ? this.outer.take(size) : undefined;
  }

  /**
   * A frame's first piece is one byte, or `lines` would decode the checksum and the next marker as further lines.
   * Later pieces stop at each block and short of a second marker, so that `reach` means the same in any chunking.
   */
  takeSome(size: number): Bytes | undefined {
    const position = this.outer.consumed;
    const room = Math.min(BLOCK - (position % BLOCK), this.nextMarkerEnd - 1 - position);
    if (!this.outer.has(1) || !this.#looksAt(1)) return undefined;
    const piece = this.outer.takeSome(Math.min(size, position === this.start ? 1 : Math.max(room, 1)));
    return this.#looksAt(0) ? piece : undefined;
  }

  has(size: number): boolean {
    return this.outer.has(size) && this.#looksAt(size);
  }

  skip(size: number): boolean {
    return this.has(size) && this.outer.skip(size);
  }

  find(sought: number | PayloadLike, within: number): number | undefined {
    const allowed = Math.min(within, Math.max(this.maxReach - this.outer.consumed, 0));
    const distance = this.outer.find(sought, allowed);
    this.hasSearchedAll ||= distance === undefined;
    if (distance === undefined) return undefined;
    if (distance < 0) this.#looksAt(allowed);
    return this.#looksAt(distance < 0 ? within : distance) ? distance : undefined;
  }

  findEnd(): number | undefined {
    return this.isPastMaxReach ? undefined : this.outer.findEnd();
  }

  findTimeout(): number | undefined {
    return this.isPastMaxReach ? undefined : this.outer.findTimeout();
  }

  rewind(): void {
    this.#moveTo(this.start);
  }

  discard(): undefined {
    // The format has reported a bad frame and would go on to the next, which has a marker of its own.
    if (this.lastError) throw this.lastError;
    // The `marked` of core 1.1 does not know a candidate from another copy, and would drop noise here.
    if (
      typeof this.state === 'object' &&
      this.state &&
      'innerState' in this.state &&
      'budget' in this.state
    ) {
      throw this.error('FRAME_MALFORMED', 'found other bytes, expected the inner marker and a good frame');
    }
    this.start = this.resumeAt = this.outer.consumed;
    // What is discarded is still held, so it needs a limit. One byte is for a delimiter that opens a frame.
    this.checkSize(this.start - this.layout.marker.length - 1);
  }

  checkpoint(): void {
    this.resumeAt = this.outer.consumed;
  }

  checkSize(size: number): void {
    if (size > this.maxFrameSize) throw overLimit(this, size);
  }

  error(code: FrameErrorCode, message: string): FrameError {
    const { name } = this.layout.inner;
    this.lastError = this.isReported
      ? withoutStack(() => frameError(code, message, name, this.offset))
      : unreportedError(code, message, name, this.offset);
    return this.lastError;
  }
}

/** Passes for a FrameError, and costs far less to make. In a run of false markers, only the first is reported. */
function unreportedError(code: FrameErrorCode, reason: string, format: string, offset: number): FrameError {
  const error = Object.create(FrameError.prototype);
  error.code = code;
  error.format = format;
  error.offset = offset;
  error.message = reason;
  return error;
}
