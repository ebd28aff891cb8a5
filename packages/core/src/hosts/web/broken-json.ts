import { peek } from "../../unknown-values.ts";

const parseErrors = new WeakSet<object>();

/**
 * Wraps one request's `json`, since nothing else tells its `SyntaxError` from that of a file or of
 * another service's reply. The caller still gets the very same error.
 */
export function watchJson(request: { readonly method: string; json(): Promise<unknown> }): void {
  if (request.method === "GET" || request.method === "HEAD") return;
  const { json } = request;
  async function watched(this: unknown): Promise<unknown> {
    try {
      return await json.call(this ?? request);
    } catch (error) {
      if (peek(error, "name") === "SyntaxError") parseErrors.add(error as object);
      throw error;
    }
  }
  Reflect.defineProperty(request, "json", { value: watched, configurable: true, writable: true });
}

/** Whether a thrown value came from parsing the body of a watched request. */
export function isBrokenJson(thrown: unknown): boolean {
  return parseErrors.has(thrown as object);
}
