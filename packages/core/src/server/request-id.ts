/** Whether an id is safe to echo and log: at most 128 characters, none of them special. */
export function isPlainId(id: unknown): id is string {
  return typeof id === "string" && /^[\w.:@=+/|;-]{1,128}$/.test(id);
}

/** A fresh request id. */
export function freshId(): string {
  // Jest's sandbox has no `crypto` before version 28. An id is no secret.
  return globalThis.crypto?.randomUUID?.() ?? Math.random().toString(36).slice(2);
}
