/** A copy of a format's state, to try a frame with. Plain objects and arrays are copied, and all else is shared. */
export function copyState(state: unknown, copies?: Map<unknown, unknown>): unknown {
  if (typeof state !== 'object' || state === null) return state;
  const isArray = Array.isArray(state);
  if (!isArray && Object.getPrototypeOf(state) !== Object.prototype) return state;
  const known = copies ?? new Map();
  if (known.has(state)) return known.get(state);
  const copy = (isArray ? state.slice() : { ...state }) as Record<string, unknown>;
  known.set(state, copy);
  for (const key of Object.keys(copy)) copy[key] = copyState(copy[key], known);
  return copy;
}
