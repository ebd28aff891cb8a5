import type { Answer } from "../../server/answer.ts";
import type { Departure, Exchange } from "../../server/exchange.ts";
import type { Draft, RawRequest, RawResponse } from "./http.ts";
import { writeRaw } from "./write.ts";

/** A request's id, unless it is Fastify's own, which counts from `req-1` in every process. */
export function uniqueIdOf({ id }: { readonly id?: unknown }): unknown {
  return typeof id === "string" && /^req-\w{1,6}$/.test(id) ? undefined : id;
}

/** A request to Node's own server. An adapter extends it with what its framework knows. */
export class NodeExchange implements Exchange {
  readonly request: unknown;
  readonly method: string | undefined;
  readonly url: string | undefined;
  readonly #incoming: RawRequest;
  protected readonly response: RawResponse;
  readonly #draft: Draft;

  constructor(
    incoming: RawRequest,
    response: RawResponse,
    request: { readonly originalUrl?: string | undefined } | RawRequest = incoming,
    draft: Draft = response,
  ) {
    this.request = request;
    this.method = incoming.method;
    this.url = (request as { originalUrl?: string }).originalUrl ?? incoming.url;
    this.#incoming = incoming;
    this.response = response;
    this.#draft = draft;
  }

  requestHeader(name: string): string | undefined {
    return this.#incoming.headers[name]?.toString();
  }

  responseHeader(name: string): unknown {
    return this.#draft.getHeader(name);
  }

  draftStatus(): number | undefined {
    return this.response.headersSent ? undefined : this.#draft.statusCode;
  }

  chosenStatus(): number | undefined {
    // Node's default is on the prototype.
    return Object.hasOwn(this.response, "statusCode") ? this.draftStatus() : undefined;
  }

  departure(): Departure | undefined {
    // A stand-in socket may have no `destroyed`, and a failed `pipeline` takes the request's away.
    const socket = this.#incoming.socket ?? this.response.socket;
    // A response that was destroyed with an error was closed from our side.
    if (socket?.destroyed !== true || this.response.errored) return undefined;
    return this.#incoming.complete === false ? "mid-request" : "mid-reply";
  }

  deliver(answer: Answer, explicit: boolean): void {
    writeRaw(this.response, answer, explicit);
  }
}
