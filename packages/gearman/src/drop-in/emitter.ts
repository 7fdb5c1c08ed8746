import type { TransformOptions } from 'node:stream';
import { createEncoder, frameError, type Payload, type Writer } from '@frames/core';
import {
  afterDelivery,
  allowWrap,
  type Callback,
  flushThen,
  HeldTransform,
  keepPiped,
  type Listen,
  reportLoss,
  surviveBadWrites,
} from '@frames/core/drop-in';
import { writeLine } from '../admin.js';
import { writeHead } from '../binary.js';
import type { PacketType } from '../types.js';
import {
  type BodyStream,
  type EmitterPacket,
  isStream,
  type TightPacket,
  tighten,
  toPayload,
} from './loose-packet.js';
import { bodySender, type Sending } from './send-body.js';
import { type TypeData, type TypeOptions, typeDataOf } from './type-data.js';

export interface EmitterOptions extends TransformOptions, TypeOptions {}

/** Writes a whole packet, or all but the body if that is a stream. */
const { encode } = createEncoder(
  {
    name: 'gearman',
    encode(packet: TightPacket, writer: Writer): void {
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
export class Emitter extends HeldTransform {
  static {
    surviveBadWrites(Emitter, 'readable-stream');
    allowWrap(Emitter);
  }

  declare on: Listen<Events, this>;
  declare once: Listen<Events, this>;
  declare addListener: Listen<Events, this>;

  readonly packetTypeData: TypeData;
  #sending: Sending | undefined;
  #offset = 0;
  /** Set when a body breaks off. The peer would take later packets for the rest of it, so the output ends. */
  #isCut = false;
  /** Whether the packet at hand is all in the queue, so that destroying the stream does not fail its write. */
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
    let tight: TightPacket | undefined;
    let bytes: Uint8Array;
    try {
      tight = tighten(packet, this.packetTypeData.types, this.#convert);
      if (this.#isCut) {
        throw frameError(
          'FRAME_TRUNCATED',
          'a body broke off, so no later packet is sent',
          'gearman',
          this.#offset,
        );
      }
      bytes = encode(tight);
    } catch (error) {
      this.#refuse(packet, error as Error, tight === undefined);
      return;
    }
    if (tight.stream) this.#sendStreamed(bytes, tight.stream.source, tight.stream.size);
    else this.#sendWhole(bytes);
  }

  override _read(): void {
    this.#sending?.resume();
    this.readInherited();
  }

  override _destroy(error: Error | null, callback: Callback): void {
    this.#sending?.abort();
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
    this.#sending = bodySender(head, source, size, this.#offset, {
      convert: this.#convert,
      push: (chunk) => this.#send(chunk),
      done: (error) => {
        this.#sending = undefined;
        if (error) this.#cut(error);
        else this.release();
      },
    });
    this.#offset += head.length + size;
    this.#sending.start();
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

const ownToBuffer = Emitter.prototype.toBuffer;
