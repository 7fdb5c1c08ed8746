// What each of a program's calls takes from the decoder. The receiver gives the calls their turns.

import { DONE } from '../adapters/iterate.js';
import type { ConnectedDecoder } from '../read/decoder.js';

export interface Read<Result> {
  /** The call keeps its turn, but wants no input for now. */
  readonly isPaused?: boolean;
  /** The call's result, or `undefined` until more bytes come. Throws for bad input. */
  take(decoder: ConnectedDecoder<unknown>): Result | undefined;
  /** As `take`, once `frameTimeout` has passed. Throws, unless the codec can go on past the incomplete frame. */
  takeLate(decoder: ConnectedDecoder<unknown>): Result | undefined;
  /** The call's result if the input ends instead. Throws if that cuts something off. */
  atEnd(decoder: ConnectedDecoder<unknown>): Result;
}

/** For `receive`. */
export const ONE_FRAME: Read<unknown> = {
  take: (decoder) => decoder.read(),
  takeLate: (decoder) => decoder.timeOut(),
  atEnd: (decoder) => void decoder.end(),
};

/** For `for await`. Each iterator has its own, by which its calls are found when the loop is left. */
export function iteratorSteps(): Read<IteratorResult<unknown>> {
  return { take: takeStep, takeLate: takeLateStep, atEnd: lastStep };
}

function takeStep(decoder: ConnectedDecoder<unknown>): IteratorResult<unknown> | undefined {
  return stepOf(decoder.read());
}

function takeLateStep(decoder: ConnectedDecoder<unknown>): IteratorResult<unknown> | undefined {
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

  constructor(max: number) {
    this.#max = max;
  }

  take(decoder: ConnectedDecoder<unknown>): unknown[] | undefined {
    return this.#gather(decoder.read(), decoder);
  }

  takeLate(decoder: ConnectedDecoder<unknown>): unknown[] | undefined {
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
    } catch {
      // The good frames come first. A decoder that has failed throws again, for the next call.
    }
    return frames;
  }
}
