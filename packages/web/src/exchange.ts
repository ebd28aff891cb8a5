import {
  type Answer,
  FetchExchange,
  headersOver,
  peek,
  toWebResponse,
} from "@errpack/core/internal-adapter";

/** What keeps a host alive until a promise has settled. */
export type WaitUntil = (pending: Promise<unknown>) => unknown;

/** One call of a handler, as the responder sees it. */
export class WebExchange extends FetchExchange {
  /** The status and headers that `ok` was given. */
  draft: { readonly status: number | undefined; readonly headers: Headers } | undefined;
  readonly #rest: readonly unknown[];
  readonly #waitUntil: WaitUntil | undefined;

  constructor(request: Request, rest: readonly unknown[], waitUntil: WaitUntil | undefined) {
    if (typeof request?.headers?.get !== "function")
      throw new TypeError("errpack: a handler of errpack/web takes a Request first.");
    super(request);
    this.#rest = rest;
    this.#waitUntil = waitUntil;
  }

  draftStatus(): number | undefined {
    return this.draft?.status;
  }

  waitUntil(pending: Promise<unknown>): void {
    if (this.#waitUntil) return void this.#waitUntil(pending);
    // Workers pass their context third, and Netlify second.
    const context = this.#rest.findLast((each) => typeof peek(each, "waitUntil") === "function");
    (context as { waitUntil: WaitUntil } | undefined)?.waitUntil(pending);
  }

  deliver(answer: Answer, explicit: boolean): Response {
    const { status, body } = answer;
    const headers = this.draft ? headersOver(this.draft.headers, answer, explicit) : answer.headers;
    if (this.method !== "HEAD" || body === "") return toWebResponse({ status, headers, body });
    const length = String(new TextEncoder().encode(body).length);
    return toWebResponse({ status, headers: { ...headers, "content-length": length }, body: null });
  }
}
