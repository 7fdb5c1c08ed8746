// Where a capture lacks a TCP segment, Wireshark and tshark put a notice among the stream's own bytes.

import { BadHex } from './bad-hex.js';

const WORDS = ' bytes missing in capture file]';
const NOTICE = new RegExp(`\\[-?\\d{1,10}${WORDS}`);
const LONGEST_NOTICE = 12 + WORDS.length;

/** Passes bytes on until it meets the notice, which may be spread over several rows. */
export class MissingBytesCheck {
  /** The last bytes, if they could be the start of the notice. */
  held: Buffer = Buffer.alloc(0);

  *pass(piece: Buffer): Generator<Buffer> {
    const bytes = this.held.length > 0 ? Buffer.concat([this.held, piece]) : piece;
    const text = bytes.toString('latin1');
    const notice = NOTICE.exec(text);
    const [start = '', words = ''] = /\[-?\d*([^[]*)$/.exec(text.slice(-LONGEST_NOTICE)) ?? [];
    const end = notice?.index ?? bytes.length - (WORDS.startsWith(words) ? start.length : 0);
    this.held = bytes.subarray(end, notice ? end : bytes.length);
    yield bytes.subarray(0, end);
    if (notice) throw new BadHex(`Wireshark wrote "${notice[0]}" here: the dump is incomplete`);
  }
}
