import { builtin } from "../../catalog/builtin.ts";
import type { Answer } from "../../server/answer.ts";
import { isAbort } from "../../server/client-left.ts";
import type { Departure, Exchange } from "../../server/exchange.ts";
import { joinVary, type ResponseHeaders } from "../../server/headers.ts";
import { isError, type Recognition } from "../../server/known/recognition.ts";
import { isUpstream } from "../../server/known/upstream.ts";
import { peek } from "../../unknown-values.ts";
import { headerAfterFailure } from "../stale-headers.ts";
import { isBrokenJson } from "./broken-json.ts";
import { toWebResponse } from "./response.ts";

/**
 * A web `Request` that awaits its `Response`. An adapter extends it with what its host knows.
 * `packer.toResponse` uses it as it is, and may be given no request, or a framework's own.
 */
export class FetchExchange implements Exchange<Response> {
  readonly request: unknown;
  readonly method: string | undefined;
  readonly url: string | undefined;
  readonly #raw: Request | undefined;

  constructor(raw: Request | undefined, request: unknown = raw) {
    this.request = request;
    this.method = raw?.method;
    this.url = typeof raw?.url === "string" ? raw.url : undefined;
    this.#raw = raw;
  }

  requestHeader(name: string): string | undefined {
    return this.#raw?.headers?.get?.(name) ?? undefined;
  }

  recognise(thrown: unknown): Recognition | undefined {
    if (!isBrokenJson(thrown)) return undefined;
    return { status: 400, hint: builtin.InputBody, quotesInput: true };
  }

  departure(thrown: unknown): Departure | undefined {
    // An error with a status was meant, and Node's hosts make the signal only when it is asked for.
    if (peek(thrown, "status") !== undefined) return undefined;
    const { signal, bodyUsed } = this.#raw ?? {};
    // A host's own deadline aborts the signal too.
    if (!signal?.aborted || peek(signal.reason, "name") === "TimeoutError") return undefined;
    const mayBeUpload = bodyUsed && isError(thrown) && !isUpstream(thrown);
    const isTheAbort =
      thrown === signal.reason || isAbort(thrown, mayBeUpload ? "mid-request" : "mid-reply");
    return isTheAbort ? "thrown" : undefined;
  }

  deliver(answer: Answer, _explicit: boolean): Response {
    return toWebResponse(answer);
  }
}

/** An answer's headers over those that the handler had set, less any that a failure makes stale. */
export function headersOver(draft: Headers, answer: Answer, explicit: boolean): ResponseHeaders {
  const headers = { ...answer.headers };
  for (const [name, value] of draft) {
    const own = headers[name];
    if (name === "set-cookie") {
      headers[name] = [...draft.getSetCookie(), ...(answer.headers[name] ?? [])];
    } else if (own === undefined) {
      const kept = answer.success
        ? value
        : headerAfterFailure(name, value, answer.sent.entry.status, explicit);
      if (kept !== undefined) headers[name] = kept as string;
    } else if (name === "vary") headers[name] = joinVary(value, `${own}`);
  }
  return headers;
}
