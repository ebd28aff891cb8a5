import type { Context } from "hono";

/** The status and headers that a handler has set. Hono shows them only on a response that it makes. */
export function draftOf(c: Context): Response {
  try {
    // Hono's Node server makes a response with text far more cheaply than one with no body.
    return c.newResponse("");
  } catch {
    return c.newResponse(null);
  }
}

/** Replaces a finished response. Assigned directly, the new one would get the old one's headers. */
export function replaceResponse(c: Context, response: Response): void {
  c.res = undefined;
  c.res = response;
}
