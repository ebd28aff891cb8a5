import type { Reply } from "../reply.ts";

/**
 * When a stream fails in mid-body, Fastify destroys the response with no error. Over HTTP/2 that
 * is a clean close, so half a body looks whole. No hook sees a web stream fail, so this is put in
 * place as the stream begins. It does nothing to a reply that succeeds.
 */
export function resetOnDestroy({ raw }: Reply): void {
  const { destroy } = raw;
  raw.destroy = (error = new Error("reply failed")) => destroy.call(raw, error);
}
