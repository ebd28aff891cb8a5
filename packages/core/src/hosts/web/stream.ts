import type { StreamBody } from "../../server/stream/body.ts";

/** A body as a web stream, which reads only when it is read. `signal` is the request's. */
export function webStreamOf(
  body: StreamBody,
  signal: AbortSignal | undefined,
  onFailure: () => void,
): ReadableStream {
  const encoder = new TextEncoder();
  // A host cancels only a stream that it has begun to send.
  if (signal?.aborted) body.close();
  signal?.addEventListener("abort", body.close);
  return new ReadableStream(
    {
      async pull(controller) {
        const piece = await body.read().catch((failure) => {
          onFailure();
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
