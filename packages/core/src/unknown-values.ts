// Safe ways to look at a value that may be anything: what was thrown, or what a hook returned.

/** Reads a property of a value that may be anything, a revoked proxy or a throwing getter too. */
export function peek(value: unknown, key: PropertyKey): unknown {
  try {
    return (value as Record<PropertyKey, unknown> | undefined)?.[key];
  } catch {
    return undefined;
  }
}

/** Whether a value is an object other than an array. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Whether a value is an object of no class, whichever realm made it. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  return isRecord(value) && Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value) === null;
}

/** Whether a value is a promise, or anything else that `await` would wait for. */
export function isThenable(value: unknown): boolean {
  return typeof peek(value, "then") === "function";
}

/** Whether a hook returned a promise. If so, its rejection goes to `onReject`, not the process. */
export function catchAsync(
  result: unknown,
  onReject: (failure: unknown) => void = () => {},
): boolean {
  if (!isThenable(result)) return false;
  Promise.resolve(result).catch(onReject);
  return true;
}
