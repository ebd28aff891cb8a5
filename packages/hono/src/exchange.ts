import {
  type Answer,
  type AnyLogger,
  FetchExchange,
  headersOver,
  isLogger,
  packerKey,
  type Recognition,
  release,
  type StreamBody,
  toWebResponse,
  webStreamOf,
} from "@errpack/core/internal-adapter";
import type { Context } from "hono";
import { recogniseException } from "./exceptions.ts";
import { hasChosen200 } from "./workarounds/chosen-status.ts";
import { draftOf, replaceResponse } from "./workarounds/draft.ts";
import { asError } from "./workarounds/only-errors.ts";

/** The key under which a context keeps the last response that errpack made for it. */
export const answerKey: unique symbol = Symbol("errpack.answer");

const streamKey = Symbol("errpack.stream");

/** A Hono context, as the responder sees it. */
export class HonoExchange extends FetchExchange {
  declare readonly request: Context;
  readonly packer: unknown;
  readonly frameworkId: unknown;
  #knownDraft: Response | undefined;

  constructor(c: Context) {
    super(c.req.raw, c);
    this.packer = Reflect.get(c, packerKey);
    this.frameworkId = c.get("requestId");
  }

  /** It is read when it is first needed, since a generator may set headers before its first item. */
  get #draft(): Response {
    this.#knownDraft ??= draftOf(this.request);
    return this.#knownDraft;
  }

  streamOf(body: StreamBody): ReadableStream | null {
    return webStreamOf(body, this.request.req.raw, this.request.env);
  }

  passOn(thrown: unknown): never {
    throw asError(thrown);
  }

  responseHeader(name: string): unknown {
    // The draft has text for its body, and so a media type that nobody set.
    const { headers } = name === "content-type" ? this.request.newResponse(null) : this.#draft;
    return headers.get(name) ?? undefined;
  }

  draftStatus(): number {
    return this.#draft.status;
  }

  chosenStatus(): number | undefined {
    const { status } = this.#draft;
    return status !== 200 || hasChosen200(this.request) ? status : undefined;
  }

  override recognise(thrown: unknown): Recognition | undefined {
    return super.recognise(thrown) ?? recogniseException(thrown);
  }

  logger(): AnyLogger | undefined {
    const logger: unknown = this.request.get("logger");
    return isLogger(logger) ? logger : undefined;
  }

  waitUntil(pending: Promise<unknown>): void {
    try {
      this.request.executionCtx.waitUntil(pending);
    } catch {
      // Hono throws on a host that has no such context.
    }
  }

  override deliver(answer: Answer, explicit: boolean): Response {
    const c = this.request;
    if (answer.stream) Reflect.set(c, streamKey, answer.stream);
    // Hono drops a stream unread when middleware fails after it, or a timeout before it.
    if (c.finalized && (c.error || !answer.success)) release(Reflect.get(c, streamKey));
    const draft = this.#draft.headers;
    const headers = headersOver(draft, answer, explicit && !c.finalized);
    const reply = { status: answer.status, headers, body: answer.body, stream: answer.stream };
    if (!c.finalized) {
      // Hono copies the context's headers over those of a response, so the two must agree.
      for (const [name, value] of [...draft]) {
        if (name === "content-type" || headers[name] === value) continue;
        c.header(name, undefined);
        for (const each of [headers[name] ?? []].flat()) c.header(name, each, { append: true });
      }
    } else if (!answer.success) replaceResponse(c, toWebResponse(reply));
    const response = toWebResponse(reply);
    Reflect.set(c, answerKey, response);
    return response;
  }
}
