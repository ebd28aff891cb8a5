import { peek } from "@errpack/core/internal-plan";
import type { ReadOptions } from "./any-response.ts";

/** Why a request ended with no whole reply. */
export interface Interruption {
  readonly kind: "network" | "timeout" | "abort";
  /** The signal's reason where it is known, else the transport's own error. */
  readonly cause: unknown;
}

const timeout =
  /^(TimeoutError|ETIMEDOUT|ECONNABORTED|UND_ERR_\w+_TIMEOUT|(request|body)-timeout)$/;
// The names and codes of fetch, node-fetch, ky, axios, Node and Bun.
const network = /^((Type|Fetch|Network|Axios)Error|E[A-Z_]{3,}|UND_ERR_\w+|Connection\w+)$/;

/**
 * Tells what a transport's rejection means. `fetch` rejects with an abort's reason, which may be
 * any value, so whatever is not known as a failed connection is taken for one.
 */
export function interruptionOf(failure: unknown, given: ReadOptions["signal"]): Interruption {
  const signal = given ?? (peek(peek(failure, "config"), "signal") as ReadOptions["signal"]);
  const cause = signal?.aborted ? (signal.reason ?? failure) : failure;
  const says = (pattern: RegExp, error = cause): boolean =>
    ["name", "code", "type"].some((key) => pattern.test(textAt(error, key)));
  if (says(timeout) || says(timeout, peek(cause, "cause"))) return { kind: "timeout", cause };
  if (signal?.aborted || says(/^(Abort|Canceled)Error$/)) return { kind: "abort", cause };
  // Expo and Workers throw a plain Error.
  const failed =
    signal || says(network) || /^(fetch failed|network)/i.test(textAt(cause, "message"));
  return { kind: failed ? "network" : "abort", cause };
}

function textAt(value: unknown, key: string): string {
  const found = peek(value, key);
  return typeof found === "string" ? found : "";
}
