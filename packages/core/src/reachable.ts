/**
 * A value and all that `next` leads to from it, each once and the nearest first. `most` ends a walk
 * that has no end, as that of a function which builds a new lazy schema at every level.
 */
export function reachable<Value>(
  first: Value,
  next: (value: Value) => readonly Value[],
  most = 10_000,
): Value[] {
  const found = new Set([first]);
  // A Set's iterator reaches what is added on the way, and a cycle adds nothing.
  for (const value of found) for (const each of next(value)) if (found.size < most) found.add(each);
  return [...found];
}
