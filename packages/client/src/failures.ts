import { builtin, type ErrPack } from "@errpack/core/contract";
import { clip, createError, requestIdHeader, toEntry } from "@errpack/core/internal-plan";
import type { Reply } from "./reply.ts";
import type { Interruption } from "./transport/failure-kind.ts";

/** An error as the client gives it. */
export interface ClientError extends ErrPack {
  /**
   * What went wrong: the `api` sent an error, the reply was `unexpected` (a proxy's page, say), the
   * `network` failed, there was a `timeout` or an `abort`, or the `usage` of `safe` was wrong.
   */
  readonly kind: "api" | "unexpected" | "network" | "timeout" | "abort" | "usage";
}

const excerptLength = 512;

const interruptions = {
  network: ["NetworkError", 502, "the connection failed"],
  timeout: ["TimeoutError", 504, "the request timed out"],
  abort: ["AbortError", 499, "the request was aborted"],
} as const;

/** The error for a request that ended with no reply. */
export function interrupted({ kind, cause }: Interruption): ClientError {
  const [name, status, msg] = interruptions[kind];
  // An abort is the caller's own doing, so it must not pass for a fault of the service.
  const code = kind === "abort" ? name : builtin.ServiceConn.code;
  return asClientError(createError(toEntry(name, { code, status, msg }), { cause }), kind);
}

/** The error for a reply that is not the envelope, or that broke off. */
export function notTheEnvelope(text: string, reply: Reply, broke?: Interruption): ClientError {
  const excerpt = text === "" ? "an empty body" : clip(text, excerptLength);
  const internal = reply.status === undefined ? excerpt : `HTTP ${reply.status}: ${excerpt}`;
  const error = builtin.ServiceConn({ internal, cause: broke?.cause });
  return asClientError(error, broke?.kind ?? "unexpected", reply);
}

/** Marks an error as another service's, so that it is never sent on by accident. */
export function asClientError(
  error: ErrPack,
  kind: ClientError["kind"],
  reply?: Reply,
  requestId = reply?.header?.(requestIdHeader),
): ClientError {
  return Object.assign(error, { remote: true, kind }, requestId !== undefined && { requestId });
}
