// compact-mix-stream and binary-message-parser are not on npm. These are plain models of how they behave.

import { createRequire } from 'node:module';
import { Writable } from 'node:stream';
import { compactMix } from '@frames/compact-mix';

const { Readable, Transform } = createRequire(import.meta.url)('readable-stream-3');
const mix = compactMix({ channels: 1 });

/** For one channel. */
export const plainCompactMix = {
  /** Pulls from its source, so it does not matter whether that is flowing. */
  pack([source]) {
    let isWanted = false;
    function pull() {
      while (isWanted) {
        const data = source.read();
        if (data === null) return;
        isWanted = false;
        if (output.push(mix.encode({ channel: 0, data }))) isWanted = true;
      }
    }
    const output = new Readable({
      read() {
        isWanted = true;
        pull();
      },
    });
    source.on('readable', pull).on('close', () => output.push(null));
    return output;
  },

  unpack() {
    const decoder = mix.decoder();
    return new Transform({
      readableObjectMode: true,
      transform(chunk, _encoding, done) {
        decoder.push(chunk);
        for (let row = decoder.read(); row; row = decoder.read()) this.push(row);
        done();
      },
    });
  },
};

/** Is done with each write at once, and emits a copy of each message on a later turn. */
export class PlainParser extends Writable {
  #extractor;
  #pending = Buffer.alloc(0);

  constructor(extractor) {
    super();
    this.#extractor = extractor;
  }

  _write(chunk, _encoding, done) {
    this.#pending = Buffer.concat([this.#pending, chunk]);
    while (this.#pending.length >= this.#extractor.headerByteCount) {
      const size = this.#extractor.extractMessageSize(this.#pending);
      if (size > this.#pending.length) break;
      const message = Buffer.alloc(size, this.#pending);
      this.#pending = this.#pending.subarray(size);
      setImmediate(() => this.emit('message', message));
    }
    done();
  }
}
