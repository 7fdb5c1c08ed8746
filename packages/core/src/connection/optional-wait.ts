import { ignore } from './transport.js';

/** A promise that a program need not await. It is never an unhandled rejection, and knows whether anyone has. */
export class OptionalWait extends Promise<void> {
  isAwaited = false;

  static following(promise: Promise<void>): OptionalWait {
    const wait = new OptionalWait((resolve, reject) => promise.then(resolve, reject));
    wait.catch(ignore);
    wait.isAwaited = false;
    return wait;
  }

  // biome-ignore lint/suspicious/noThenProperty: `await` calls this on a subclass of Promise
  override then<Kept = void, Caught = never>(
    onKept?: ((value: undefined) => Kept | PromiseLike<Kept>) | null,
    onBroken?: ((error: unknown) => Caught | PromiseLike<Caught>) | null,
  ): Promise<Kept | Caught> {
    this.isAwaited = true;
    return super.then(onKept as () => Kept, onBroken);
  }
}
