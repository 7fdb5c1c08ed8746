import { DropInStream, type Listen, likeNodeStream } from '@frames/core/drop-in';
import type { Options } from './options.js';
import { Notice, RearrangingStage } from './rearranging.js';

type Events<Data> = { data: [Data]; 'invalid-object': [message: unknown] };

/**
 * A Transform that takes one numbered message in each write, in any order, and emits the payloads in sequence.
 * @example const rearranger = new Rearranger(); socket.on('message', (message) => rearranger.write(message));
 */
export class Rearranger<Data = Buffer> extends /* @__PURE__ */ likeNodeStream(DropInStream)<
  unknown,
  unknown
> {
  declare on: Listen<Events<Data>, this>;
  declare once: Listen<Events<Data>, this>;
  declare addListener: Listen<Events<Data>, this>;

  readonly #stage: RearrangingStage;

  constructor(options?: Options | null) {
    const stage = new RearrangingStage(options);
    const modes = { writableObjectMode: true, readableObjectMode: Boolean(options?.objectMode) };
    super(stage, { ...options, ...modes }, () => stage.gap());
    this.#stage = stage;
  }

  get instanceID(): number {
    return this.#stage.numbering.instanceID;
  }

  get lastSequenceID(): number {
    return this.#stage.numbering.last;
  }

  get nextSequenceID(): number {
    return this.#stage.numbering.next;
  }

  /** True once the queue has overflowed. Later writes are ignored. */
  get aborted(): boolean {
    return this.#stage.aborted;
  }

  set aborted(aborted: boolean) {
    this.#stage.aborted = aborted;
  }

  protected override deliver(output: unknown): boolean {
    if (!(output instanceof Notice)) this.enqueue(output);
    else if (output.event === 'data') this.enqueue(output.value);
    else this.emit(output.event, output.value);
    // Held payloads are in memory already, so as in the original they all go out with the one that frees them.
    return true;
  }
}
