import type { Stage } from '../stage.js';
import { iterate } from './iterate.js';

/** What `pipeThrough` takes. */
export interface WebStreamPair<Input, Output> {
  readonly writable: WritableStream<Input>;
  readonly readable: ReadableStream<Output>;
}

/**
 * A stage as a pair of Web Streams.
 * @example response.body.pipeThrough(toWebStream(decoder));
 */
export function toWebStream<Input, Output>(stage: Stage<Input, Output>): WebStreamPair<Input, Output> {
  const input = new TransformStream<Input, Input>();
  const outputs = iterate(stage, input.readable);
  const readable = new ReadableStream<Output>(
    {
      async pull(controller): Promise<void> {
        const step = await outputs.next();
        // After a cancel these throw, and the stream ignores it.
        if (step.done) controller.close();
        else controller.enqueue(step.value);
      },
      async cancel(reason): Promise<void> {
        await outputs.return?.(reason);
      },
    },
    // An error discards the queue, so nothing may wait in it: each output is made when it is asked for.
    { highWaterMark: 0 },
  );
  return { writable: input.writable, readable };
}
