// `--gap`: the input, cut wherever it falls silent. A connection's `frameGap` does the same, but does not tell where
// each frame starts, which `decode` prints.

export interface Burst {
  /** Where it starts in the input. */
  offset: number;
  chunks: AsyncIterable<Buffer>;
}

/** A burst is given at its first byte. If its reader stops early, the rest of it is dropped. */
export async function* burstsOf(input: AsyncGenerator<Buffer>, gap: number): AsyncGenerator<Burst> {
  let next: Promise<IteratorResult<Buffer>> | undefined;
  let offset = 0;

  async function* untilSilence(): AsyncGenerator<Buffer> {
    for (;;) {
      next ??= input.next();
      const result = await unlessSilent(next, gap);
      if (!result || result.done) return;
      next = undefined;
      offset += result.value.length;
      yield result.value;
    }
  }

  try {
    for (next = input.next(); !(await next).done; ) {
      const rest = untilSilence();
      // This iterator has no `return`, so that what a reader leaves unread is still there to be dropped.
      yield { offset, chunks: { [Symbol.asyncIterator]: () => ({ next: () => rest.next() }) } };
      for await (const _dropped of rest);
    }
  } finally {
    // On a quiet line the last read never settles, so this is not awaited.
    input.return(undefined).catch(() => {});
  }
}

async function unlessSilent<Value>(read: Promise<Value>, gap: number): Promise<Value | undefined> {
  let timer: NodeJS.Timeout | undefined;
  const silence = new Promise<undefined>((resolve) => {
    // If this process was held up, bytes may be waiting. They get a turn of the event loop to show themselves.
    timer = setTimeout(() => setImmediate(() => resolve(undefined)), gap);
  });
  try {
    return await Promise.race([read, silence]);
  } finally {
    clearTimeout(timer);
  }
}
