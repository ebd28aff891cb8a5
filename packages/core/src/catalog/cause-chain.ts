import { limits } from "../limits.ts";
import { reachable } from "../reachable.ts";
import { peek } from "../unknown-values.ts";

/** A thrown value and what led to it, outermost first. */
export function causeChain(thrown: unknown): unknown[] {
  return reachable(thrown, causesOf, limits.causesSearched);
}

/** An error's `cause`, and its members if it is an `AggregateError`. */
export function causesOf(link: unknown): unknown[] {
  const causes = [peek(link, "cause")];
  try {
    const aggregate = link instanceof AggregateError || peek(link, "name") === "AggregateError";
    const members = aggregate && peek(link, "errors");
    if (Array.isArray(members)) causes.push(...members.slice(0, limits.causesSearched));
  } catch {
    // A revoked proxy has no class.
  }
  return causes.filter((cause) => cause !== undefined && cause !== null);
}
