import { hasControls, isHeaderName } from "../server/headers.ts";

// These describe the body that the handler meant to send. Cookies, CORS and the rest still hold.
const ofAbandonedBody =
  /^(content-(?!security)|(repr-)?digest$|etag$|last-modified$|age$|location$|refresh$|accept-ranges$|transfer-encoding$|trailer$|x-sendfile$|x-accel-redirect$)/;

const cacheDirective = /(?:[^,"]|"[^"]*")+/g;
const allowsCaching = /^(public$|immutable$|stale-|(s-maxage|max-age)\s*=\s*"?0*[1-9])/i;

/**
 * What remains of a header that was set before a failure, if anything. An error keeps every rule
 * that restricts caching, and none that allows it. `explicit` is true for a call of `pack`.
 */
export function headerAfterFailure(
  name: string,
  value: unknown,
  status: number,
  explicit: boolean,
): unknown {
  const text = `${value}`;
  if (value === undefined || !isHeaderName(name) || hasControls(text)) return undefined;
  if (ofAbandonedBody.test(name)) return explicit && isMeantFor(name, status) ? value : undefined;
  if (name === "expires") return Date.parse(text) > Date.now() ? undefined : value;
  if (name === "x-accel-expires") return text === "0" ? value : undefined;
  if (!name.endsWith("cache-control") && name !== "surrogate-control") return value;
  const directives = (text.match(cacheDirective) ?? []).map((each) => each.trim());
  const kept = directives.filter((each) => !allowsCaching.test(each));
  return kept.length === directives.length ? value : kept.join(", ") || undefined;
}

/** Whether a header says something about an error of this status, such as where the duplicate is. */
function isMeantFor(name: string, status: number): boolean {
  if (name === "etag" || name === "last-modified") return status === 409 || status === 412;
  if (name === "content-range") return status === 416;
  return name === "location" || name === "content-location" || name === "refresh";
}
