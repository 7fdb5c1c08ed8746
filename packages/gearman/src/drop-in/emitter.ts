import type { TransformOptions } from 'node:stream';
import { createEncoder, frameError, type Payload, type Writer } from '@frames/core';
import {
  afterDelivery,
  type Callback,
  flushThen,
  HeldTransform,
  keepPiped,
  type Listen,
  likeReadableStream,
  reportLoss,
} from '@frames/core/drop-in';
import { writeLine } from '../admin.js';
import { writeHead } from '../binary.js';
import type { PacketType } from '../types.js';
import {
  type BodyStream,
  type EmitterPacket,
  isStream,
  type NormalPacket,
  normalize,
  toPayload,
} from './loose-packet.js';
import { type BodySender, bodySender } from './send-body.js';
import { type TypeData, type TypeOptions, typeDataOf } from './type-data.js';

export interface EmitterOptions extends TransformOptions, TypeOptions {}

/** Writes a whole packet, or all but the body if that is a stream. */
const encoder = /* @__PURE__ */ createEncoder(
  {
    name: 'gearman',
    encode(packet: NormalPacket, writer: Writer): void {
      if (packet.kind === 'admin') {
        writeLine(packet, writer);
        return;
      }
      const body = packet.body ?? '';
      writeHead(packet, packet.type as PacketType, packet.stream?.size ?? writer.sizeOf(body), writer);
      writer.bytes(body);
    },
  },
  { maxFrameSize: Infinity },
);

type Events = { data: [Buffer] };

/**
 * A Transform from packets to bytes. A bad packet is reported, and nothing of it is written.
 * @example emitter.pipe(socket); emitter.write({ kind: 'request', type: 'ECHO_REQ', body: 'hello' });
 */
export class Emitter extends /* @__PURE__ */ likeReadableStream(HeldTransform) {
  declare on: Listen<Events, this>;
  declare once: Listen<Events, this>;
  declare addListener: Listen<Events, this>;

  readonly packetTypeData: TypeData;
  #bodySender: BodySender | undefined;
  #offset = 0;
  /** Set when a body breaks off. The peer would take later packets for the rest of it, so the output ends. */
  #isCut = false;
  /** Whether the current packet is all in the queue, so that destroying the stream does not fail its write. */
  #isQueued = false;
  /** A program's own `toBuffer` is used. Ours would only add a copy to the one that sending makes. */
  readonly #convert = (value: unknown): Payload =>
    this.toBuffer === ownToBuffer ? toPayload(value) : this.toBuffer(value);

  constructor(options?: EmitterOptions | null) {
    super({ ...options, objectMode: false, writableObjectMode: true, readableObjectMode: false });
    this.packetTypeData = typeDataOf(options);
    keepPiped(this);
  }

  /** A copy of an argument or a body, as it would be written. abraxas borrows this, so it must not use `this`. */
  toBuffer(value: unknown): Buffer {
    return Buffer.from(toPayload(value));
  }

  override _write(packet: EmitterPacket, encoding: BufferEncoding, callback: Callback): void {
    this.transformBy(Emitter.prototype._transform, packet, encoding, callback);
  }

  override _transform(packet: EmitterPacket, _encoding: BufferEncoding, callback: Callback): void {
    this.hold(callback);
    let normal: NormalPacket | undefined;
    let bytes: Uint8Array;
    try {
      normal = normalize(packet, this.packetTypeData.types, this.#convert);
      if (this.#isCut) {
        throw frameError(
          'FRAME_TRUNCATED',
          'a body broke off, so no later packet is sent',
          'gearman',
          this.#offset,
        );
      }
      bytes = encoder.encode(normal);
    } catch (error) {
      this.#refuse(packet, error as Error, normal === undefined);
      return;
    }
    if (normal.stream) this.#sendStreamed(bytes, normal.stream.source, normal.stream.size);
    else this.#sendWhole(bytes);
  }

  override _read(): void {
    this.#bodySender?.resume();
    this.readInherited();
  }

  override _destroy(error: Error | null, callback: Callback): void {
    this.#bodySender?.abort();
    if (this.#isQueued && !error) this.release();
    super._destroy(error, () => flushThen(this, true, () => callback(error)));
  }

  #sendWhole(bytes: Uint8Array): void {
    this.#offset += bytes.length;
    this.#isQueued = true;
    try {
      this.#send(bytes);
    } finally {
      this.#isQueued = false;
      this.release();
    }
  }

  #sendStreamed(head: Uint8Array, source: BodyStream, size: number): void {
    this.#bodySender = bodySender(head, source, size, this.#offset, {
      convert: this.#convert,
      push: (chunk) => this.#send(chunk),
      done: (error) => {
        this.#bodySender = undefined;
        if (error) this.#cut(error);
        else this.release();
      },
    });
    this.#offset += head.length + size;
    this.#bodySender.start();
  }

  /** Says whether there is room for more. As in the original, a listener's exception becomes an `'error'`. */
  #send(bytes: Uint8Array): boolean {
    try {
      return this.enqueue(bytes);
    } catch (error) {
      this.emit('error', error);
      return true;
    }
  }

  #refuse(packet: EmitterPacket, error: Error, originalRefusesToo: boolean): void {
    // A body that nobody reads would stall the Parser that it comes from.
    if (isStream(packet?.body)) packet.body.resume();
    this.releaseAfter(() => (originalRefusesToo ? this.emit('error', error) : reportLoss(this, error)));
  }

  #cut(error: Error): void {
    this.#isCut = true;
    afterDelivery(this, () => {
      this.push(null);
      this.releaseAfter(() => reportLoss(this, error));
    });
  }
}

const ownToBuffer = /* @__PURE__ */ (() => Emitter.prototype.toBuffer)();
