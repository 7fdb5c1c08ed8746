import type { Readable, TransformOptions } from 'node:stream';
import { createDecoder, type Decoder, FrameError, isBytes, toBytes } from '@frames/core';
import {
  afterRead,
  type Callback,
  DropInStream,
  flushThen,
  isHeard,
  type Listen,
  likeReadableStream,
  nextTick,
  reportFault,
  reportLoss,
  SOURCE_DIED,
} from '@frames/core/drop-in';
import type { Packet } from '../packet.js';
import { Body } from './body.js';
import { type Piece, PiecewiseFormat } from './piecewise-format.js';
import { type TypeData, type TypeOptions, typeDataOf } from './type-data.js';

export interface ParserOptions extends TransformOptions, TypeOptions {
  /** A larger packet is reported and skipped. By default there is only the format's own limit, 2^32 − 1. */
  maxPacketSize?: number | undefined;
}

/** A packet whose body, if its type has one, is still arriving. */
export interface StreamedPacket extends Packet<Readable & { length: number }> {
  bodySize?: number;
}

type Events = { data: [StreamedPacket] };

/**
 * A Transform from bytes to packets with streamed bodies. A bad packet is reported and skipped.
 * @example socket.pipe(new Parser()).on('data', (packet) => packet.body?.pipe(process.stdout));
 */
export class Parser extends /* @__PURE__ */ likeReadableStream(DropInStream)<Uint8Array, Piece> {
  declare on: Listen<Events, this>;
  declare once: Listen<Events, this>;
  declare addListener: Listen<Events, this>;
  declare read: (size?: number) => StreamedPacket | null;
  declare [Symbol.asyncIterator]: () => NodeJS.AsyncIterator<StreamedPacket>;

  readonly packetTypeData: TypeData;
  readonly #format: PiecewiseFormat;
  readonly #decoder: Decoder<Piece>;
  /** The body that is still arriving. */
  #body: Body | undefined;
  #wasCutInBody = false;
  /** Whether the input was cut off while nothing read the parser. A later `Readable.wrap` must not get that error. */
  #wasCutUnread = false;
  #writeSize = 0;
  /** The chunk of a write that waits for room. */
  #unparsed: Uint8Array | undefined;
  #hasWarned = false;

  constructor(options?: ParserOptions | null) {
    const typeData = typeDataOf(options);
    const format = new PiecewiseFormat(typeData, options?.maxPacketSize);
    const decoder = createDecoder(format);
    const stage = {
      push: (chunk: Uint8Array): void => {
        this.#unparsed = undefined;
        decoder.push(chunk);
      },
      read: () => decoder.read(),
      end: (): void => {
        const cut = this.#dropCutPacket();
        if (cut) throw cut;
      },
    };
    // As in the original, thousands of small packets can be written before any is read.
    const modes = { objectMode: false, writableObjectMode: false, readableObjectMode: true };
    super(stage, { readableHighWaterMark: 16_384, ...options, ...modes }, () => this.#dropCutPacket());
    this.packetTypeData = typeData;
    this.#format = format;
    this.#decoder = decoder;
  }

  get maxPacketSize(): number | undefined {
    return this.#format.maxPacketSize;
  }

  set maxPacketSize(size: number | undefined) {
    this.#format.maxPacketSize = size;
  }

  override _write(chunk: Uint8Array, encoding: BufferEncoding, callback: Callback): void {
    this.#writeSize = chunk.length;
    this.#unparsed = chunk;
    if (!this.#body?.isFull || chunk === SOURCE_DIED) {
      super._write(chunk, encoding, callback);
      return;
    }
    this.hold(callback);
    this.#body.whenRoom(() => this.destroyed || super._write(chunk, encoding, callback));
  }

  override _destroy(error: Error | null, callback: Callback): void {
    this.#finishBody(error);
    super._destroy(error, () => flushThen(this, true, () => callback(error)));
  }

  protected override deliver(piece: Piece): boolean {
    if (isBytes(piece)) {
      this.#feed(piece);
      return true;
    }
    if (!('kind' in piece)) {
      this.#reportBadPacket(piece);
      return true;
    }
    const packet: StreamedPacket = piece;
    if (piece.kind === 'admin' && piece.type.name === 'error') addBinaryErrorFields(packet);
    if (piece.bodySize === undefined) return super.deliver(piece);
    packet.body = this.#body = new Body(piece.bodySize);
    if (piece.bodySize === 0) this.#endBody();
    this.enqueue(packet);
    // The body follows even if the queue is full, as the reader may need it to get on.
    return true;
  }

  protected override whenDelivered(callback: () => void): void {
    // As in the original, a program that is not reading at all still gets the error for cut-off input.
    this.#wasCutUnread = !this.hasReader;
    if (this.#wasCutUnread) nextTick(callback);
    // A destination may be waiting for the end of the very body that was cut.
    else if (this.#wasCutInBody) afterRead(this, callback);
    else super.whenDelivered(callback);
  }

  protected override fail(error: Error): void {
    // Once destroyed, the original emitted no error for cut-off input.
    const report = this.#wasCutUnread || this.destroyed ? reportLoss : reportFault;
    this.releaseAfter(() => report(this, error));
  }

  protected override finishWrite(): void {
    this.releaseWithinBudget(this.#writeSize);
  }

  #feed(piece: Uint8Array): void {
    const body = this.#body as Body;
    if (!this.#format.isInsidePacket) this.#endBody();
    body.feed(piece);
  }

  /** When the parser is destroyed, gives the current body all of its bytes that were written. */
  #finishBody(error: Error | null): void {
    if (!this.#body) return;
    // While Node works through the writes that waited, those that it has begun are null.
    const { writableBuffer } = this as { writableBuffer?: ({ chunk: Uint8Array } | null)[] };
    const chunks = [this.#unparsed, ...(writableBuffer ?? []).map((write) => write?.chunk)];
    for (const chunk of chunks) if (chunk) this.#decoder.push(toBytes(chunk));
    while (this.#body && this.#decoder.buffered > 0) this.#feed(this.#decoder.read() as Uint8Array);
    (this.#body as Body | undefined)?.abandon(error ?? this.#cutError());
  }

  #reportBadPacket(error: FrameError): void {
    // One warning is enough: a peer could send bad packets without end.
    if (!isHeard(this)) {
      if (this.#hasWarned) return;
      this.#hasWarned = true;
    }
    reportFault(this, error);
  }

  #endBody(): void {
    this.#body = undefined;
    // As in the original, a reader that has just asked for the body gets it ahead of the next packet.
    this.skipATick();
  }

  #dropCutPacket(): FrameError | undefined {
    if (!this.#format.isInsidePacket && this.#decoder.buffered === 0) return undefined;
    const error = this.#cutError();
    this.#wasCutInBody = this.#body !== undefined;
    this.#body?.abandon(error);
    this.#body = undefined;
    this.#format.abandonPacket();
    this.#decoder.rest();
    return error;
  }

  #cutError(): FrameError {
    return new FrameError(
      'FRAME_TRUNCATED',
      'Disconnected while mid-packet',
      'gearman',
      this.#format.packetOffset,
    );
  }
}

/**
 * abraxas reads an admin error as it does a binary ERROR, so it gets that packet's `errorcode` and `body` too.
 * They are not enumerable, as they only repeat `code` and `message`.
 */
function addBinaryErrorFields(packet: StreamedPacket): void {
  const message = toBytes(packet.args.message ?? '');
  const body = new Body(message.length);
  if (message.length > 0) body.feed(message);
  Object.defineProperty(packet, 'body', { value: body, writable: true, configurable: true });
  Object.defineProperty(packet.args, 'errorcode', {
    value: packet.args.code,
    writable: true,
    configurable: true,
  });
}
