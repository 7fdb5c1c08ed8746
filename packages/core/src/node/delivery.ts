import type { Readable, Writable } from 'node:stream';
import { nextTick } from './platform.js';

/**
 * Calls back, never at once, when the reader has taken all that `stream` has queued.
 * Only one call may be waiting on a stream.
 * @example afterRead(stream, () => stream.emit('error', error));
 */
export function afterRead(stream: Readable, callback: () => void): void {
  if (stream.readableLength === 0) {
    nextTick(callback);
    return;
  }
  // No event says this, and a 'data' listener could set the stream flowing.
  const { read } = stream;
  stream.read = (size?: number): unknown => {
    const output: unknown = read.call(stream, size);
    const wantsMoreThanIsQueued = output === null && size !== undefined && size > 0;
    if (stream.read !== read && (stream.readableLength === 0 || wantsMoreThanIsQueued)) {
      stream.read = read;
      nextTick(callback);
    }
    return output;
  };
  // A reader that is already waiting for more than is queued would not call again.
  nextTick(() => stream.destroyed || stream.readableLength === 0 || stream.emit('readable'));
}

/**
 * As `afterRead`, and also waits for the streams that `stream` is piped to to write what they hold.
 * An error raised sooner would lose frames: it discards the queue, and `pipeline` then destroys those streams.
 * @example afterDelivery(stream, () => stream.destroy(error));
 */
export function afterDelivery(stream: Readable, callback: () => void): void {
  afterRead(stream, () => afterDrained(stream, destinationsOf(stream), callback));
}

export function destinationsOf(stream: Readable): Destination[] {
  // In readable-stream 3 this may also be null, or a single stream.
  return [(stream as Piped)._readableState.pipes ?? []].flat();
}

// Node has no public way to list a stream's destinations, or to ask one that is not full for a 'drain'.
type Piped = Readable & { _readableState: { pipes: Destination[] | Destination | null } };
type Destination = Writable & { _writableState?: { needDrain: boolean } };

function afterDrained(stream: Readable, destinations: Destination[], callback: () => void): void {
  if (stream.destroyed) return;
  const [destination, ...others] = destinations.filter(askForDrain);
  if (!destination) {
    callback();
    return;
  }
  const proceed = (): void => {
    destination.off('drain', proceed).off('unpipe', onUnpipe);
    stream.off('close', proceed);
    afterDrained(stream, others, callback);
  };
  const onUnpipe = (source: unknown): void => {
    if (source === stream) proceed();
  };
  destination.on('drain', proceed).on('unpipe', onUnpipe);
  stream.on('close', proceed);
}

/** Says whether a 'drain' will come. */
function askForDrain(destination: Destination): boolean {
  if (destination.writableCorked) return false;
  if (destination.writableLength > 0 && destination._writableState)
    destination._writableState.needDrain = true;
  return destination.writableNeedDrain;
}
