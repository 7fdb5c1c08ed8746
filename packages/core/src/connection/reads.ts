// What each of a program's calls takes from the decoder. The receiver gives the calls their turns.

import { DONE } from '../adapters/iterate.js';
import type { ConnectedDecoder } from '../read/decoder.js';

export interface Read<Result> {
  /** The call's result, or `undefined` until more bytes come. Throws for bad input. */
  take(decoder: ConnectedDecoder<unknown>): Result | undefined;
  /** The call's result if the input ends instead. Throws if that cuts something off. */
  atEnd(decoder: ConnectedDecoder<unknown>): Result;
}

/** For `receive`. */
export const ONE_FRAME: Read<unknown> = {
  take: (decoder) => decoder.read(),
  atEnd: (decoder) => void decoder.end(),
};

/** For `for await`. Each iterator has its own, by which its calls are found when the loop is left. */
export function iteratorSteps(): Read<IteratorResult<unknown>> {
  return { take: takeStep, atEnd: lastStep };
}

function takeStep(decoder: ConnectedDecoder<unknown>): IteratorResult<unknown> | undefined {
  const value = decoder.read();
  return value === undefined ? undefined : { done: false, value };
}

function lastStep(decoder: ConnectedDecoder<unknown>): IteratorResult<unknown> {
  decoder.end();
  return DONE;
}
