/** Turns input into output with no I/O. The adapters drive one of these; every decoder is one. */
export interface Stage<Input, Output> {
  /** Stores input. */
  push(input: Input): void;
  /** Says that no input will follow, after which `read` may have last outputs. */
  pushEnd?(): void;
  /** The next output, or `undefined` until more input comes. */
  read(): Output | undefined;
  /** Call it once `read` has given `undefined` and no input will follow. Throws if some is left over. */
  end(): void;
}
