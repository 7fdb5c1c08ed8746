// What a connection needs of a transport. Only public members are named, so that every runtime's streams fit.

import type { Bytes } from '../bytes.js';

interface NodeStream {
  on(event: string, listener: () => void): unknown;
  removeListener(event: string, listener: () => void): unknown;
}

export interface NodeReadable extends NodeStream {
  pause(): unknown;
  resume(): unknown;
  unshift(chunk: Uint8Array): unknown;
}

export interface NodeWritable extends NodeStream {
  write(chunk: Uint8Array, callback: (error?: Error | null) => void): unknown;
  end(): unknown;
}

interface WebReadable {
  getReader(): unknown;
}

interface WebWritable {
  getWriter(): unknown;
}

/** A Node duplex, or two Node or Web streams. */
export type Transport =
  | (NodeReadable & NodeWritable)
  | { readonly readable: NodeReadable | WebReadable; readonly writable: NodeWritable | WebWritable };

/** A transport after `release`. */
export type Released<Given> = Given extends {
  readable: infer Readable extends object;
  writable: infer Writable;
}
  ? { readable: Readable extends WebReadable ? ReadableStream<Bytes> : Readable; writable: Writable }
  : Given;

/** The side that bytes come from. */
export interface Inlet {
  start(listener: InletListener): void;
  pause(): void;
  /** Is called whenever more bytes are wanted. */
  resume(): void;
  destroy(reason: unknown): void;
  /** Stops reading. The listener may be told of more until this resolves. */
  stop(): Promise<void>;
  /** After `stop`: lets go, and gives a stream that starts with `unread`. */
  release(unread: Bytes): unknown;
}

export interface InletListener {
  onChunk(chunk: unknown): void;
  onEnd(): void;
  onFailure(error: unknown): void;
}

/** The side that bytes go to. */
export interface Outlet {
  start(listener: OutletListener): void;
  /** Whether the transport is done with a chunk once it has taken it. If not, each is its own to keep. */
  readonly givesChunksBack: boolean;
  /** Calls back once the transport has taken the chunks, of which there is one unless it gives them back. */
  write(chunks: Bytes[], onTaken: () => void): void;
  end(): void;
  destroy(reason: unknown): void;
  release(): void;
}

export interface OutletListener {
  /** Nothing more can be written, though no error came. */
  onClose(): void;
  onFailure(error: unknown): void;
}

export function closedError(message: string): Error {
  return Object.assign(new Error(message), { code: 'CONNECTION_CLOSED' });
}

export function closedEarly(): Error {
  return closedError('the transport closed before it had taken all that was sent');
}

export function ignore(): void {}
