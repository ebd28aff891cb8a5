// What the rejection of a request means. An interceptor may have replaced the library's own error.
import { builtin } from "@errpack/core/contract";
import { causeChain, createError, peek, toEntry } from "@errpack/core/internal-plan";
import { asClientError, type ClientError, unexpectedError, usageError } from "../client-error.ts";
import type { ReadOptions, Reply } from "./response.ts";

type Kind = Exclude<ClientError["kind"], "api">;

const interruptions = {
  network: ["NetworkError", 502, "the connection failed"],
  timeout: ["TimeoutError", 504, "the request timed out"],
  abort: ["AbortError", 499, "the request was aborted"],
} as const;

/** The error for a request that rejected, or that the caller ended. */
export function rejectionError(
  rejection: unknown,
  given: ReadOptions["signal"],
  reply: Reply = {},
): ClientError {
  const links = causeChain(rejection);
  const config = links.map((link) => peek(link, "config")).find(Boolean);
  const signal = given?.aborted ? given : ((peek(config, "signal") as typeof given) ?? given);
  const cause = signal?.aborted ? (signal.reason ?? rejection) : rejection;
  const said = kindByWords(cause);
  const kind =
    signal?.aborted && said !== "timeout" ? "abort" : (said ?? kindByForm(cause, signal));
  if (kind === "usage") return usageError(cause);
  if (kind === "unexpected") return unexpectedError("a rejection", reply, kind, cause);
  const [name, status, msg] = interruptions[kind];
  // An abort is the caller's own doing, so it must not pass for a fault of the service.
  const code = kind === "abort" ? name : builtin.ServiceConn.code;
  return asClientError(createError(toEntry(name, { code, status, msg }), { cause }), kind, reply);
}

/** The names, codes and messages of fetch, node-fetch, ky, axios, Node, Bun, Expo and Workers. */
const signs: readonly (readonly [Kind, RegExp])[] = [
  ["timeout", /^(TimeoutError|ETIMEDOUT|UND_ERR_\w+_TIMEOUT|(request|body)-timeout)$/],
  ["timeout", /^timeout of \d/],
  ["abort", /^(Abort|Canceled)Error$|^canceled$/],
  ["usage", /^ERR_INVALID_URL$/],
  ["network", /^(Type|Fetch|Network|Axios)Error$|^(Connection[A-Z]|UND_ERR_|ERR_NETWORK)/],
  ["network", /^(fetch failed|[Nn]etwork|socket hang)|\bE(CONN|NOTFOUND)/],
  ["unexpected", /^Request failed with/],
];

function kindByWords(rejection: unknown): Kind | undefined {
  const words = causeChain(rejection).flatMap((link) => {
    // axios has one code for its own time limit and for a connection that the system ended.
    const ranOut = peek(link, "code") === "ECONNABORTED" && !peek(link, "cause");
    if (ranOut && peek(peek(link, "config"), "timeout")) return ["TimeoutError"];
    // A plain object may be a body, whose message is the server's.
    const keys = isError(link) ? ["name", "code", "type", "message"] : ["code"];
    return [link, ...keys.map((key) => peek(link, key))];
  });
  const says = (sign: RegExp): boolean =>
    words.some((word) => typeof word === "string" && sign.test(word));
  return signs.find(([, sign]) => says(sign))?.[0];
}

/**
 * `fetch` rejects with the very reason of an abort. So where the signal is not known, bare text or
 * a bare error is taken for one. axios never does that, and adds its own frames to any error.
 */
function kindByForm(value: unknown, signal: ReadOptions["signal"]): Kind {
  const mayBeAbort = signal === undefined;
  if (value === undefined || peek(value, "isAxiosError")) return "network";
  if (!isError(value)) {
    const isReason = typeof value !== "object" && /^[^<{[]/.test(String(value));
    return isReason && mayBeAbort ? "abort" : "unexpected";
  }
  if (peek(value, "status") || /Axios\.request/.test(`${value.stack}`)) return "unexpected";
  return mayBeAbort && !("code" in value) ? "abort" : "network";
}

/** Whether a value is an error, and not a plain object. */
export function isError(value: unknown): value is Error {
  // The tag is for the errors of another realm, as under Jest.
  return value instanceof Error || {}.toString.call(value) === "[object Error]";
}
