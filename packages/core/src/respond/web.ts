import type { PackContext } from "../context.ts";
import { pathOf } from "../shape/role-values.ts";
import type { Answer } from "./answer.ts";
import { freshId, isPlainId, requestIdHeader } from "./request-id.ts";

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

/** Whether HTTP forbids a body with this status. */
export function hasNoBody(status: number): boolean {
  return status === 204 || status === 205 || status === 304;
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
