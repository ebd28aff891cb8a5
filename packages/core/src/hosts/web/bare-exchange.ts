import type { Answer } from "../../server/answer.ts";
import type { Exchange } from "../../server/exchange.ts";
import { toWebResponse } from "./response.ts";

/** A call of `packer.toResponse`, which may come with no request, or with a framework's own. */
export class BareExchange implements Exchange<Response> {
  readonly request: Request | undefined;
  readonly method: string | undefined;
  readonly url: string | undefined;

  constructor(request: Request | undefined) {
    this.request = request;
    this.method = request?.method;
    this.url = typeof request?.url === "string" ? request.url : undefined;
  }

  requestHeader(name: string): string | undefined {
    return this.request?.headers?.get?.(name) ?? undefined;
  }

  deliver(answer: Answer): Response {
    return toWebResponse(answer);
  }
}
