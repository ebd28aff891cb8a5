// What the rejection of a request means. An interceptor may have replaced the library's own error.
import { causeChain, peek } from "@errpack/core/internal-plan";
import { type AnyResponse, isResponse, isUnread, type ReadOptions } from "./response.ts";

/** Why a request ended with no whole reply. */
export interface Interruption {
  readonly kind: "network" | "timeout" | "abort" | "unexpected" | "usage";
  /** The signal's reason where it is known, else what the request rejected with. */
  readonly cause: unknown;
}

/** The names, codes and messages of fetch, node-fetch, ky, axios, Node, Bun, Expo and Workers. */
const signs = [
  [
    "timeout",
    /^(TimeoutError|ETIMEDOUT|UND_ERR_\w+_TIMEOUT|(request|body)-timeout)$|^timeout of \d/,
  ],
  ["abort", /^(Abort|Canceled)Error$|^canceled$/],
  ["usage", /^ERR_INVALID_URL$/],
  [
    "network",
    /^((Type|Fetch|Network|Axios)Error$|Connection[A-Z]|UND_ERR_|ERR_NETWORK|fetch failed|[Nn]etwork|socket hang)|\bE(CONN|NOTFOUND)/,
  ],
  ["unexpected", /^Request failed with/],
] as const;

/** Whether a value is an error, of this realm or another. */
export function isError(value: unknown): value is Error {
  return value instanceof Error || {}.toString.call(value) === "[object Error]";
}

/** Tells why a request rejected, or why its body broke off. */
export function interruptionOf(rejection: unknown, given: ReadOptions["signal"]): Interruption {
  const config = peek(rejection, "config");
  const signal = (peek(config, "signal") as typeof given) ?? given;
  const { aborted, reason } = (given?.aborted ? given : signal) ?? {};
  const cause = aborted ? (reason ?? rejection) : rejection;
  // axios has one code for its own time limit and for a connection that the system ended.
  const ranOut = peek(config, "timeout") && peek(cause, "code") === "ECONNABORTED";
  const words = causeChain(cause).links.flatMap(wordsOf);
  const said = signs.find(([, sign]) => words.some((word) => sign.test(word)))?.[0];
  if (said === "timeout" || (ranOut && !peek(cause, "cause"))) return { kind: "timeout", cause };
  return { kind: aborted ? "abort" : (said ?? kindByForm(cause, signal === undefined)), cause };
}

function wordsOf(link: unknown): string[] {
  const keys = isError(link) ? ["name", "code", "type", "message"] : ["code"];
  return [link, ...keys.map((key) => peek(link, key))].filter((word) => typeof word === "string");
}

/**
 * `fetch` rejects with the very reason of an abort. So where the signal is not known, bare text or
 * a bare error is taken for one. axios never does that, and adds its own frames to any error.
 */
function kindByForm(value: unknown, mayBeAbort: boolean): Interruption["kind"] {
  if (value === undefined || peek(value, "isAxiosError")) return "network";
  if (!isError(value)) {
    const isReason = typeof value !== "object" && /^[^<{[]/.test(String(value));
    return isReason && mayBeAbort ? "abort" : "unexpected";
  }
  if (peek(value, "status") || /Axios\.request/.test(`${value.stack}`)) return "unexpected";
  return mayBeAbort && !("code" in value) ? "abort" : "network";
}

/** The response in a rejection: itself, that of the library's error, or that of a cause. */
export function responseIn(rejection: unknown): AnyResponse | undefined {
  for (const link of causeChain(rejection).links) {
    const response = peek(link, "response") ?? link;
    if (!isResponse(response)) continue;
    // axios leaves `data` unset where the body broke off.
    if ("data" in response) return response.data === undefined ? undefined : response;
    const { status, headers } = response;
    const config = { method: peek(peek(link, "request"), "method") as string };
    // ky 2 has read the body into its error.
    return isUnread(response)
      ? response
      : { status, headers, config, data: peek(link, "data") ?? "" };
  }
  return undefined;
}
