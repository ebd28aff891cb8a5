import { hasNoBody } from "../../catalog/status.ts";
import type { Answer } from "../../server/answer.ts";

/** A rendered response as a web `Response`. */
export function toWebResponse(
  rendered: Pick<Answer, "status" | "headers" | "stream"> & { readonly body: string | null },
): Response {
  const { status, stream } = rendered;
  const body = stream === undefined ? rendered.body : (stream as ReadableStream | null);
  // Hosts take a plain object fastest, but only a list can hold several cookies.
  const headers =
    rendered.headers["set-cookie"] === undefined
      ? ({ ...rendered.headers } as Record<string, string>)
      : Object.entries(rendered.headers).flatMap(([name, values]) =>
          [values].flat().map((value): [string, string] => [name, value]),
        );
  return new Response(hasNoBody(status) ? null : body, { status, headers });
}
