import type { RawResponse } from "../http.ts";

const graceMilliseconds = 500;

/**
 * Middleware such as compression delays the real `end`, so nothing tells whether the app finished
 * its reply before it failed. What it has sent may drain, but it can neither add to it nor end it.
 */
export function cutUnlessEnding(response: RawResponse, cut: () => void): void {
  if (Object.hasOwn(response, "end")) {
    Object.assign(response, { write: cut, end: cut });
    if (typeof response.socket?.setTimeout === "function")
      response.setTimeout(graceMilliseconds, cut);
    else setTimeout(() => response.writableEnded || cut(), graceMilliseconds);
  } else cut();
}
