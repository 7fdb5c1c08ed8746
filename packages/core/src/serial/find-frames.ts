//             ┌── noise: drop it ──┐
//             ▼                    │
//   ──▶ look for a marker ─────────┘
//        ▲    ▲    │
//        │    │    ▼
//        │    │  read the inner frame ──▶ check the checksum ──▶ report what was dropped ──┐
//        │    │    │                        │                                              │
//        │    └────┴── bad, cut off or late: drop one byte                                 │
//        └──────────────────────────────── give the frame ◀────────────────────────────────┘

import { type Bytes, isBytes } from '../bytes.js';
import type { Cursor, Reader } from '../format.js';
import { FrameError, frameError, withPayload } from '../frame-error.js';
import type { Steps } from '../recipe.js';
import { type Budget, charge, fullBudget, maxReachAt } from './budget.js';
import { Candidate } from './candidate.js';
import { type Checksum, wrongChecksum } from './checksum.js';
import { copyState } from './copy-state.js';

/** Is told of a stretch of bytes that were dropped. If it throws, the stream ends with that exception. */
export type OnDrop = (error: FrameError & { readonly size: number }) => void;

export interface Layout {
  marker: Uint8Array;
  checksum: Checksum | undefined;
  onSkip: OnDrop | undefined;
  /** What reads a frame ahead of its checksum. */
  framing: Reader<unknown>;
}

/** Plain data, so that an outer `marked` can copy it. */
interface Search {
  /** The inner format's state after the last good frame. */
  innerState: unknown;
  /** Whether that frame ended with the input, and had no delimiter. */
  wasUnterminated: boolean;
  candidate: Candidate | undefined;
  budget: Budget;
  /** The bytes dropped since the last report, and what was wrong behind the first marker among them. */
  dropped: { offset: number; size: number; cause: FrameError | undefined } | undefined;
}

// How much noise is held while a marker is sought.
const WINDOW = 4096;

/** Makes the reading half of a marked format. */
export function frameFinder<Frame>(layout: Layout, toMessage: Steps<Frame>['toMessage']): Reader<Frame> {
  const { marker, checksum, onSkip, framing } = layout;
  const { name } = framing;
  const markerInHex = Array.from(marker, (byte) => byte.toString(16).padStart(2, '0')).join(' ');

  function decode(cursor: Cursor): Frame | undefined {
    cursor.state ??= {
      innerState: undefined,
      wasUnterminated: false,
      candidate: undefined,
      budget: fullBudget(),
      dropped: undefined,
    };
    const search = cursor.state as Search;
    if (cursor.consumed === 0) {
      for (let index = 0; index < marker.length; index++) {
        const byte = cursor.byte();
        if (byte === marker[index]) continue;
        if (byte === undefined && (cursor.findEnd() ?? cursor.findTimeout()) === undefined) return undefined;
        return dropNoise(cursor, search);
      }
    }
    if (search.candidate?.markerAt !== cursor.offset) {
      const maxReach = maxReachAt(search.budget, cursor.offset);
      search.candidate = new Candidate(cursor, name, copyState(search.innerState), maxReach);
    }

    const { candidate } = search;
    let frame: Frame | undefined;
    try {
      const found = checksum ? readChecked(cursor, candidate, checksum) : candidate.read(framing);
      if (found !== undefined) frame = toMessage(found, candidate);
    } catch (fault) {
      // Behind an outer marker, the search is the outer codec's.
      if (cursor instanceof Candidate || !(fault instanceof FrameError)) throw fault;
      return giveUp(cursor, search, candidate, fault);
    }
    if (frame === undefined) return cursor instanceof Candidate ? undefined : wait(cursor, search, candidate);
    search.innerState = candidate.state;
    search.wasUnterminated = framing.wasUnterminated?.(candidate) ?? false;
    search.candidate = undefined;
    if (search.dropped) report(search);
    return frame;
  }

  function readChecked(
    cursor: Cursor,
    candidate: Candidate,
    { size, littleEndian, compute }: Checksum,
  ): unknown {
    if (candidate.frame === undefined) {
      candidate.frame = candidate.read(framing);
      if (candidate.frame === undefined) return undefined;
      candidate.size = cursor.consumed;
      cursor.checkpoint();
    }
    if (!cursor.has(size)) return undefined;
    cursor.rewind();
    const bytes = cursor.take(candidate.size) as Bytes;
    const found = cursor.uint(size, littleEndian) as number;
    const expected = compute(bytes);
    const { frame } = candidate;
    if (found !== expected) {
      const payload = typeof frame === 'string' || isBytes(frame) ? frame : bytes.subarray(marker.length);
      throw withPayload(candidate.error('FRAME_MALFORMED', wrongChecksum(found, expected)), payload);
    }
    return frame;
  }

  function wait(cursor: Cursor, search: Search, candidate: Candidate): undefined {
    const beforeEnd = cursor.findEnd();
    const left = beforeEnd ?? cursor.findTimeout();
    if (left === undefined) return undefined;
    const size = cursor.consumed + left;
    const expected = beforeEnd === undefined ? 'within frameTimeout' : 'before the end of the input';
    const message = `found only ${size} bytes of a frame, expected all of it ${expected}`;
    return giveUp(cursor, search, candidate, candidate.error('FRAME_TRUNCATED', message));
  }

  function giveUp(cursor: Cursor, search: Search, candidate: Candidate, cause: FrameError): undefined {
    const unread = candidate.isSearching ? (cursor.findEnd() ?? cursor.findTimeout()) : undefined;
    const reach = unread === undefined ? candidate.reach : cursor.consumed + unread;
    charge(search.budget, candidate.markerAt, reach);
    // A state that could not be copied may have been spoiled.
    if (candidate.state === search.innerState && typeof candidate.state === 'object') {
      search.innerState = undefined;
    }
    search.candidate = undefined;
    return drop(cursor, search, 1, cause);
  }

  /** Drops the first byte, which starts no marker, and the rest up to the next byte that might. */
  function dropNoise(cursor: Cursor, search: Search): undefined {
    if (cursor instanceof Candidate) {
      throw cursor.error('FRAME_MALFORMED', `found other bytes, expected the marker ${markerInHex}`);
    }
    cursor.rewind();
    if (passFrameEnd(cursor)) return undefined;
    cursor.byte();
    const size = cursor.find(marker[0] as number, WINDOW) ?? cursor.findEnd() ?? cursor.findTimeout();
    return size === undefined ? undefined : drop(cursor, search, size < 0 ? WINDOW : size + 1);
  }

  function drop(cursor: Cursor, search: Search, size: number, cause?: FrameError): undefined {
    if (onSkip) {
      search.dropped ??= { offset: cursor.offset, size: 0, cause };
      search.dropped.size += size;
      search.dropped.cause ??= cause;
    }
    cursor.rewind();
    cursor.skip(size);
    cursor.discard();
    // Only the end or a timeout leaves nothing behind, and `decode` would not be called again to report it.
    if (search.dropped && !cursor.has(1)) report(search);
  }

  function report(search: Search): void {
    const { offset, size, cause } = search.dropped as NonNullable<Search['dropped']>;
    search.dropped = undefined;
    const reason =
      cause?.message.replace(/^.*? at offset \d+: /, '') ?? `found noise, expected the marker ${markerInHex}`;
    const message = `dropped ${size} ${size === 1 ? 'byte' : 'bytes'}: ${reason}`;
    const error = Object.assign(frameError(cause?.code ?? 'FRAME_MALFORMED', message, name, offset), {
      size,
    });
    if (cause) Object.defineProperty(error, 'cause', { value: cause, configurable: true, writable: true });
    onSkip?.(cause?.payload === undefined ? error : withPayload(error, cause.payload));
  }

  /** The rest of the last frame's delimiter lies ahead of any marker, so the inner format gets the outer cursor. */
  function passFrameEnd(cursor: Cursor): boolean {
    const search = cursor.state as Search | undefined;
    cursor.state = search?.innerState;
    const isPassed = framing.passFrameEnd?.(cursor) ?? false;
    cursor.state = search;
    return isPassed;
  }

  const wasUnterminated = (cursor: Cursor): boolean => (cursor.state as Search).wasUnterminated;
  return { name, decode, passFrameEnd, wasUnterminated };
}
