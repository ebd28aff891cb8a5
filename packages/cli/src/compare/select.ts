import { UsageError } from "../report.ts";
import { listed } from "../text.ts";
import { type Entry, isJson, mediaTypeOf, pathOf, type Request } from "./message.ts";
import type { Recorded } from "./read-har.ts";

/** What decides which entries are sent. */
export interface Selection {
  readonly origin: string | undefined;
  readonly writes: boolean;
  readonly saves: boolean;
  /** Paths whose requests are left out, with all that is under them. */
  readonly ignored: readonly string[];
}

const reads = ["GET", "HEAD", "OPTIONS"];

/** The recorded origin that is the app's: the one asked for, else the server's, else the API's. */
export function appOrigin(
  entries: readonly Entry[],
  server: string,
  asked?: string,
): string | undefined {
  const origins = [...new Set(entries.map(({ origin }) => origin))].filter(Boolean);
  if (origins.includes(asked ?? server)) return asked ?? server;
  if (asked)
    throw new UsageError(`The file has no entry of ${asked}. It has ${listed(origins) || "none"}.`);

  // An analytics service may have answered more often than the API, but not on the page's site.
  const siteOf = (origin: string): string =>
    new URL(origin).hostname.split(".").slice(-2).join(".");
  const page = entries.find(
    ({ origin, reply }) => origin && reply && mediaTypeOf(reply) === "text/html",
  );
  const ranked = origins.map((origin) => {
    const own = entries.filter((entry) => entry.origin === origin);
    const json = own.filter(({ reply }) => reply && isJson(reply)).length;
    const isOnSite = page !== undefined && siteOf(origin) === siteOf(page.origin);
    return { origin, onSite: Number(isOnSite), json, all: own.length };
  });
  return ranked.sort(
    (a, b) =>
      Math.sign(b.json) - Math.sign(a.json) ||
      b.onSite - a.onSite ||
      b.json - a.json ||
      b.all - a.all,
  )[0]?.origin;
}

/** Why an entry is not sent, if it is not, in words that follow a count. */
export function reasonToLeave(entry: Recorded, selection: Selection): string | undefined {
  const path = `${pathOf(entry.request)}/`;
  const isUnder = (folder: string): boolean => path.startsWith(folder.replace(/\/?\*?$/, "/"));
  if (entry.origin && entry.origin !== selection.origin) return "of other origins (see --origin)";
  if (entry.obstacle) return entry.obstacle;
  if (selection.ignored.some(isUnder)) return "under an ignored path";
  if (!selection.writes && !reads.includes(entry.request.method)) {
    return "that may write (add --writes to send them)";
  }
  return entry.reply || selection.saves ? undefined : "with no recorded reply";
}

/** Requests that any app refuses and few sessions hold, apart from those that `entries` has. */
export function refusedRequests(entries: readonly Entry[], writes: boolean): Request[] {
  const [unknown, badEscape] = ["/errpack-compare/no-such-route", "%E0%A4%A"];
  const get = (target: string): Request => ({
    method: "GET",
    target,
    headers: [["accept", "application/json"]],
    body: undefined,
  });
  const requests = [get(unknown), get(`/${badEscape}`)];

  // Express finds a bad escape only in a route's parameter.
  const withId = entries.find(
    ({ request }) => request.method === "GET" && /.\/[^/]*\d[^/]*$/.test(pathOf(request)),
  );
  if (withId) {
    requests.push({
      ...withId.request,
      target: pathOf(withId.request).replace(/[^/]*$/, badEscape),
    });
  }
  if (writes) {
    const headers = [["content-type", "application/json"]] as const;
    requests.push({ method: "POST", target: unknown, headers, body: '{"cut":' });
  }
  return requests.filter(({ method, target }) =>
    entries.every(({ request }) => request.method !== method || request.target !== target),
  );
}
