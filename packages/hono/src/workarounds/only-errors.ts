// Hono gives `onError` nothing but instances of `Error`, and lets any other value reject `fetch`.

class ThrownValue extends Error {
  override readonly name = "ThrownValue";
}

/** A thrown value as something that Hono hands to `onError`. */
export function asError(thrown: unknown): Error {
  if (thrown instanceof Error) return thrown;
  return new ThrownValue("A handler threw a value that is no Error", { cause: thrown });
}

/** What the handler really threw. */
export function originalOf(error: unknown): unknown {
  return error instanceof ThrownValue ? error.cause : error;
}
