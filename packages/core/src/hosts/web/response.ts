import { hasNoBody } from "../../catalog/status.ts";
import type { PackContext } from "../../envelope/context.ts";
import { pathOf } from "../../envelope/context.ts";
import type { Answer } from "../../server/answer.ts";
import { freshId, isPlainId, requestIdHeader } from "../../server/request-id.ts";

/** The context of a web `Request`. */
export function contextOf(request: Request | undefined): PackContext {
  const given = request?.headers?.get?.(requestIdHeader);
  return {
    requestId: isPlainId(given) ? given : freshId(),
    path: typeof request?.url === "string" ? pathOf(request.url) : undefined,
    locale: request?.headers?.get?.("accept-language") ?? undefined,
    request,
  };
}

/** A rendered response as a web `Response`. */
export function toWebResponse(
  rendered: Pick<Answer, "status" | "headers"> & { readonly body: string | null },
): Response {
  const { status, body } = rendered;
  // Hosts take a plain object fastest, but only a list can hold several cookies.
  const headers =
    rendered.headers["set-cookie"] === undefined
      ? ({ ...rendered.headers } as Record<string, string>)
      : Object.entries(rendered.headers).flatMap(([name, values]) =>
          [values].flat().map((value): [string, string] => [name, value]),
        );
  return new Response(hasNoBody(status) ? null : body, { status, headers });
}
