import { type Bytes, viewOf } from '../bytes.js';

const NodeBuffer = globalThis.Buffer as Partial<typeof Buffer> | undefined;

/**
 * Like `allocate`, but never from the pool that Node's small Buffers share. A transport may keep or transfer
 * all the memory behind a chunk, as a Web byte stream does.
 */
export function allocateAlone(size: number): Bytes {
  return NodeBuffer?.allocUnsafeSlow?.(size) ?? viewOf(new Uint8Array(size));
}
