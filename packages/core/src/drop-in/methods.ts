export function defineMethod(target: object, name: string, value: unknown): void {
  Object.defineProperty(target, name, { value, writable: true, configurable: true });
}

/** Returns a function that puts the old method back, unless something else has replaced the new one since. */
export function replaceMethod(target: object, name: string, value: unknown): () => void {
  const own = Object.getOwnPropertyDescriptor(target, name);
  defineMethod(target, name, value);
  return () => {
    if (Reflect.get(target, name) !== value) return;
    if (own) Object.defineProperty(target, name, own);
    else Reflect.deleteProperty(target, name);
  };
}
