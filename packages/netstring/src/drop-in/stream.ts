import { EventEmitter } from 'node:events';
import { StringDecoder } from 'node:string_decoder';
import {
  type CodecOptions,
  createDecoder,
  type Decoder,
  type FrameError,
  frameError,
  type Payload,
} from '@frames/core';
import { dropInLimits, type Listen, reportLoss, watchClose, wrappable } from '@frames/core/drop-in';
import { format } from '../format.js';
import { inOriginalWords, LengthError } from './length.js';
import { bytesOf } from './loose-bytes.js';

/** Anything that emits `'data'`. If it emits `'end'` or `'close'` too, a frame that is cut off is reported. */
export interface DataSource {
  addListener(event: string, listener: (chunk: Payload) => void): unknown;
}

type Events<Data> = { data: [Data] };

/**
 * Emits the payload of each netstring that `source` emits. After `setEncoding`, use it as a `Stream<string>`.
 * @example new Stream(socket).on('data', (payload) => console.log(payload.toString()));
 */
export class Stream<Data extends Buffer | string = Buffer> extends /* @__PURE__ */ wrappable(EventEmitter) {
  declare on: Listen<Events<Data>, this>;
  declare once: Listen<Events<Data>, this>;
  declare addListener: Listen<Events<Data>, this>;

  readonly #limits: CodecOptions;
  /** Gone after bad input: the rest of the connection is dropped. */
  #decoder: Decoder<Uint8Array> | undefined;
  #text: Pick<StringDecoder, 'write' | 'end'> | undefined;
  #isEmitting = false;
  #sourceEnded = false;

  constructor(source: DataSource, options?: Pick<CodecOptions, 'maxFrameSize'>) {
    super();
    this.#limits = dropInLimits(options);
    this.#decoder = createDecoder(format, this.#limits);
    source.addListener('data', (chunk) => {
      this.#decoder?.push(bytesOf(chunk));
      this.#emitFrames();
    });
    const onEnd = (): void => {
      this.#sourceEnded = true;
      this.#emitFrames();
    };
    source.addListener('end', onEnd);
    watchClose(source, onEnd);
  }

  /** Emits strings from now on. A character that is split between two frames comes with the second. */
  setEncoding(encoding?: BufferEncoding): void {
    const text = new StringDecoder(encoding);
    // For base64 a StringDecoder would move the last bytes of one frame into the next.
    this.#text = /^base64/i.test(encoding ?? '')
      ? { write: (bytes) => text.end(bytes), end: () => '' }
      : text;
  }

  #emitFrames(): void {
    // When a listener feeds the source, the loop that is already running delivers the new frames in their turn.
    if (this.#isEmitting) return;
    this.#isEmitting = true;
    try {
      for (let payload = this.#read(); payload; payload = this.#read()) {
        try {
          this.emit('data', this.#text ? this.#text.write(payload) : payload);
        } catch (error) {
          this.emit('error', error);
        }
      }
    } finally {
      this.#isEmitting = false;
    }
    if (this.#sourceEnded) this.#endConnection();
  }

  #read(): Buffer | undefined {
    const decoder = this.#decoder;
    if (!decoder) return undefined;
    try {
      return decoder.read() as Buffer | undefined;
    } catch (fault) {
      this.#decoder = undefined;
      const error = inOriginalWords(fault as FrameError, decoder.rest());
      if (error instanceof LengthError) this.emit('error', error);
      else reportLoss(this, error);
      return undefined;
    }
  }

  #endConnection(): void {
    const decoder = this.#decoder;
    const cutCharacter = this.#text?.end();
    this.#sourceEnded = false;
    // A socket may be connected again, and then starts afresh.
    this.#decoder = createDecoder(format, this.#limits);
    try {
      decoder?.end();
      if (decoder && cutCharacter) {
        const message = 'the input ends inside a character, expected the rest of it';
        throw frameError('FRAME_TRUNCATED', message, format.name, decoder.offset);
      }
    } catch (error) {
      reportLoss(this, error as Error);
    }
  }
}
