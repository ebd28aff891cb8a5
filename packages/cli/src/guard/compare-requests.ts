import { type Change, changed, within } from "./change.ts";
import { parametersOf } from "./endpoint-path.ts";
import { type LockedEndpoint, requestParts } from "./lock-format.ts";
import { compareOutlines } from "./types/compare-outlines.ts";
import type { Outline } from "./types/outline.ts";
import { requestVerdicts } from "./types/request-verdicts.ts";
import { stepTo } from "./types/wire-type.ts";

/** How the input of an endpoint has changed, for a client that sends it. */
export function compareRequests(was: LockedEndpoint, now: LockedEndpoint): Change[] {
  // A part that is not declared has no keys, so to declare only optional ones breaks nothing.
  const empty = {
    "request.params": "object",
    "request.query": "object",
    "request.headers": "object",
  };
  const [before, after] = [
    { ...empty, ...withParametersOf(now, was) },
    { ...empty, ...now.request },
  ];
  const changes = requestParts.flatMap((part) => {
    const isParameter = part !== "body";
    const verdicts = requestVerdicts({
      isParameter,
      isText: isParameter || now.bodyType !== "json",
    });
    return compareOutlines(`request.${part}`, before, after, verdicts);
  });
  const bodyTypes = was.bodyType && now.bodyType ? [was.bodyType, now.bodyType] : [];
  return [
    ...changed(["bodyType"], "the type of the request's body", bodyTypes[0], bodyTypes[1]),
    ...within(["request"], changes),
  ];
}

/** A locked request, with each parameter of its path under the name that it has now. */
function withParametersOf(now: LockedEndpoint, was: LockedEndpoint): Outline {
  const pathsOf = ({ path }: LockedEndpoint): string[] =>
    parametersOf(path).map((name) => `request.params${stepTo(name)}`);
  const [old, current] = [pathsOf(was), pathsOf(now)];
  if (old.length !== current.length) return was.request;
  const lines = Object.entries(was.request).map(([path, line]) => [
    current[old.indexOf(path)] ?? path,
    line,
  ]);
  return Object.fromEntries(lines);
}
