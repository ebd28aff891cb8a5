import { builtin } from "../../catalog/builtin.ts";
import type { Answer } from "../../server/answer.ts";
import { isAbort } from "../../server/client-left.ts";
import type { Departure, Exchange } from "../../server/exchange.ts";
import { joinVary, type ResponseHeaders } from "../../server/headers.ts";
import { isError, type Recognition } from "../../server/known/recognition.ts";
import { isUpstream } from "../../server/known/upstream.ts";
import type { StreamBody } from "../../server/stream/body.ts";
import { peek } from "../../unknown-values.ts";
import type { RawResponse } from "../node/http.ts";
import { closeWith } from "../node/stream.ts";
import { cut } from "../node/write.ts";
import { headerAfterFailure } from "../stale-headers.ts";
import { isBrokenJson } from "./broken-json.ts";
import { webStreamOf } from "./stream.ts";

/** A web `Request` that awaits its `Response`. An adapter extends it with what its host knows. */
export abstract class FetchExchange implements Exchange<Response> {
  readonly request: unknown;
  readonly method: string;
  readonly url: string;
  readonly #raw: Request;

  constructor(raw: Request, request: unknown = raw) {
    this.request = request;
    this.method = raw.method;
    this.url = raw.url;
    this.#raw = raw;
  }

  requestHeader(name: string): string | undefined {
    return this.#raw.headers.get(name) ?? undefined;
  }

  recognise(thrown: unknown): Recognition | undefined {
    if (!isBrokenJson(thrown)) return undefined;
    return { status: 400, hint: builtin.InputBody, quotesInput: true };
  }

  departure(thrown: unknown): Departure | undefined {
    // An error with a status was meant, and Node's hosts make the signal only when it is asked for.
    if (peek(thrown, "status") !== undefined) return undefined;
    const { signal, bodyUsed } = this.#raw;
    // A host's own deadline aborts the signal too.
    if (!signal?.aborted || peek(signal.reason, "name") === "TimeoutError") return undefined;
    const mayBeUpload = bodyUsed && isError(thrown) && !isUpstream(thrown);
    const isTheAbort =
      thrown === signal.reason || isAbort(thrown, mayBeUpload ? "mid-request" : "mid-reply");
    return isTheAbort ? "thrown" : undefined;
  }

  /** What the host passed beside the request. Hono's Node server has its response there. */
  abstract readonly env: unknown;

  streamOf(body: StreamBody): ReadableStream | null {
    const outgoing = peek(this.env, "outgoing");
    const response = peek(outgoing, "req") ? (outgoing as RawResponse) : undefined;
    if (response) closeWith(response, body);
    if (this.method === "HEAD") return null;
    return webStreamOf(body, this.#raw.signal, () => response && cut(response));
  }

  abstract deliver(answer: Answer, explicit: boolean): Response;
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
