import {
  type Answer,
  FetchExchange,
  headersOver,
  peek,
  type StreamBody,
  toWebResponse,
  webStreamOf,
} from "@errpack/core/internal-adapter";

/** What keeps a host alive until a promise has settled. */
export type WaitUntil = (pending: Promise<unknown>) => unknown;

/** One call of a handler, as the responder sees it. */
export class WebExchange extends FetchExchange {
  declare readonly request: Request;
  /** Whether the host passed `{ request }`, as SvelteKit, React Router, Astro and MSW do. */
  readonly hasEvent: boolean;
  /** The status and headers that `ok` was given. */
  draft: { readonly status: number | undefined; readonly headers: Headers } | undefined;
  /** The answer that was delivered. */
  answer: Answer | undefined;
  /** The request's id, if it was needed before an answer. */
  id: string | undefined;
  readonly #args: readonly unknown[];
  readonly #waitUntil: WaitUntil | undefined;

  constructor(args: readonly unknown[], waitUntil: WaitUntil | undefined) {
    const [first] = args;
    const request = (peek(first, "request") ?? first) as Request;
    if (!isPrerenderedByAstro(first) && typeof request?.headers?.get !== "function")
      throw new TypeError(
        "errpack: a handler of errpack/web takes a Request or { request } first.",
      );
    super(request);
    this.hasEvent = request !== first;
    this.#args = args;
    this.#waitUntil = waitUntil;
  }

  override requestHeader(name: string): string | undefined {
    return isPrerenderedByAstro(this.#args[0]) ? undefined : super.requestHeader(name);
  }

  /** Whether the host will store this reply for all later requests, whatever its status. */
  isStatic(): boolean {
    return isPrerenderedByAstro(this.#args[0]) || isStaticInNext(this.request);
  }

  streamOf(body: StreamBody): ReadableStream | null {
    return webStreamOf(body, this.request, this.#args[1]);
  }

  get frameworkId(): unknown {
    return this.id ?? this.answer?.ctx.requestId;
  }

  /** Only a stream asks what `ok` was given: the id is never taken from there. */
  responseHeader(name: string): unknown {
    return /^(content|cache)-/.test(name) ? this.draft?.headers.get(name) : undefined;
  }

  passOn(thrown: unknown): never {
    throw thrown;
  }

  chosenStatus(): number | undefined {
    return this.draft?.status;
  }

  waitUntil(pending: Promise<unknown>): void {
    if (this.#waitUntil) return void this.#waitUntil(pending);
    // Workers pass their context third, Netlify second, and Pages Functions first.
    const context = this.#args.findLast((each) => typeof peek(each, "waitUntil") === "function");
    (context as { waitUntil: WaitUntil } | undefined)?.waitUntil(pending);
  }

  override deliver(answer: Answer, explicit: boolean): Response {
    this.answer = answer;
    const { status, body, stream } = answer;
    const headers = this.draft ? headersOver(this.draft.headers, answer, explicit) : answer.headers;
    if (this.method !== "HEAD" || body === "")
      return toWebResponse({ status, headers, body, stream });
    const length = String(new TextEncoder().encode(body).length);
    return toWebResponse({ status, headers: { ...headers, "content-length": length }, body: null });
  }
}

/** Such a request has no headers, and Astro warns of each look at them. */
function isPrerenderedByAstro(context: unknown): boolean {
  return peek(context, "isPrerendered") === true;
}

/** Under `force-static`, Next.js gives a handler empty headers that cannot be changed. */
function isStaticInNext(request: Request): boolean {
  const { method, headers } = request;
  const isRead = method === "GET" || method === "HEAD";
  if (!isRead || !("nextUrl" in request) || headers.has("host")) return false;
  try {
    headers.delete("host");
    return false;
  } catch {
    return true;
  }
}
