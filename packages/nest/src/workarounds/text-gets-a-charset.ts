import type { ExpressResponse } from "@errpack/core/internal-adapter";

/**
 * On Express, Nest sends a body as text or as JSON, and Express then adds a charset to its media
 * type, which JSON:API forbids. No result makes Nest send bytes, so its one call of `send` is
 * caught. The response has its own `send` back before that runs.
 */
export function sendAsBytes(response: ExpressResponse): void {
  const own = Object.getOwnPropertyDescriptor(response, "send");
  response.send = (body) => {
    if (own) Object.defineProperty(response, "send", own);
    else Reflect.deleteProperty(response, "send");
    return response.send(typeof body === "string" ? Buffer.from(body) : body);
  };
}
