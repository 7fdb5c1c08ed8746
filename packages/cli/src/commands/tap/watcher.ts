import { FrameError, withoutStack } from '@frames/core';
import { messageOf } from '../../formats/explain.js';
import type { Format } from '../../formats/format.js';
import { FrameReader } from '../../io/frame-reader.js';
import { type Entry, undecoded } from './entry.js';
import { Noise } from './noise.js';

const STUCK_AFTER_MS = 1000;
/** Enough of a frame for its header, and so for knowing how much is to come. */
const HEAD_SIZE = 8192;
/** Enough for a delimiter, or for the name of a header. */
const TAIL_SIZE = 256;
const AFTER_ERROR = 'bad input, or what follows it';

export type NamedFormat = Format & { name: string };

/** Decodes one direction of a connection. Bad input is reported, and never stops the traffic. */
export class Watcher {
  private readonly format: NamedFormat;
  private readonly report: (entries: Entry[]) => void;
  private readonly frameReader: FrameReader<unknown>;
  /** The same reader, or `undefined` after bad input, until the format finds the start of another frame. */
  private reader: FrameReader<unknown> | undefined;
  private readonly noise: Noise | undefined;
  /** Where in the stream the decoder began. */
  private base: number;
  private received = 0;
  /** The first bytes of the frame that is not yet whole. */
  private head: Buffer = Buffer.alloc(0);
  /** The last bytes that were passed over after bad input, as what starts a frame may lie across two chunks. */
  private tail: Buffer = Buffer.alloc(0);
  private timer: NodeJS.Timeout | undefined;

  constructor(format: NamedFormat, skip: number, report: (entries: Entry[]) => void) {
    this.format = format;
    this.base = skip;
    this.report = report;
    const noise = new Noise(format.name, skip);
    this.noise = format.reporting && noise;
    this.frameReader = new FrameReader(format.reporting?.(noise.onSkip) ?? format.codec);
    this.reader = this.frameReader;
  }

  push(chunk: Buffer): void {
    const preface = chunk.subarray(0, Math.max(this.base - this.received, 0));
    const entries = undecoded(preface, this.received, 'passed over by --skip');
    this.received += chunk.length;
    const bytes = chunk.subarray(preface.length);
    if (this.reader) {
      this.noise?.push(bytes);
      this.reader.decoder.push(bytes);
    } else entries.push(...this.resume(bytes, 0));
    // This may meet thousands of errors, and the command never prints a stack trace.
    this.report(withoutStack(() => [...entries, ...this.drain()]));
    this.watchForStall(chunk);
  }

  /** Reports what is left of the input, and then `last`, which says why it ended. */
  end(last: Entry, isClean = false): void {
    clearTimeout(this.timer);
    this.report([...this.drain(isClean ? 'ended' : 'cut'), last]);
  }

  private *drain(input: 'open' | 'ended' | 'cut' = 'open'): Generator<Entry> {
    for (let { reader } = this; reader; { reader } = this) {
      const { decoder } = reader;
      try {
        // A last line needs no newline, but only at a clean end.
        if (input === 'ended') decoder.pushEnd();
        for (let placed = reader.next(); placed; placed = reader.next()) {
          const { frame, offset, wireSize } = placed;
          const shown = this.format.show(frame, wireSize);
          if (this.noise) yield* this.noise.droppedBefore(offset, wireSize, shown.endsLine);
          yield { frame: shown, offset: this.base + offset };
        }
        if (this.noise) yield* this.noise.droppedBefore(decoder.offset, 0);
        if (input === 'ended') decoder.end();
        if (input !== 'cut') return;
        const offset = this.received - this.waiting;
        yield* this.heldNoise() ?? undecoded(decoder.rest() as Buffer, offset, 'cut off');
        return;
      } catch (error) {
        const rest = decoder.rest() as Buffer;
        // A decoder that began in mid-stream would miscount the lines.
        const message = messageOf(error, this.format.name, this.base, { withLine: false });
        yield { event: 'error', message, offset: this.received - rest.length };
        yield* this.resume(rest, 1);
      }
    }
  }

  /** Looks for a frame in `bytes`, the newest input, and starts a new decoder there. Returns the bytes passed over. */
  private resume(bytes: Buffer, from: number): Entry[] {
    const offset = this.received - bytes.length;
    const searched = this.tail.length > 0 ? Buffer.concat([this.tail, bytes]) : bytes;
    const start = this.format.findStart?.(searched, from) ?? -1;
    this.tail = start < 0 ? searched.subarray(from).subarray(-TAIL_SIZE) : Buffer.alloc(0);
    this.reader = start < 0 ? undefined : this.frameReader.restart();
    if (!this.reader) return undecoded(bytes, offset, AFTER_ERROR);
    this.base = this.received - searched.length + start;
    this.reader.decoder.push(searched.subarray(start));
    return undecoded(bytes.subarray(0, Math.max(this.base - offset, 0)), offset, AFTER_ERROR);
  }

  private get waiting(): number {
    return this.reader ? Math.max(this.received - this.base - this.reader.decoder.offset, 0) : 0;
  }

  /** The decoder holds noise until a marker comes. If that is what waits, gives the part of it that is not yet shown. */
  private heldNoise(): Entry[] | undefined {
    const startsHead = (marker: Buffer): boolean =>
      marker.every((byte, index) => byte === (this.head[index] ?? byte));
    if (this.format.markers?.some(startsHead) ?? true) return undefined;
    return this.noise?.droppedBefore(this.received - this.base, 0);
  }

  /** A frame is reported once it has waited a second, and again each second in which it grows. */
  private watchForStall(chunk: Buffer): void {
    const { waiting } = this;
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
    this.report(this.heldNoise() ?? [this.stuck()]);
  }

  private stuck(): Entry {
    const size = this.waiting;
    const missing = missingAfter(this.head, this.format) - (size - this.head.length);
    const message = missing > 1 ? `needs at least ${missing} more bytes` : 'needs more bytes';
    return { event: 'stuck', message, offset: this.received - size, size, bytes: this.head };
  }
}

/** How many more bytes a frame needs. Only an error has that number, so a spare decoder is made to fail. */
function missingAfter(head: Buffer, format: Format): number {
  const decoder = format.codec.decoder();
  decoder.push(head);
  try {
    decoder.read();
    decoder.end();
  } catch (error) {
    return (error instanceof FrameError && error.missing) || 0;
  }
  return 0;
}
