/** How request ids are read and made. */
export interface RequestIdOptions {
  /** The header to read and echo, in place of `X-Request-Id`. */
  readonly header?: string;
  /** Makes an id for a request that brings none, in place of a UUID. */
  readonly generate?: () => string;
}

/** Whether an id is safe to echo and log: at most 128 characters, none of them special. */
export function isPlainId(id: unknown): id is string {
  return typeof id === "string" && /^[\w.:@=+/|;-]{1,128}$/.test(id);
}

/** A fresh id: the app's own if it can make a plain one, else a UUID. */
export function freshId({ generate }: RequestIdOptions): string {
  try {
    const id = generate?.();
    if (isPlainId(id)) return id;
  } catch {
    // An id is also needed on the error path, which must not fail.
  }
  // Jest's sandbox has no `crypto` before version 28. An id is no secret.
  return globalThis.crypto?.randomUUID?.() ?? Math.random().toString(36).slice(2);
}
