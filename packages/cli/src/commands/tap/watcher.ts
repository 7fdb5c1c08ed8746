import { type Decoder, FrameError } from '@frames/netstring/codec';
import { messageOf } from '../../formats/explain.js';
import type { Format } from '../../formats/format.js';
import { readPlaced } from '../../io/read-frames.js';
import type { Entry } from './entry.js';

const STUCK_AFTER_MS = 1000;
/** Enough of a frame for its header, and so for knowing how much is to come. */
const HEAD_SIZE = 8192;

/** Decodes one direction of a connection. Nothing that it meets there stops the traffic. */
export class Watcher {
  private readonly format: Format;
  private readonly skip: number;
  private readonly report: (entries: Entry[]) => void;
  /** Dropped at bad input, after which nobody can tell where a frame starts. */
  private decoder: Decoder<unknown> | undefined;
  private received = 0;
  /** The first bytes of the frame that is not yet whole. */
  private head: Buffer = Buffer.alloc(0);
  private timer: NodeJS.Timeout | undefined;

  constructor(format: Format, skip: number, report: (entries: Entry[]) => void) {
    this.format = format;
    this.skip = skip;
    this.report = report;
    this.decoder = format.codec.decoder();
  }

  push(chunk: Buffer): void {
    const { decoder, received } = this;
    this.received += chunk.length;
    const raw = decoder ? chunk.subarray(0, Math.max(this.skip - received, 0)) : chunk;
    if (raw.length > 0)
      this.report([undecoded(raw, received, decoder ? 'passed over by --skip' : AFTER_ERROR)]);
    if (!decoder) return;
    decoder.push(chunk.subarray(raw.length));
    this.drain(decoder, false);
    this.watchForStall(chunk);
  }

  /** No more will come, for the reason given. */
  end(last: Entry): void {
    clearTimeout(this.timer);
    // A last line needs no newline, but only at a clean end.
    if ('event' in last && last.event === 'end') this.decoder?.pushEnd();
    if (this.decoder) this.drain(this.decoder, true);
    this.report([last]);
  }

  private drain(decoder: Decoder<unknown>, hasEnded: boolean): void {
    const entries: Entry[] = [];
    try {
      for (let placed = readPlaced(decoder); placed; placed = readPlaced(decoder)) {
        entries.push({
          frame: this.format.show(placed.frame, placed.wireSize),
          offset: this.skip + placed.offset,
        });
      }
      if (hasEnded) decoder.end();
    } catch (error) {
      const rest = Buffer.from(decoder.rest());
      const offset = this.received - rest.length;
      const message = error instanceof FrameError ? messageOf(error, this.skip) : (error as Error).message;
      entries.push({ event: 'error', message, offset }, undecoded(rest, offset, AFTER_ERROR));
      this.decoder = undefined;
    }
    this.report(entries);
  }

  /** A frame is reported once it has waited a second, and again each second in which it grows. */
  private watchForStall(chunk: Buffer): void {
    const waiting = this.decoder?.buffered ?? 0;
    if (waiting <= chunk.length) {
      clearTimeout(this.timer);
      this.timer = undefined;
      this.head = chunk.subarray(chunk.length - waiting).subarray(0, HEAD_SIZE);
    } else if (this.head.length < HEAD_SIZE) {
      this.head = Buffer.concat([this.head, chunk.subarray(0, HEAD_SIZE - this.head.length)]);
    }
    if (waiting > 0) this.timer ??= setTimeout(() => this.reportStall(), STUCK_AFTER_MS);
  }

  private reportStall(): void {
    this.timer = undefined;
    const size = (this.decoder as Decoder<unknown>).buffered;
    const missing = missingAfter(this.head, this.format) - (size - this.head.length);
    const message = missing > 1 ? `needs at least ${missing} more bytes` : 'needs more bytes';
    this.report([{ event: 'stuck', message, offset: this.received - size, size, bytes: this.head }]);
  }
}

const AFTER_ERROR = 'follows an error';

function undecoded(bytes: Buffer, offset: number, message: string): Entry {
  return { event: 'undecoded', message, offset, size: bytes.length, bytes };
}

/** A decoder tells what it lacks only when it fails, so a spare one is asked. */
function missingAfter(head: Buffer, format: Format): number {
  const decoder = format.codec.decoder();
  decoder.push(head);
  try {
    decoder.read();
    decoder.end();
  } catch (error) {
    return Number(/at least (\d+) more$/.exec((error as Error).message)?.[1] ?? 0);
  }
  return 0;
}
