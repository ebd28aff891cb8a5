import type { StreamBody } from "../../server/stream/body.ts";
import { peek } from "../../unknown-values.ts";
import type { RawResponse } from "../node/http.ts";
import { closeWith } from "../node/stream.ts";
import { cut } from "../node/write.ts";

/** A body as a web stream, which reads only when it is read. `env` is what the host passed second. */
export function webStreamOf(
  body: StreamBody,
  request: Request,
  env: unknown,
): ReadableStream | null {
  // Hono's Node server has its response there.
  const outgoing = peek(env, "outgoing");
  const response = peek(outgoing, "req") ? (outgoing as RawResponse) : undefined;
  if (response) closeWith(response, body);
  if (request.method === "HEAD") return null;
  const { signal } = request;
  const encoder = new TextEncoder();
  // A host cancels only a stream that it has begun to send.
  if (signal?.aborted) body.close();
  signal?.addEventListener("abort", body.close);
  return new ReadableStream(
    {
      async pull(controller) {
        const piece = await body.read().catch((failure) => {
          if (response) cut(response);
          throw failure;
        });
        if (piece !== undefined)
          return controller.enqueue(typeof piece === "string" ? encoder.encode(piece) : piece);
        // A host's own deadline aborts it too, and half a file must not look whole.
        if (signal?.aborted) controller.error(signal.reason);
        else controller.close();
        signal?.removeEventListener("abort", body.close);
      },
      cancel: body.close,
    },
    { highWaterMark: 0 },
  );
}
