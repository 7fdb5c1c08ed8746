// Wireshark's dumps of a conversation hold what both peers sent. Each style tells them apart in its own way.
//
//   peer 0                      peer 1
//   char peer0_0[] = {          char peer1_0[] = {          "C Arrays"
//   6f6e65                      ⇥6f6b                       tshark's follow,tcp,raw
//   00000000  6f 6e 65  one         00000000  6f 6b  ok     "Hex Dump", and tshark's follow,tcp,hex

import { BadHex } from './bad-hex.js';

export type Peer = '0' | '1';

const ARRAY = /^(?:\w+ ){0,4}peer([01])_\d+\[/i;
const HEADER = /^(?:={20,}$|(follow|filter|node [01]): (.*))/i;

/** Picks out the lines of one peer, and refuses to join those of two. */
export class PeerFilter {
  private readonly wanted: Peer | undefined;
  private readonly header = new Map<string, string>();
  /** The indentation of peer 0, once it is known that indentation tells the peers apart. */
  private margin: number | undefined;
  private arrayPeer: Peer | undefined;
  /** The first line that was kept. */
  private first: { peer: Peer | undefined; indent: number } | undefined;

  constructor(wanted: Peer | undefined) {
    this.wanted = wanted;
    if (wanted) this.margin = 0;
  }

  /** The line if it is to be read, without any indentation that only names its peer. */
  select(line: string): string | undefined {
    const text = line.trim();
    const indent = line.search(/\S/);
    if (this.readHeader(text, indent)) return undefined;
    this.arrayPeer = (ARRAY.exec(text)?.[1] as Peer | undefined) ?? this.arrayPeer;
    const peer = this.arrayPeer ?? this.peerByIndent(line, indent);
    if (this.wanted && peer !== this.wanted) return undefined;
    this.first ??= { peer, indent };

    const isShifted = indent !== this.first.indent && !this.arrayPeer;
    if (isShifted && this.wanted)
      throw new BadHex('the indentation changes, so it does not tell the peers apart');
    // Without tshark's header, a "Hex Dump" shows its second peer by starting again in another column.
    if ((peer && this.first.peer && peer !== this.first.peer) || (isShifted && /^0{8} /.test(text))) {
      const [client, server] = [0, 1].map((node) => this.header.get(`node ${node}`));
      throw new BadHex(
        `the dump has two directions. Add --peer 0 for what ${client ?? 'the client'} sent, or --peer 1 for what ${server ?? 'the server'} sent`,
      );
    }
    return this.margin === undefined ? line : text;
  }

  /** Throws if the input may not end here. */
  end(): void {
    if (this.first) return;
    if (this.wanted) throw new BadHex(`the dump has nothing from --peer ${this.wanted}`);
    if (this.header.size > 0) throw new BadHex('tshark found no bytes in that stream');
  }

  private peerByIndent(line: string, indent: number): Peer | undefined {
    if (this.margin !== undefined) return indent > this.margin ? '1' : '0';
    if (!/^\t?[\da-f]+$/i.test(line)) return undefined;
    return indent > 0 ? '1' : '0';
  }

  private readHeader(text: string, indent: number): boolean {
    const match = HEADER.exec(text);
    const [key, value = ''] = [match?.[1]?.toLowerCase(), match?.[2]];
    if (!key) return Boolean(match);
    if (this.header.has(key)) throw new BadHex('a second stream starts here. Give one at a time');
    if (key === 'follow' && !/,(raw|hex)$/i.test(value)) {
      throw new BadHex(`found tshark's follow,${value}, expected follow,tcp,raw`);
    }
    this.header.set(key, value);
    this.margin = indent;
    return true;
  }
}
