import { builtin, type ErrPack, isErrPack } from "@errpack/core/contract";
import { clip, peek, requestIdHeader } from "@errpack/core/internal-plan";
import { headerOf, type Reply, toHeaders } from "./transport/response.ts";

/** An error as the client gives it. */
export interface ClientError extends ErrPack {
  /**
   * What went wrong: the `api` sent an error, the reply was `unexpected` (a proxy's page, say), the
   * `network` failed, there was a `timeout` or an `abort`, or the `usage` of the client was wrong.
   */
  readonly kind: "api" | "unexpected" | "network" | "timeout" | "abort" | "usage";
  /** The status and headers of the reply, as they really were. Absent if no reply came. */
  readonly response?: { readonly status: number; readonly headers: Headers };
}

/**
 * Whether a caught value is an error of the client.
 * @example if (isClientError(error) && error.response?.status === 429) backOff();
 */
export function isClientError(value: unknown): value is ClientError {
  return isErrPack(value) && !!value.remote && "kind" in value;
}

const excerptLength = 512;

/** The error for a reply that is not the envelope, or that broke off. */
export function unexpectedError(
  text: string,
  reply: Reply,
  kind: ClientError["kind"] = "unexpected",
  cause?: unknown,
): ClientError {
  const excerpt = clip(text, excerptLength) || "an empty body";
  const internal = reply.status ? `HTTP ${reply.status}: ${excerpt}` : excerpt;
  return asClientError(builtin.ServiceConn({ internal, cause }), kind, reply);
}

/** The error for a mistake of the caller's. */
export function usageError(cause: unknown): ClientError {
  const msg = String(peek(cause, "message") ?? cause);
  return asClientError(builtin.Logic({ msg, cause }), "usage", {});
}

/** Marks an error as another service's, so that it is never sent on by accident. */
export function asClientError(
  error: ErrPack,
  kind: ClientError["kind"],
  reply: Reply,
  requestId = headerOf(reply, requestIdHeader),
): ClientError {
  const { status } = reply;
  if (status) {
    // Not enumerable, so that a log of the error holds no cookie.
    const get = (): ClientError["response"] => ({ status, headers: toHeaders(reply) });
    Object.defineProperty(error, "response", { get });
  }
  return Object.assign(error, { remote: true, kind }, requestId && { requestId });
}
