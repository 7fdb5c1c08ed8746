// What each of a program's calls takes from the decoder. The receiver gives the calls their turns.

import { DONE } from '../../adapters/iterate.js';
import type { ConnectedDecoder } from '../../read/decoder.js';

export interface Read<Result> {
  /** The call keeps its turn, but wants no input for now. */
  readonly isPaused?: boolean;
  /** The call's result, or `undefined` until more bytes come. Throws for bad input. */
  take(decoder: ConnectedDecoder<unknown>): Result | undefined;
  /** As `take`, once `frameTimeout` has passed. Throws, unless the codec can go on past the incomplete frame. */
  onFrameTimeout(decoder: ConnectedDecoder<unknown>): Result | undefined;
  /** The call's result if the input ends instead. Throws if that cuts something off. */
  atEnd(decoder: ConnectedDecoder<unknown>): Result;
}

/** For `receive`. */
export const ONE_FRAME: Read<unknown> = {
  take: (decoder) => decoder.read(),
  onFrameTimeout: (decoder) => decoder.timeOut(),
  atEnd: (decoder) => void decoder.end(),
};

/** For `for await`. Each iterator has its own, by which its calls are found when the loop is left. */
export function iteratorSteps(): Read<IteratorResult<unknown>> {
  return { take: takeStep, onFrameTimeout: stepAfterTimeout, atEnd: lastStep };
}

function takeStep(decoder: ConnectedDecoder<unknown>): IteratorResult<unknown> | undefined {
  return stepOf(decoder.read());
}

function stepAfterTimeout(decoder: ConnectedDecoder<unknown>): IteratorResult<unknown> | undefined {
  return stepOf(decoder.timeOut());
}

function lastStep(decoder: ConnectedDecoder<unknown>): IteratorResult<unknown> {
  decoder.end();
  return DONE;
}

function stepOf(value: unknown): IteratorResult<unknown> | undefined {
  return value === undefined ? undefined : { done: false, value };
}

/** For `receiveMany`. */
export class ManyFrames implements Read<unknown[]> {
  readonly #max: number;
  readonly #receiver: { stop(error: unknown): void };

  constructor(max: number, receiver: { stop(error: unknown): void }) {
    this.#max = max;
    this.#receiver = receiver;
  }

  take(decoder: ConnectedDecoder<unknown>): unknown[] | undefined {
    return this.#gather(decoder.read(), decoder);
  }

  onFrameTimeout(decoder: ConnectedDecoder<unknown>): unknown[] | undefined {
    return this.#gather(decoder.timeOut(), decoder);
  }

  atEnd(decoder: ConnectedDecoder<unknown>): unknown[] {
    decoder.end();
    return [];
  }

  #gather(first: unknown, decoder: ConnectedDecoder<unknown>): unknown[] | undefined {
    if (first === undefined) return undefined;
    const frames: unknown[] = [first];
    const max = this.#max;
    try {
      while (frames.length < max) {
        const frame = decoder.read();
        if (frame === undefined) break;
        frames.push(frame);
      }
    } catch (error) {
      // This call gets the good frames, and the next one the error.
      this.#receiver.stop(error);
    }
    return frames;
  }
}
