import type { Stage } from '../stage.js';
import { iterate } from './iterate.js';

/** What `pipeThrough` takes. */
export interface WebStreamPair<Input, Output> {
  readonly writable: WritableStream<Input>;
  readonly readable: ReadableStream<Output>;
}

// A pull costs more than a small frame does, so each makes up to this many.
const OUTPUTS_A_PULL = 256;

/**
 * A stage as a pair of Web Streams.
 * @example response.body.pipeThrough(toWebStream(decoder));
 */
export function toWebStream<Input, Output>(stage: Stage<Input, Output>): WebStreamPair<Input, Output> {
  const input = new TransformStream<Input, Input>();
  const outputs = iterate(stage, input.readable);
  let failure: { error: unknown } | undefined;
  const readable = new ReadableStream<Output>(
    {
      async pull(controller): Promise<void> {
        if (failure) {
          await outputs.return?.(failure.error).catch(() => {});
          throw failure.error;
        }
        const step = await outputs.next();
        // After a cancel these throw, and the stream ignores it.
        if (step.done) return controller.close();
        controller.enqueue(step.value);
        try {
          for (let count = 1; count < OUTPUTS_A_PULL; count++) {
            const output = stage.read();
            if (output === undefined) break;
            controller.enqueue(output);
          }
        } catch (error) {
          failure = { error };
        }
      },
      async cancel(reason): Promise<void> {
        await outputs.return?.(reason);
      },
    },
    // An error discards the queue, so it is raised only in a pull, which now comes only when the queue is empty.
    { highWaterMark: 0 },
  );
  // Bun's `pipeline` stalls on a pair that is not a TransformStream.
  return Object.defineProperties(input, {
    writable: { value: input.writable, enumerable: true },
    readable: { value: readable, enumerable: true },
  }) as unknown as WebStreamPair<Input, Output>;
}
