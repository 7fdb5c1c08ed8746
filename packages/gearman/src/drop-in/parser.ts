import type { Readable, TransformOptions } from 'node:stream';
import { createDecoder, type Decoder, FrameError, isBytes } from '@frames/core';
import { afterRead, type Callback, DropInStream, type Listen, reportLoss } from '@frames/core/drop-in';
import type { Packet } from '../packet.js';
import { Body } from './body.js';
import { type Piece, PiecewiseFormat } from './piecewise-format.js';
import { type TypeData, type TypeOptions, typeDataOf } from './type-data.js';

export interface ParserOptions extends TransformOptions, TypeOptions {
  /** A larger packet is reported and passed over. By default there is only the format's own limit, 2^32 − 1. */
  maxPacketSize?: number | undefined;
}

/** A packet whose body, if its type has one, is still arriving. */
export interface StreamedPacket extends Packet<Readable & { length: number }> {
  bodySize?: number;
}

type Events = { data: [StreamedPacket] };

/**
 * A Transform from bytes to packets with streamed bodies. A bad packet is reported and passed over.
 * @example socket.pipe(new Parser()).on('data', (packet) => packet.body?.pipe(process.stdout));
 */
export class Parser extends DropInStream<Uint8Array, Piece> {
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
  #writeSize = 0;
  #hasWarned = false;

  constructor(options?: ParserOptions | null) {
    const typeData = typeDataOf(options);
    const format = new PiecewiseFormat(typeData, options?.maxPacketSize);
    const decoder = createDecoder(format);
    const stage = {
      push: (chunk: Uint8Array) => decoder.push(chunk),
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
    super._write(chunk, encoding, callback);
  }

  override _destroy(error: Error | null, callback: Callback): void {
    super._destroy(error, callback);
    this.#body?.abandon(error ?? this.#cutError());
  }

  protected override deliver(piece: Piece): boolean {
    if (piece === null) return true;
    if (isBytes(piece)) {
      const body = this.#body as Body;
      if (!this.#format.isInsidePacket) this.#endBody();
      body.feed(piece);
      return true;
    }
    if (!('kind' in piece)) {
      this.#reportBadPacket(piece);
      return true;
    }
    const packet: StreamedPacket = piece;
    if (piece.bodySize === undefined) return this.push(packet);
    packet.body = this.#body = new Body(piece.bodySize);
    if (piece.bodySize === 0) this.#endBody();
    this.push(packet);
    // The body follows even if the queue is full, as the reader may need it to get on.
    return true;
  }

  protected override whenDelivered(callback: () => void): void {
    // As in the original, a program that is not reading at all still hears of a cut.
    if (this.readableFlowing === null) process.nextTick(callback);
    // A destination may be waiting for the end of the very body that was cut.
    else if (this.#wasCutInBody) afterRead(this, callback);
    else super.whenDelivered(callback);
  }

  protected override finishWrite(): void {
    if (this.#body) this.#body.whenRoom(() => this.destroyed || this.releaseWithinBudget(this.#writeSize));
    else this.releaseWithinBudget(this.#writeSize);
  }

  #reportBadPacket(error: FrameError): void {
    // One warning is enough: a peer could send bad packets without end.
    if (this.listenerCount('error') === 0) {
      if (this.#hasWarned) return;
      this.#hasWarned = true;
    }
    reportLoss(this, error);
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
